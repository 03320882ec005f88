import type { Curve, Figure, HeatmapFigure, LineFigure } from "@lotka/model";
import { toCsv, type Cell } from "../csv.ts";
import { shorten } from "../page/escape.ts";
import { count } from "../page/numbers.ts";
import { Extent } from "./axis.ts";
import { extremeCells } from "./draw-heatmap.ts";
import { pointCount, spread, thinCurves } from "./thin.ts";

export interface FigureCsv {
  readonly text: string;
  readonly note?: string;
}

const sampleNote = (kept: number, all: number): string | undefined =>
  kept < all ? `The CSV holds ${kept.toLocaleString("en")} of ${count(all, "value")}.` : undefined;

const sameX = (a: Curve, b: Curve): boolean =>
  a.x === b.x || (a.x.length === b.x.length && a.x.every((x, i) => x === b.x[i]));

/** A column a curve where they share their abscissae, and otherwise a row a point. */
function linesCsv(figure: LineFigure, limit: number): FigureCsv {
  const curves = thinCurves(figure.curves, limit);
  const names = curves.map(
    ({ label, style }, index) => shorten(label, 200) + (style === "thin" ? ` ${index + 1}` : ""),
  );
  const note = sampleNote(pointCount(curves), pointCount(figure.curves));
  const barred = curves.some(({ bars }) => bars);
  const cells = ({ y, bars }: Curve, i: number): Cell[] => (barred ? [y[i], bars?.[i]] : [y[i]]);
  const heads = (name: string): string[] => (barred ? [name, `${name}.bar`] : [name]);
  if (curves.every((curve) => sameX(curve, curves[0]))) {
    const rows = curves[0].x.map((x, i) => [x, ...curves.flatMap((curve) => cells(curve, i))]);
    return { text: toCsv([figure.x.label, ...names.flatMap(heads)], rows), note };
  }
  const rows = curves.flatMap((curve, index) => curve.x.map((x, i) => [names[index], x, ...cells(curve, i)]));
  return { text: toCsv(["curve", figure.x.label, ...heads(figure.y.label)], rows), note };
}

/** A row a cell. A map that is too large keeps a coarser grid of true values, through its two extremes. */
function heatmapCsv(figure: HeatmapFigure, limit: number): FigureCsv {
  const { slider, x, y, values } = figure;
  const [across, up] = [x.values.length, y.values.length];
  const extremes = extremeCells(figure, new Extent().addAll(values));
  const share = Math.min(1, limit / values.length) ** (slider ? 1 / 3 : 1 / 2);
  const pick = (length: number, stride: number): number[] =>
    spread(
      length,
      length * share,
      extremes.map((cell) => Math.floor(cell / stride) % length),
    );
  const [layers, columns, lines] = [
    pick(slider?.values.length ?? 1, across * up),
    pick(across, up),
    pick(up, 1),
  ];
  const [xs, ys] = [x, y].map((axis) => axis.values.map((value) => Number(value.toPrecision(14))));
  const rows: Cell[][] = [];
  for (const layer of layers)
    for (const i of columns)
      for (const j of lines)
        rows.push([
          ...(slider ? [slider.values[layer]] : []),
          xs[i],
          ys[j],
          values[(layer * across + i) * up + j],
        ]);
  const header = [...(slider ? [slider.label] : []), x.label, y.label, figure.value.label];
  return { text: toCsv(header, rows), note: sampleNote(rows.length, values.length) };
}

/** The data of a figure, of about `limit` values at most. */
export const figureCsv = (figure: Figure, limit: number): FigureCsv =>
  figure.kind === "lines" ? linesCsv(figure, limit) : heatmapCsv(figure, limit);
