import type { RunResult } from "./result.ts";

/** An output's series from the time `from` on. */
export function seriesFrom({ series }: Pick<RunResult, "series">, name: string, from: number = 0): number[] {
  return series[name].filter((_, i) => series.t[i] >= from).map((value) => value ?? NaN);
}

export function rangeOf(values: Iterable<number>): [least: number, most: number] {
  let [least, most] = [Infinity, -Infinity];
  for (const value of values) [least, most] = [Math.min(least, value), Math.max(most, value)];
  return [least, most];
}

/** The largest absolute value. NaN if any is, or if there are none. */
export function largestSize(values: Iterable<number>): number {
  const [least, most] = rangeOf(values);
  return least > most ? NaN : Math.max(-least, most);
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
