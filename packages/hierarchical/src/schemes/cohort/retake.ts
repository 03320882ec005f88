import { differ } from "../../abrupt.ts";
import type { Rate } from "../../problem.ts";
import type { Equation } from "./equation.ts";
import { lastWhere, MOST_SWITCHES } from "./switches.ts";

/** What one node meets at the start and at the end of a step. */
export interface Passage {
  readonly size: number;
  readonly span: number;
  readonly competition: readonly [number, number];
  readonly environment: readonly [number, number];
  readonly time: readonly [number, number];
}

const mix = ([first, last]: readonly [number, number], share: number): number =>
  (1 - share) * first + share * last;

/**
 * Takes one node's step again by the midpoint rule, stopping at each jump of growth or mortality, across which
 * Runge-Kutta is of first order. Undefined if the switches that it passes turn out to be continuous.
 */
export function retake(
  { range, growth, mortality }: Equation,
  branchAt: Rate,
  { size: start, span, competition, environment, time }: Passage,
): { size: number; hazard: number } | undefined {
  const at = (rate: Rate, x: number, share: number): number =>
    rate(Math.min(x, range.largest), mix(competition, share), mix(environment, share), mix(time, share));
  let [size, hazard, from, jumps] = [start, 0, 0, false];
  for (let piece = 0; from < 1; piece++) {
    const [branch, speed] = [at(branchAt, size, from), at(growth, size, from)];
    const halfway = (to: number): number => size + ((to - from) * span * speed) / 2;
    const reached = (to: number): number =>
      size + (to - from) * span * at(growth, halfway(to), (from + to) / 2);
    const stays = (to: number): boolean =>
      at(branchAt, halfway(to), (from + to) / 2) === branch && at(branchAt, reached(to), to) === branch;

    const [last, next] = piece === MOST_SWITCHES || stays(1) ? [1, 1] : lastWhere(stays, from);
    const [before, after] = [reached(last), reached(next)];
    jumps ||= [growth, mortality].some((rate) => differ(at(rate, before, last), at(rate, after, next)));
    hazard += (next - from) * span * at(mortality, halfway(last), (from + last) / 2);
    [size, from] = [Math.max(before, after), next];
  }
  return jumps ? { size, hazard } : undefined;
}
