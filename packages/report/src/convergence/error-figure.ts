import type { Curve, LineFigure } from "@lotka/model";
import { isFiniteNumber, number } from "../page/numbers.ts";

type Errors = readonly (number | null)[];

export interface ErrorFigureOptions {
  readonly title: string;
  /** What the values are: errors, or differences between levels. */
  readonly label: string;
  readonly spacings: readonly number[];
  readonly curves: readonly { label: string; errors: Errors }[];
  /** The slope to compare with, and its name. */
  readonly slope?: { readonly order: number; readonly label: string };
  readonly caption?: string;
}

/** A line of a given slope that runs clear of the curves, below them all. */
function guide({ spacings, curves }: ErrorFigureOptions, order: number): Pick<Curve, "x" | "y"> | undefined {
  const points = curves.flatMap(({ errors }) =>
    errors.flatMap((error, level) =>
      isFiniteNumber(error) && error > 0 ? { h: spacings[level], error } : [],
    ),
  );
  const x = [Math.min(...points.map(({ h }) => h)), Math.max(...points.map(({ h }) => h))];
  if (!(x[0] < x[1])) return undefined;
  const lowest = Math.min(...points.map(({ h, error }) => error * (x[0] / h) ** order));
  return { x, y: x.map((h) => (lowest / 2.5) * (h / x[0]) ** order) };
}

/** Errors against spacing on logarithmic axes, where the order is the slope. */
export function errorFigure(options: ErrorFigureOptions): LineFigure {
  const { title, caption, label, spacings, slope } = options;
  const curves = options.curves.map(({ label, errors }): Curve => ({
    label,
    x: spacings,
    y: errors,
    style: "line-points",
  }));
  const line = slope && guide(options, slope.order);
  if (line) curves.push({ ...line, label: `${slope.label} ${number(slope.order, 3)}`, style: "dashed" });
  return {
    kind: "lines",
    title,
    caption,
    x: { label: "spacing h", log: true },
    y: { label, log: true },
    curves,
  };
}
