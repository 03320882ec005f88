import type { Curve, LineFigure } from "@lotka/model";
import { count, isFiniteNumber } from "../page/numbers.ts";
import { Extent, isLog, makeAxis, type Axis } from "./axis.ts";
import { barsOf, drawBars } from "./error-bars.ts";
import { makeFrame, type Frame } from "./frame.ts";
import { makeLegend } from "./legend.ts";
import { drawMarks, type Point } from "./marks.ts";
import { choosePens, stampShapes, strokeLine, type Pen } from "./pens.ts";
import type { Picture } from "./picture.ts";
import { d3, drawSvg, round, type Element } from "./svg.ts";
import { pointCount, thinCurves } from "./thin.ts";

const HEIGHT = 230;
const MOST_POINTS = 24_000;
/** The shapes that name one line. */
const TAGS = 4;

function forEachPoint(curves: readonly Curve[], visit: (x: number, y: number) => void): void {
  for (const curve of curves)
    for (let i = 0; i < curve.x.length; i++) {
      const [x, y] = [curve.x[i], curve.y[i]];
      if (isFiniteNumber(x) && isFiniteNumber(y)) visit(x, y);
    }
}

function axesOf(figure: LineFigure): { x: Axis; y: Axis } | undefined {
  const extents = { x: new Extent(), y: new Extent() };
  forEachPoint(figure.curves, (x, y) => {
    extents.x.add(x);
    extents.y.add(y);
  });
  if (extents.x.empty) return undefined;
  const positive = isLog(figure.y, extents.y);
  for (const [, low, high] of figure.curves.flatMap(barsOf))
    extents.y.add(high).add(positive && low <= 0 ? null : low);
  const dotted = figure.curves.some(({ style }) => style === "points" || style === "line-points");
  const axis = (name: "x" | "y", padding: number): Axis => {
    const { log } = makeAxis(figure[name], extents[name]);
    for (const mark of figure.marks ?? []) if (mark.axis === name) extents[name].add(mark.value);
    return makeAxis({ ...figure[name], log }, extents[name], padding);
  };
  const marked = figure.marks?.some((mark) => mark.axis === "x");
  return { x: axis("x", dotted ? 0.05 : marked ? 0.02 : 0), y: axis("y", 0.05) };
}

/** The unbroken stretches of a curve, in the drawing's coordinates. */
function stretches(curve: Curve, frame: Frame): Point[][] {
  const all: Point[][] = [[]];
  curve.x.forEach((x, i) => {
    const point: Point = [frame.x(x ?? NaN), frame.y(curve.y[i] ?? NaN)];
    if (point.every(Number.isFinite)) all[all.length - 1].push(point);
    else if (all[all.length - 1].length > 0) all.push([]);
  });
  return all.filter((stretch) => stretch.length > 0);
}

/** Points at the given shares of a line's length. */
function along(parts: readonly Point[][], shares: readonly number[]): Point[] {
  const segments = parts.flatMap((part) => d3.pairs(part));
  const ends = d3.cumsum(segments, ([a, b]) => Math.hypot(b[0] - a[0], b[1] - a[1]));
  const total = ends.at(-1);
  if (!total) return [];
  return shares.map((share) => {
    const index = d3.bisectRight(ends, share * total);
    const [start, [a, b]] = [ends[index - 1] ?? 0, segments[index]];
    const t = (share * total - start) / (ends[index] - start);
    return [round(a[0] + t * (b[0] - a[0])), round(a[1] + t * (b[1] - a[1]))];
  });
}

/** `stagger`, from 0 to 1, keeps apart the shapes of lines that coincide. */
function drawCurve(svg: Element, parts: readonly Point[][], pen: Pen, stagger: number): void {
  const moves = ([[x, y], ...rest]: Point[]): boolean => rest.some(([u, v]) => u !== x || v !== y);
  const lines = pen.width > 0 ? parts.filter(moves) : [];
  const d = lines.map((part) => d3.line()(part as [number, number][])).join("");
  if (d) strokeLine(svg, pen, d).attr("class", "data");
  const tags = pen.shape
    ? along(
        lines,
        d3.range(TAGS).map((tag) => (tag + stagger) / TAGS),
      )
    : [];
  const alone =
    pen.width < 1 && lines.length > 0 ? [] : parts.filter((part) => !moves(part)).map((part) => part[0]);
  const points = pen.everyPoint ? parts.flat() : [...tags, ...alone];
  if (points.length > 0) stampShapes(svg, pen, points).attr("class", "data");
}

/** Draws curves with a share `detail` of the most points that a figure takes. Undefined if there is no point. */
export function drawLines(figure: LineFigure, detail: number): Picture | undefined {
  const axes = axesOf(figure);
  if (!axes) return undefined;
  const curves = thinCurves(figure.curves, MOST_POINTS * detail);
  const pens = choosePens(curves);
  const entries = curves
    .map(({ label, style }, index) => ({ label, style, pen: pens[index] }))
    .filter(({ style }, index) => style !== "thin" || index === 0);
  const legend = makeLegend(entries.length > 1 ? entries : []);
  const frame = makeFrame(axes.x, axes.y, { top: legend.height + 10, height: HEIGHT });
  const parts = curves.map((curve) => stretches(curve, frame));
  const svg = drawSvg(figure.title, frame.height, (root) => {
    legend.draw(root);
    frame.draw(root, { grid: true });
    curves.forEach((curve, index) => drawBars(root, curve, pens[index], frame));
    parts.forEach((part, index) => drawCurve(root, part, pens[index], (index + 0.5) / parts.length));
    if (!figure.marks?.length) return;
    const occupied = parts.flatMap((part, index) =>
      pens[index].width > 0 ? along(part, d3.range(0, 0.999, 0.01)) : part.flat(),
    );
    drawMarks(root, figure.marks, frame, occupied);
  });

  let offScale = 0;
  forEachPoint(
    figure.curves,
    (x, y) => void (offScale += Number((axes.x.log && x <= 0) || (axes.y.log && y <= 0))),
  );
  const [drawn, all] = [pointCount(curves), pointCount(figure.curves)];
  const notes = [];
  if (curves.length < figure.curves.length)
    notes.push(`${curves.length} of ${count(figure.curves.length, "curve")} are drawn.`);
  else if (drawn < all) notes.push(`Thinned from ${count(all, "point")}, keeping the extremes.`);
  if (offScale > 0)
    notes.push(`The logarithmic scale leaves out ${count(offScale, "value")} of zero or less.`);
  return { svg, notes };
}
