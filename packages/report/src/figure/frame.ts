import type { Axis, Tick } from "./axis.ts";
import { add, d3, FONT, LINE, round, SOFT, WIDTH, type Element } from "./svg.ts";
import { addText, fitText, textWidth, wrapText } from "./text.ts";

/** The plotting area of a figure, with its two axes. */
export interface Frame {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
  /** Of the whole figure. */
  readonly height: number;
  x(value: number): number;
  y(value: number): number;
  draw(svg: Element, options: { grid: boolean }): void;
}

const TICK = 4;

/** An axis's label on at most two lines. Its suffix changes what the ticks mean, so it is never cut. */
export function labelLines({ label, suffix }: Pick<Axis, "label" | "suffix">, width: number): string[] {
  const lines = wrapText(label, width);
  const last = lines[lines.length - 1];
  if (textWidth(last + suffix) <= width || suffix === "") return lines.with(-1, last + suffix);
  if (lines.length === 1) return [last, suffix.trim()];
  return [lines[0], fitText(last, width - textWidth(suffix)) + suffix];
}

export const widest = (ticks: readonly Tick[]): number => d3.max(ticks, ({ text }) => textWidth(text)) ?? 0;

/** Appends lines of text that read upwards, the first at `x`. */
export function addUpright(svg: Element, lines: readonly string[], x: number, y: number): void {
  lines.forEach((line, index) => {
    const transform = `translate(${round(x + index * (FONT + 2))},${round(y)}) rotate(-90)`;
    addText(svg, line, { transform, "text-anchor": "middle" });
  });
}

/** As many ticks as fit side by side. */
function ticksAcross(axis: Axis, width: number): Tick[] {
  const fits = (ticks: Tick[]): boolean =>
    d3
      .pairs(ticks)
      .every(([a, b]) => (b.at - a.at) * width > (textWidth(a.text) + textWidth(b.text)) / 2 + 10);
  let ticks = [6, 5, 4, 3].map(axis.ticks).find(fits) ?? axis.ticks(3);
  while (!fits(ticks)) ticks = ticks.filter((_, index) => index % 2 === 0);
  return ticks;
}

/** Lays out two axes under `top`, leaving `reserved` free on the right. */
export function makeFrame(x: Axis, y: Axis, box: { top: number; height: number; reserved?: number }): Frame {
  const { top } = box;
  const bottom = top + box.height;
  const yTicks = y.ticks(5);
  const yLabel = labelLines(y, box.height + 12);
  const left = round(Math.max(56, yLabel.length * (FONT + 2) + widest(yTicks) + 14));
  const right = WIDTH - (box.reserved ?? 16);
  const xTicks = ticksAcross(x, right - left);
  const xLabel = labelLines(x, right - left);
  const across = (at: number): number => round(left + at * (right - left));
  const up = (at: number): number => round(bottom - at * box.height);

  function draw(svg: Element, { grid }: { grid: boolean }): void {
    const strokes = (outwards: boolean): string =>
      xTicks.map(({ at }) => `M${across(at)},${bottom}V${outwards ? bottom + TICK : top}`).join("") +
      yTicks.map(({ at }) => `M${left},${up(at)}H${outwards ? left - TICK : right}`).join("");
    if (grid) add(svg, "path", { d: strokes(false), stroke: "#e8ebee", fill: "none" });
    add(svg, "path", { d: `M${left},${top}V${bottom}H${right}${strokes(true)}`, stroke: SOFT, fill: "none" });
    const below = add(svg, "g", { fill: SOFT, "text-anchor": "middle" });
    for (const { at, text } of xTicks)
      addText(below, text, { x: Math.min(across(at), WIDTH - textWidth(text) / 2), y: bottom + 20 });
    const beside = add(svg, "g", { fill: SOFT, "text-anchor": "end" });
    for (const { at, text } of yTicks) addText(beside, text, { x: left - TICK - 3, y: up(at) + 4.5 });
    xLabel.forEach((line, index) =>
      addText(svg, line, { x: across(0.5), y: bottom + 40 + index * LINE, "text-anchor": "middle" }),
    );
    addUpright(svg, yLabel, FONT + 1, up(0.5));
  }

  return {
    left,
    right,
    top,
    bottom,
    height: bottom + 29 + xLabel.length * LINE,
    x: (value) => across(x.place(value)),
    y: (value) => up(y.place(value)),
    draw,
  };
}
