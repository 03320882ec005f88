import type { RunResult } from "@lotka/model";

export const TOTALS = ["juveniles", "adults", "resource"] as const;

type Summary = Readonly<Record<string, number>>;

export function relativeErrors(found: Summary, exact: Summary): Record<string, number> {
  return Object.fromEntries(
    TOTALS.map((name) => [name, found[name] === exact[name] ? 0 : Math.abs(found[name] / exact[name] - 1)]),
  );
}

/** The largest relative error of the juveniles, the adults and the resource. */
export function largestError(found: Summary, exact: Summary): number {
  return Math.max(...Object.values(relativeErrors(found, exact)));
}

/** The equilibrium of an analysis, under the names of a run. */
export function steadyState({ steadyJuveniles, steadyAdults, steadyResource }: Summary): Summary {
  return { juveniles: steadyJuveniles, adults: steadyAdults, resource: steadyResource };
}

/** An output's series from the time `from` on. */
export function seriesFrom({ series }: Pick<RunResult, "series">, name: string, from: number = 0): number[] {
  return series[name].filter((_, i) => series.t[i] >= from).map((value) => value ?? NaN);
}

export function rangeOf(values: Iterable<number>): [least: number, most: number] {
  let [least, most] = [Infinity, -Infinity];
  for (const value of values) [least, most] = [Math.min(least, value), Math.max(most, value)];
  return [least, most];
}

/** The mean time between upward crossings of the resource through the middle of its range, from `from` on. */
export function periodOf(run: RunResult, from: number): number {
  const [times, levels] = [seriesFrom(run, "t", from), seriesFrom(run, "resource", from)];
  const [least, most] = rangeOf(levels);
  const offsets = levels.map((level) => level - (least + most) / 2);
  const crossings = offsets.flatMap((offset, i) =>
    offsets[i - 1] < 0 && offset >= 0
      ? times[i] - (offset * (times[i] - times[i - 1])) / (offset - offsets[i - 1])
      : [],
  );
  return (crossings[crossings.length - 1] - crossings[0]) / (crossings.length - 1);
}

/**
 * The rate and frequency of one damped oscillation about an unknown level, from equally spaced values. Their
 * differences obey d[n+1] = p d[n] + q d[n-1], which is fitted by least squares (Prony's method).
 */
export function fitOscillation(
  values: readonly number[],
  spacing: number,
): { growthRate: number; frequency: number } {
  const changes = values.slice(1).map((value, i) => value - values[i]);
  const dot = (first: number, second: number): number =>
    changes.slice(2).reduce((sum, _, i) => sum + changes[i + first] * changes[i + second], 0);
  const determinant = dot(1, 1) * dot(0, 0) - dot(0, 1) ** 2;
  const p = (dot(2, 1) * dot(0, 0) - dot(2, 0) * dot(0, 1)) / determinant;
  const q = (dot(2, 0) * dot(1, 1) - dot(2, 1) * dot(0, 1)) / determinant;
  return {
    growthRate: Math.log(-q) / (2 * spacing),
    frequency: Math.acos(p / (2 * Math.sqrt(-q))) / spacing,
  };
}
