import type { SweepAxis, SweepPoint, SweepResult } from "@lotka/harness/sweep/document";
import type { Figure, FigureAxis, HeatmapFigure, LineFigure, Mark, Output } from "@lotka/model";
import { number } from "../page/numbers.ts";

/** Up to this many points, each is marked on its curve. */
const FEW = 45;

const toAxis = ({ key, log, values }: SweepAxis): FigureAxis => ({ label: key, log, values });

/** The keys that figures can show, and the value at which each further key is held. */
function chooseAxes({ axes }: SweepResult): { shown: SweepAxis[]; held: [string, number][] } {
  const varied = axes.filter(({ values }) => values.length > 1);
  const shown = varied.length > 0 ? varied.slice(0, 3) : axes.slice(0, 1);
  const rest = axes.filter((axis) => !shown.includes(axis));
  return { shown, held: rest.map(({ key, values }) => [key, values[Math.floor(values.length / 2)]]) };
}

/** The points on the grid of `axes`, row-major. A shard leaves holes. */
function onGrid(points: readonly SweepPoint[], axes: readonly SweepAxis[]): (SweepPoint | undefined)[] {
  const places = axes.map(({ values }) => new Map(values.map((value, index) => [value, index])));
  const grid = new Array(axes.reduce((size, { values }) => size * values.length, 1)).fill(undefined);
  for (const point of points) {
    const cell = axes.reduce(
      (index, { key, values }, axis) => index * values.length + (places[axis].get(point.set[key]) ?? NaN),
      0,
    );
    if (cell >= 0) grid[cell] = point;
  }
  return grid;
}

function marksAlong({ crossings, boundaries }: SweepResult, along: string): Mark[] {
  const names = { hopf: "Hopf", threshold: "threshold", jump: "jump", end: "end" };
  return [...crossings, ...boundaries]
    .filter(({ key }) => key === along)
    .map(({ kind, value }) => ({ axis: "x", value, label: `${names[kind]} ${number(value, 4)}` }));
}

/** A figure for each output: a curve along one key, a map over two, and a slider for a third. */
export function sweepFigures(sweep: SweepResult, outputs: readonly Output[]): Figure[] {
  const { shown, held } = chooseAxes(sweep);
  if (shown.length === 0) return [];
  const [x, y, slider] = shown as [SweepAxis, SweepAxis?, SweepAxis?];
  const slice = sweep.points.filter(({ set }) => held.every(([key, value]) => set[key] === value));
  const grid = onGrid(
    slice,
    [slider, x, y].filter((axis) => axis !== undefined),
  );
  const where = held.map(([key, value]) => `${key} = ${number(value)}`).join(", ");

  return outputs.map(({ name, description }): LineFigure | HeatmapFigure => {
    const titled = { title: name, caption: where ? `At ${where}. ${description}` : description };
    const threshold = sweep.watch?.output === name ? sweep.watch.threshold : undefined;
    const scale = { label: name, log: "auto" } as const;
    if (y) {
      const values = Float64Array.from(grid, (point) => point?.summary?.[name] ?? NaN);
      const label = `stability boundary (${name} = ${threshold})`;
      const contour = threshold === undefined ? undefined : { value: threshold, label };
      const axes = { x: toAxis(x), y: toAxis(y), slider: slider && toAxis(slider) };
      return { ...titled, kind: "heatmap", ...axes, value: scale, values, contour };
    }
    const level: Mark[] = threshold === undefined ? [] : [{ axis: "y", value: threshold, label: "" }];
    const curve = {
      label: name,
      x: x.values,
      y: grid.map((point) => point?.summary?.[name] ?? null),
      bars: grid.some((point) => point?.errors?.[name] !== undefined)
        ? grid.map((point) => point?.errors?.[name] ?? null)
        : undefined,
      style: grid.length <= FEW ? "line-points" : "line",
    } as const;
    const marks = [...level, ...marksAlong(sweep, x.key)];
    return { ...titled, kind: "lines", x: { label: x.key, log: x.log }, y: scale, curves: [curve], marks };
  });
}
