import type { Overrides, RunResult } from "@lotka/model";
import { largestSize, seriesFrom } from "@lotka/model/measure";
import { STAGES, type ByStage } from "../stages.ts";

export type Summary = RunResult["summary"];

export const TOTALS = [...STAGES, "emergence", "eggs"] as const;

export function relativeErrors(found: Summary, exact: Summary): Record<string, number> {
  return Object.fromEntries(
    Object.entries(exact).map(([name, value]) => [
      name,
      found[name] === value ? 0 : Math.abs(found[name] / value - 1),
    ]),
  );
}

/** The largest relative error of the three totals, the emergence and the eggs. */
export function largestError(found: Summary, exact: Summary): number {
  const errors = relativeErrors(found, exact);
  return largestSize(TOTALS.map((name) => errors[name]));
}

/** The largest relative distance of an output from `level`, from the time `from` on. */
export function swing(run: RunResult, name: string, level: number, from: number = 0): number {
  return largestSize(seriesFrom(run, name, from).map((value) => value / level - 1));
}

/** The slope at t = 0 of values at equal steps, to second order. */
export function firstSlope([first, second, third]: readonly number[], step: number): number {
  return (4 * second - 3 * first - third) / (2 * step);
}

/** The keys that start each stage at a multiple of its steady density. */
export function startAt(multiples: number | ByStage<number | string>): Overrides {
  return Object.fromEntries(
    STAGES.map((stage) => [
      `${stage}.initial`,
      `(${typeof multiples === "number" ? multiples : multiples[stage]})*steady`,
    ]),
  );
}
