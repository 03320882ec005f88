import { cutAt } from "@lotka/core-numerics/cut-at";
import { gaussLegendre } from "@lotka/core-numerics/gauss-legendre";
import { breakpoints } from "@lotka/formula";
import type { Formula } from "@lotka/model";
import type { Clock } from "./clock.ts";

/** A quadrature rule for the mean over a step, as pairs of a time and its weight. */
export type StepRule = readonly (readonly [time: number, weight: number])[];

const BLOCK = 256;
/** A step is split into equal parts, so many across a rate's narrowest swing. */
export const PARTS_ACROSS = 2;
export const MOST_PARTS = 32;

/**
 * For a rate that switches or swings in time: the rule for the clock's current step, or nothing where the value
 * at its middle will do. The step is cut at each switch. Whether a rate swings does not depend on the grid, so
 * that the runs behind an error bar all use one method.
 */
export function stepRules({ tree, key }: Formula, clock: Clock): (() => StepRule | undefined) | undefined {
  const { step, end, swings } = clock;
  const narrowest = Math.min(...swings.filter((swing) => swing.key === key).map(({ width }) => width));
  const isSlow = narrowest === Infinity;
  const find = breakpoints(tree, "t");
  if (!find && isSlow) return undefined;
  const parts = Math.min(MOST_PARTS, Math.max(1, Math.ceil((PARTS_ACROSS * step) / narrowest)));
  const { points, weights } = gaussLegendre(isSlow ? 1 : 3);

  const rulesFrom = (first: number): (StepRule | undefined)[] => {
    const count = Math.min(BLOCK, Math.max(1, Math.ceil(end / step) - first));
    const times = Float64Array.from({ length: count * parts + 1 }, (_, i) => (first + i / parts) * step);
    // The last step may pass the end, and a switch out there must not reach back into the run.
    const { edges, cells } = cutAt(times, [...(find?.(times) ?? []).filter((time) => time < end), end]);
    const rules = Array.from({ length: count }, (): [number, number][] | undefined => undefined);
    cells.forEach((cell, i) => {
      const isWhole = cell !== cells[i - 1] && cell !== cells[i + 1];
      if ((isSlow && isWhole) || edges[i] >= end) return;
      const index = Math.floor(cell / parts);
      const width = edges[i + 1] - edges[i];
      const share = width / Math.min(step, end - times[index * parts]);
      const rule = (rules[index] ??= []);
      points.forEach((point, k) => rule.push([edges[i] + point * width, share * weights[k]]));
    });
    return rules;
  };

  let [first, rules] = [0, rulesFrom(0)];
  return () => {
    if (clock.level >= first + rules.length) [first, rules] = [clock.level, rulesFrom(clock.level)];
    return rules[clock.level - first];
  };
}
