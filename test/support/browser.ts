/* global document */
import { existsSync, readFileSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

/** The browser that LOTKA_CHROMIUM names, or else one on PATH. */
export function findChromium({ LOTKA_CHROMIUM, PATH = "" } = process.env) {
  const folders = PATH.split(delimiter);
  return (
    LOTKA_CHROMIUM || NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
  );
}

/** Runs in the page: what a reader would find amiss at the present width. */
function layoutFaults() {
  const { scrollWidth, clientWidth } = document.documentElement;
  const faults = scrollWidth > clientWidth ? [`the page is ${scrollWidth} pixels wide`] : [];
  for (const figure of document.querySelectorAll("figure")) {
    const fault = (text) => faults.push(`${figure.dataset.name}: ${text}`);
    const svg = figure.querySelector("svg");
    const frame = svg.getBoundingClientRect();
    const drawn = [...svg.querySelectorAll(".data")].map((part) => part.getBoundingClientRect());
    if (!drawn.some(({ width, height }) => width + height > 0)) fault("the chart is empty");
    const labels = [...svg.querySelectorAll("text")].map((text) => [
      text.textContent,
      text.getBoundingClientRect(),
    ]);
    labels.forEach(([text, box], index) => {
      const margins = [
        box.left - frame.left,
        frame.right - box.right,
        box.top - frame.top,
        frame.bottom - box.bottom,
      ];
      if (text && Math.min(...margins) < -2) fault(`"${text}" is clipped`);
      for (const [other, rival] of labels.slice(0, index)) {
        const across = Math.min(box.right, rival.right) - Math.max(box.left, rival.left);
        const down = Math.min(box.bottom, rival.bottom) - Math.max(box.top, rival.top);
        if (across > 3 && down > 3) fault(`"${text}" overlaps "${other}"`);
      }
    });
  }
  if (document.querySelector(".temml-error, merror")) faults.push("an equation does not parse");
  const leak = /\bNaN\b|\[object /.exec(document.body.innerText);
  return leak ? [...faults, `the text has ${leak[0]}`] : faults;
}

function leadsSomewhere(href) {
  const url = new URL(href);
  if (url.protocol !== "file:" || !existsSync(fileURLToPath(url))) return false;
  return !url.hash || readFileSync(fileURLToPath(url), "utf8").includes(` id="${url.hash.slice(1)}"`);
}

/** Opens a file in a tab at a phone's width and a desktop's, and lists everything that is wrong with it. */
export async function pageFaults(tab, file) {
  const address = pathToFileURL(file).href;
  const faults = statSync(file).size < 3e6 ? [] : ["the file is over 3 MB"];
  const listeners = Object.entries({
    console: (message) => faults.push(`console: ${message.text()}`),
    pageerror: (error) => faults.push(`error: ${error.message}`),
    request: (request) => request.url() !== address && faults.push(`request: ${request.url()}`),
  });
  for (const [event, listener] of listeners) tab.on(event, listener);
  await tab.goto(address);
  await tab.$$eval("details", (all) => all.forEach((details) => (details.open = true)));
  for (const width of [400, 1400]) {
    await tab.setViewportSize({ width, height: 900 });
    faults.push(...(await tab.evaluate(layoutFaults)).map((fault) => `at ${width}: ${fault}`));
  }
  const links = new Set(await tab.$$eval("a", (all) => all.map(({ href }) => href)));
  faults.push(...[...links].filter((href) => !leadsSomewhere(href)).map((href) => `broken link: ${href}`));
  for (const [event, listener] of listeners) tab.off(event, listener);
  return faults;
}
