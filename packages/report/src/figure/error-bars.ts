import type { Curve } from "@lotka/model";
import { isFiniteNumber } from "../page/numbers.ts";
import type { Frame } from "./frame.ts";
import type { Pen } from "./pens.ts";
import { add, type Element } from "./svg.ts";

export function barsOf({ x, y, bars = [] }: Curve): [x: number, low: number, high: number][] {
  return bars.flatMap((bar, i) => {
    const [at, value] = [x[i], y[i]];
    return isFiniteNumber(at) && isFiniteNumber(value) && isFiniteNumber(bar)
      ? [[at, value - bar, value + bar]]
      : [];
  });
}

/** Draws the bars that are long enough to see. One that reaches zero on a logarithmic scale runs to the edge. */
export function drawBars(svg: Element, curve: Curve, pen: Pen, frame: Frame): void {
  const strokes = barsOf(curve).flatMap(([at, low, high]) => {
    const [x, top] = [frame.x(at), frame.y(high)];
    const bottom = Number.isFinite(frame.y(low)) ? frame.y(low) : frame.bottom;
    return Number.isFinite(x + top) && bottom - top > 1 ? `M${x},${top}m-3,0h6h-3V${bottom}m-3,0h6` : [];
  });
  if (strokes.length > 0)
    add(svg, "path", {
      class: "bars",
      d: strokes.join(""),
      fill: "none",
      stroke: pen.colour,
      "stroke-opacity": 0.6,
    });
}
