import type { BenchCase, BenchResult, WorkPrecisionDiagram } from "@lotka/harness/timing/document";
import type { Curve, LineFigure, Mark } from "@lotka/model";
import { d3 } from "../figure/svg.ts";

export function workPrecisionFigure({ model, description, curves }: WorkPrecisionDiagram): LineFigure {
  const missing = curves.flatMap(({ solver, unavailable }) =>
    unavailable ? `Not measured: ${solver} (${unavailable}).` : [],
  );
  return {
    kind: "lines",
    title: `Work and precision: ${model}`,
    caption: [description, "Lower and further left is better.", ...missing].join(" "),
    x: { label: "time (s)", log: true },
    y: { label: "error", log: true },
    curves: curves
      .filter(({ points }) => points.length > 0)
      .map(({ solver, points }) => ({
        label: solver,
        x: points.map(({ seconds }) => seconds),
        y: points.map(({ error }) => error),
        style: "line-points",
      })),
  };
}

const caseOf = ({ cases }: BenchResult, name: string): BenchCase | undefined =>
  cases.find((timed) => timed.name === name);

/** The ratios, counts and times of the runs, oldest first. A single run has no trend. */
export function trendFigures({ cases, ratios }: BenchResult, history: readonly BenchResult[]): LineFigure[] {
  if (history.length < 2) return [];
  const x = { label: "run", whole: true };
  const runs = history.map((_, index) => index + 1);
  const curve = (label: string, value: (entry: BenchResult) => number | null | undefined): Curve[] => {
    const y = history.map((entry) => value(entry) ?? null);
    return y.some((value) => value !== null) ? [{ label, x: runs, y, style: "line-points" }] : [];
  };

  const ratioFigures = ratios.map(({ name, atLeast, atMost }): LineFigure => {
    const limits = [
      ["at least", atLeast],
      ["at most", atMost],
    ] as const;
    const marks = limits.flatMap(([word, value]): Mark[] =>
      value === undefined ? [] : [{ axis: "y", value, label: `target: ${word} ${value}` }],
    );
    return {
      kind: "lines",
      title: name,
      x,
      y: { label: "ratio" },
      marks,
      curves: curve(name, (entry) => entry.ratios.find((ratio) => ratio.name === name)?.value),
    };
  });

  const usual = d3.groups(
    cases.filter(({ size }) => size === "usual"),
    ({ model }) => model,
  );
  const modelFigures = usual.flatMap(([model, own]): LineFigure[] => {
    const times = own.flatMap(({ name }) => curve(name, (entry) => caseOf(entry, name)?.seconds));
    const work = own.flatMap(({ name, counts = {} }) =>
      Object.entries(counts).flatMap(([counter, now]) =>
        curve(`${name}: ${counter}`, (entry) => {
          const then = caseOf(entry, name)?.counts?.[counter];
          return now > 0 && then !== undefined ? then / now : undefined;
        }),
      ),
    );
    return [
      { kind: "lines", title: `Times: ${model}`, x, y: { label: "time (s)", log: true }, curves: times },
      {
        kind: "lines",
        title: `Work: ${model}`,
        x,
        y: { label: "count over the latest count" },
        curves: work,
      },
    ];
  });
  return [...ratioFigures, ...modelFigures].filter(({ curves }) => curves.length > 0);
}
