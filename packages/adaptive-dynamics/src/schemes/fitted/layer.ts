import { stepCount } from "@lotka/model";
import { timeSteps } from "../../problem.ts";
import type { Scenario } from "../../scenario.ts";

/** The initial layer, in which the age profile settles, lasts this many lifetimes unless births come in waves. */
export const LAYER_LIFETIMES = 20;
/** Waves of births are followed for at most this many lifetimes. */
export const MOST_LIFETIMES = 1280;

/**
 * The equal steps, in fast time, from the middle of the last of `shifts` to the end. Undefined if they would be
 * shorter than a lifetime, so that shifts must go all the way.
 */
export function longStepsAfter(
  scenario: Scenario,
  shifts: number,
): { time: number; count: number; length: number } | undefined {
  const { epsilon, domain, grid } = scenario;
  const end = scenario.time.end / epsilon;
  const time = ((shifts - 0.5) * domain.a[1]) / grid.age;
  const count = stepCount(end - time, end / timeSteps(scenario));
  const length = (end - time) / count;
  return length >= domain.a[1] ? { time, count, length } : undefined;
}
