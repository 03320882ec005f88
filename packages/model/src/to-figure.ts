import { brief } from "./brief.ts";
import type { Chart, Curve, Figure, FigureAxis, Scale } from "./chart.ts";
import type { Output } from "./contract.ts";
import { rangeOf } from "./measure.ts";
import type { AnalysisResult, Field, FieldAxis, RunResult } from "./result.ts";

type Result = RunResult | AnalysisResult;

const SLICES = 5;

function own<T>(record: Readonly<Record<string, T>>, name: string): T | undefined {
  return Object.hasOwn(record, name) ? record[name] : undefined;
}

function fieldOf(result: Result, name: string): Field | undefined {
  const field = ("history" in result ? own(result.history, name) : undefined) ?? own(result.fields, name);
  return field?.values.length ? field : undefined;
}

function seriesOf(result: Result, name: string): (number | null)[] | undefined {
  return "series" in result ? own(result.series, name) : undefined;
}

const withGaps = (values: Float64Array): (number | null)[] =>
  Array.from(values, (value) => (Number.isFinite(value) ? value : null));

const toAxis = ({ label, values }: FieldAxis): FigureAxis => ({ label, values: Array.from(values) });

/** `birthFlux` as "birth flux", and `centroidX` as "centroid x". */
const inWords = (name: string): string =>
  name.replace(/(?<=[a-z])[A-Z](?=[a-z]|$)/g, (capital) => ` ${capital.toLowerCase()}`);

/** A stage that starts empty must not keep a rise or fall over many decades on a linear scale. */
function overTime(scale: Scale, curves: readonly Curve[]): Scale {
  if (scale.log !== "auto" || curves.some(({ y }) => y.some((value) => (value ?? 0) < 0))) return scale;
  const tops = curves[0].y.map((_, i) => Math.max(...curves.map(({ y }) => y[i] ?? 0)));
  const [least, most] = rangeOf(tops.filter((top) => top > 0));
  return most > 1e4 * least && tops[0] > 0 ? { ...scale, log: true } : scale;
}

/** A field along its last axis, at up to `slices` evenly spread places of the axis before it. */
function profiles(field: Field, slices: number, named: boolean): Curve[] {
  const x = Array.from(field.axes[field.axes.length - 1].values);
  const lead = field.axes.at(-2);
  if (!lead) return [{ label: field.label, x, y: withGaps(field.values) }];
  const rows = lead.values.length;
  const block = field.values.subarray(field.values.length - rows * x.length);
  const count = Math.min(slices, rows);
  return Array.from({ length: count }, (_, slice) => {
    const row = count === 1 ? rows - 1 : Math.round((slice * (rows - 1)) / (count - 1));
    const place = `${lead.name} = ${brief(lead.values[row], 4)}`;
    const y = withGaps(block.subarray(row * x.length, (row + 1) * x.length));
    return { label: named ? `${field.label}, ${place}` : place, x, y };
  });
}

/**
 * Fills a chart with the numbers of a result. A field is looked up in `history`, then in `fields`.
 * Curves without data are left out, and a chart with none is undefined. `outputs` describe the curves
 * of a chart that has no caption of its own.
 */
export function toFigure(chart: Chart, result: Result, outputs: readonly Output[] = []): Figure | undefined {
  const titled = { title: chart.title, caption: chart.caption, marks: chart.marks };
  switch (chart.kind) {
    case "series":
    case "phase": {
      const across = chart.kind === "phase" ? chart.x : "t";
      const x = seriesOf(result, across);
      const names = chart.outputs.filter((name) => seriesOf(result, name));
      if (!x || names.length === 0) return undefined;
      const curves = names.map((name) => ({ label: inWords(name), x, y: seriesOf(result, name) ?? [] }));
      const only = names.length === 1 ? outputs.find(({ name }) => name === names[0]) : undefined;
      const label = across === "t" ? "time" : inWords(across);
      const caption = chart.caption ?? (chart.kind === "series" ? only?.description : undefined);
      return { ...titled, caption, kind: "lines", x: { label }, y: overTime(chart.y, curves), curves };
    }
    case "profile": {
      const fields = chart.fields.flatMap((name) => fieldOf(result, name) ?? []).filter((f) => f.axes.length);
      const along = fields.at(0)?.axes.at(-1);
      if (!along) return undefined;
      const stacked = fields.filter(({ axes }) => axes.length > 1).length;
      const slices = stacked > 1 ? Math.max(1, Math.floor((SLICES + 1) / stacked)) : SLICES;
      const curves = fields.flatMap((field) => profiles(field, slices, fields.length > 1));
      return { ...titled, kind: "lines", x: { label: along.label, log: chart.logX }, y: chart.y, curves };
    }
    case "paths": {
      const field = fieldOf(result, chart.field);
      if (field?.axes.length !== 2) return undefined;
      const x = Array.from(field.axes[0].values);
      const members = field.axes[1].values.length;
      const curves = Array.from({ length: members }, (_, member): Curve => {
        const y = withGaps(Float64Array.from(x, (_time, row) => field.values[row * members + member]));
        return { label: field.label, x, y, style: "thin" };
      });
      return { ...titled, kind: "lines", x: { label: field.axes[0].label }, y: chart.y, curves };
    }
    case "heatmap": {
      const field = fieldOf(result, chart.field);
      if (!field || field.axes.length < 2 || field.axes.length > 3) return undefined;
      const [y, x, slider] = field.axes.map(toAxis).reverse();
      const value = { label: field.label, log: chart.log };
      return { ...titled, kind: "heatmap", x, y, slider, value, values: field.values };
    }
    case "points": {
      const [x, y] = [fieldOf(result, chart.x), fieldOf(result, chart.y)];
      if (!x || !y) return undefined;
      const curve: Curve = { label: y.label, x: withGaps(x.values), y: withGaps(y.values), style: "points" };
      return { ...titled, kind: "lines", x: { label: x.label }, y: { label: y.label }, curves: [curve] };
    }
  }
}
