import type { Mark } from "@lotka/model";
import type { Frame } from "./frame.ts";
import { add, d3, FONT, INK, type Element } from "./svg.ts";
import { addText, fitText, textWidth } from "./text.ts";

export type Point = readonly [x: number, y: number];

const MOST_MARKS = 40;
const HEIGHT = FONT + 2;

/** The places for a mark's label, the best first: its left end and its baseline. */
function places({ axis, value }: Mark, width: number, frame: Frame): Point[] {
  const { left, right, top, bottom } = frame;
  if (axis === "y") {
    const starts = [right - width - 4, left + 6, (left + right - width) / 2];
    return d3.cross([frame.y(value) - 5, frame.y(value) + FONT], starts, (y, x) => [x, y]);
  }
  const rows = d3.range(5).flatMap((row) => [top + FONT + row * HEIGHT, bottom - 6 - row * HEIGHT]);
  return d3.cross(rows, [frame.x(value) + 5, frame.x(value) - 5 - width], (y, x) => [x, y]);
}

/**
 * Draws labelled lines across a plot. Each label takes the free place that hides the fewest of the
 * `occupied` points; one that finds no free place is left out.
 */
export function drawMarks(
  svg: Element,
  marks: readonly Mark[],
  frame: Frame,
  occupied: readonly Point[] = [],
): void {
  const { left, right, top, bottom } = frame;
  const visible = marks
    .filter(({ axis, value }) =>
      axis === "x"
        ? frame.x(value) >= left && frame.x(value) <= right
        : frame.y(value) >= top && frame.y(value) <= bottom,
    )
    .slice(0, MOST_MARKS);
  if (visible.length === 0) return;
  const d = visible
    .map(({ axis, value }) =>
      axis === "x" ? `M${frame.x(value)},${top}V${bottom}` : `M${left},${frame.y(value)}H${right}`,
    )
    .join("");
  add(svg, "path", { d, stroke: "#fff", "stroke-opacity": 0.6 });
  add(svg, "path", { d, stroke: INK, "stroke-dasharray": "2 3" });

  const uprights = visible.filter(({ axis }) => axis === "x").map(({ value }) => frame.x(value));
  const taken: { x: number; y: number; width: number }[] = [];
  for (const mark of visible) {
    const label = fitText(mark.label, (right - left) * (mark.axis === "x" ? 0.48 : 0.9));
    const width = textWidth(label);
    const free = places(mark, width, frame).filter(
      ([x, y]) =>
        x >= left &&
        x + width <= right &&
        y >= top + 8 &&
        y <= bottom - 2 &&
        taken.every(
          (box) => Math.abs(box.y - y) >= HEIGHT || x > box.x + box.width + 4 || box.x > x + width + 4,
        ),
    );
    const hidden = ([x, y]: Point): number =>
      occupied.filter(([u, v]) => u > x - 3 && u < x + width + 3 && v > y - FONT && v < y + 4).length +
      uprights.filter((u) => u > x && u < x + width).length;
    const best = d3.least(free, hidden);
    if (!best) continue;
    const [x, y] = best;
    taken.push({ x, y, width });
    // The end nearest the line or the edge stays put when the page makes the text smaller.
    const flushRight = mark.axis === "x" ? x < frame.x(mark.value) : x + width > right - 5;
    const halo = { stroke: "#fff", "stroke-width": 3, "stroke-linejoin": "round", "paint-order": "stroke" };
    addText(svg, label, {
      x: flushRight ? x + width : x,
      y,
      "text-anchor": flushRight ? "end" : undefined,
      ...halo,
    });
  }
}
