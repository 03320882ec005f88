import type { CalibrationPoint } from "@lotka/harness";
import type { Curve, LineFigure } from "@lotka/model";
import { d3 } from "../figure/svg.ts";

/** The error bars against the true errors, with a curve for each model or each scheme. None without a bar. */
export function calibrationFigures(
  points: readonly CalibrationPoint[],
  by: "model" | "scheme",
): LineFigure[] {
  const drawn = points.flatMap(({ bar, error, ...point }) =>
    bar && error > 0 ? { group: point[by], bar, error } : [],
  );
  if (drawn.length === 0) return [];
  const groups = d3.groups(drawn, ({ group }) => group);
  const ends = d3.extent(drawn, ({ error }) => error) as [number, number];
  const clouds = groups.map(([label, own]): Curve => ({
    label,
    x: own.map(({ error }) => error),
    y: own.map(({ bar }) => bar),
    style: "points",
  }));
  const shares = groups.map(([label, own]): Curve => {
    const ratios = d3.sort(own.map(({ bar, error }) => bar / error));
    const steps = ratios.flatMap((_, below) => [below, below + 1]);
    return {
      label,
      x: ratios.flatMap((ratio) => [ratio, ratio]),
      y: steps.map((below) => (100 * below) / ratios.length),
    };
  });
  const rest = points.length - drawn.length;
  const omitted =
    rest > 0 ? ` Not drawn: ${rest} of ${points.length} values, which have no error or no bar.` : "";
  return [
    {
      kind: "lines",
      title: "Error bar against true error",
      caption: `A bar on or above the line of equality holds the true error.${omitted}`,
      x: { label: "true error", log: true },
      y: { label: "error bar", log: true },
      curves: [
        ...clouds,
        { label: "bar = error", x: ends, y: ends, style: "dashed" },
        { label: "bar = 10 × error", x: ends, y: ends.map((error) => 10 * error), style: "dashed" },
      ],
    },
    {
      kind: "lines",
      title: "How much wider the bars are",
      caption:
        "The cumulative distribution of bar over true error. A ratio under 1 is a miss; far to the right, a bar is safe but says little.",
      x: { label: "error bar over true error", log: true },
      y: { label: "values at or below this ratio (%)" },
      curves: shares,
      marks: [
        { axis: "x", value: 1, label: "1" },
        { axis: "x", value: 10, label: "10" },
        { axis: "y", value: 50, label: "median" },
      ],
    },
  ];
}
