import { brief } from "@lotka/model";
import { finiteOrNull } from "../order/order-of-errors.ts";
import type { Judged } from "../results.ts";
import type { Measurement } from "../verification.ts";

type Demand = Omit<Judged, "name" | "value" | "passed">;

/** The interval in which a value passes. A demand that is missing or not a number makes it empty. */
function accepted(demand: Demand): [low: number, high: number] {
  const { expected, rtol, atol, atLeast, atMost } = demand;
  if ("expected" in demand) {
    const centre = expected ?? NaN;
    const slack = rtol === undefined ? (atol ?? NaN) : (atol ?? 0) + rtol * Math.abs(centre);
    return Number.isFinite(slack) ? [centre - slack, centre + slack] : [NaN, NaN];
  }
  const low = "atLeast" in demand ? (atLeast ?? NaN) : -Infinity;
  const high = "atMost" in demand ? (atMost ?? NaN) : Infinity;
  return Number.isFinite(low) || Number.isFinite(high) ? [low, high] : [NaN, NaN];
}

export function judge({ name, value, ...demand }: Measurement): Judged {
  const [low, high] = accepted(demand);
  const finite = Object.entries(demand).filter(([, limit]) => Number.isFinite(limit));
  return {
    name,
    value: finiteOrNull(value),
    ...Object.fromEntries(finite),
    passed: Number.isFinite(value) && value >= low && value <= high,
  };
}

/** How far a passing value is from failing, to rank measurements of one name. */
export function margin({ value, ...demand }: Judged): number {
  const [low, high] = accepted(demand);
  const distance = Math.min((value ?? NaN) - low, high - (value ?? NaN));
  const size = Number.isFinite(high - low) ? high - low : Math.abs(Number.isFinite(low) ? low : high);
  return size > 0 ? distance / size : distance;
}

export function describeJudged({ name, value, expected, rtol, atol, atLeast, atMost }: Judged): string {
  const demands = [
    expected !== undefined && brief(expected, 12),
    rtol !== undefined && `within a relative ${brief(rtol)}`,
    atol !== undefined && `within ${brief(atol)}`,
    atLeast !== undefined && `at least ${brief(atLeast, 12)}`,
    atLeast !== undefined && atMost !== undefined && "and",
    atMost !== undefined && `at most ${brief(atMost, 12)}`,
  ];
  const demand = demands.filter(Boolean).join(" ") || "inside a finite limit, and none was given";
  return `${name} is ${value === null ? "not a finite number" : brief(value, 12)}, but must be ${demand}`;
}

/** Why the measurements fail, or undefined if they pass. A check that measures nothing fails. */
export function failureOf(measurements: readonly Judged[]): string | undefined {
  if (measurements.length === 0) return "It measured nothing.";
  return (
    measurements
      .filter(({ passed }) => !passed)
      .map(describeJudged)
      .join("\n") || undefined
  );
}
