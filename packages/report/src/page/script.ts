/** All that runs in the browser: the sliders and the buttons that save. It holds no data. */
export const SCRIPT = `
function save(name, blob) {
  const anchor = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60000);
}

const files = {
  svg(figure) {
    const text = new XMLSerializer().serializeToString(figure.querySelector("svg"));
    return new Blob([text], { type: "image/svg+xml" });
  },
  async csv(figure) {
    const packed = Uint8Array.from(atob(figure.dataset.csv), (character) => character.charCodeAt(0));
    const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
    return new Blob([await new Response(stream).arrayBuffer()], { type: "text/csv" });
  },
};

for (const figure of document.querySelectorAll("figure")) {
  for (const button of figure.querySelectorAll("button")) {
    const type = button.value;
    button.addEventListener("click", async () => save(figure.dataset.name + "." + type, await files[type](figure)));
  }
  const slider = figure.querySelector("input");
  if (!slider) continue;
  const frames = JSON.parse(slider.dataset.frames);
  slider.addEventListener("input", () => {
    const [label, image, contour] = frames[slider.valueAsNumber];
    figure.querySelector("image.data").setAttribute("href", image);
    figure.querySelector(".frame-label").textContent = label;
    for (const path of figure.querySelectorAll(".contour")) path.setAttribute("d", contour);
    slider.setAttribute("aria-valuetext", label);
  });
}

addEventListener("beforeprint", () => {
  for (const details of document.querySelectorAll("details")) details.open = true;
});
`;
