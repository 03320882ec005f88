import { brief, type Context } from "@lotka/model";
import { mutationReach, type Problem } from "../problem.ts";
import { largest } from "./census.ts";
import type { Moments } from "./fields.ts";

interface Outcome extends Moments {
  readonly logTotals: Float64Array;
  readonly fitness: Float64Array;
  /** The dominant trait at the start. */
  readonly origin: number;
}

/** A kink gives a fourth difference at least as large as the second differences around it. */
const ROUGH = 0.6;
/** A fourth difference of ln density that moves the spline by about 1 %. */
const HARMLESS = 0.2;

/**
 * The first node within an interval at which values bend too abruptly for a spline, and by more than `harmless`.
 * Smooth values have fourth differences far below their second ones.
 */
function roughNode(values: Float64Array, [from, to]: number[], harmless: number): number | undefined {
  const last = values.length - 3;
  const second = (k: number): number => values[k + 1] - 2 * values[k] + values[k - 1];
  const clip = (k: number): number => Math.min(last, Math.max(2, k));
  for (let k = clip(Math.floor(from)); last >= 2 && k <= clip(Math.ceil(to)); k++) {
    const [left, middle, right] = [second(k - 1), second(k), second(k + 1)];
    const size = Math.max(Math.abs(left), Math.abs(middle), Math.abs(right));
    const noise = 1e-9 * Math.abs(values[k]);
    if (Math.abs(left - 2 * middle + right) > Math.max(ROUGH * size, harmless, noise)) return k;
  }
  return undefined;
}

/** Warns where splines through the nodes cannot be trusted, and coarser runs would not show it. */
export function warnOfTraitGrid(problem: Problem, outcome: Outcome, context: Context): void {
  const { scenario, traits, traitStep, mutantShare, epsilon } = problem;
  const { logTotals, fitness, origin, dominantTrait, traitVariance } = outcome;
  const cells = traits.length - 1;
  const around = (...places: number[]): number[] =>
    [
      Math.min(...places) - 2 * Math.sqrt(traitVariance),
      Math.max(...places) + 2 * Math.sqrt(traitVariance),
    ].map((trait) => (trait - traits[0]) / traitStep);
  // With mutation, the peak remembers the traits that it has crossed.
  const visited = mutantShare > 0 ? around(origin, dominantTrait) : around(dominantTrait);
  const rough =
    roughNode(logTotals, around(dominantTrait), HARMLESS) ??
    roughNode(fitness, visited, (HARMLESS * epsilon) / scenario.time.end);
  const top = largest(logTotals);
  const reach = mutationReach(scenario);
  const atEdge = [0, 1, cells - 1, cells].some((k) => logTotals[k] > top - 3);
  if (mutantShare > 0 && reach < 1 && atEdge) {
    context.warn(
      `The population reaches an edge of domain.x, where mutants are lost within ${brief(reach * traitStep, 3)} ` +
        "of it. The trait cells are wider, so the results converge slowly and their error bars may be too narrow. " +
        `Widen domain.x, or raise grid.trait towards ${brief(Math.ceil(cells / reach), 3)}.`,
    );
  } else if (rough !== undefined) {
    context.warn(
      `The trait grid does not resolve the solution near x = ${brief(traits[rough], 4)}, so the peak's place and width ` +
        "may be off by more than their error bars. Raise grid.trait. If a rate has a jump or kink in x there, smooth it or end domain.x there.",
    );
  }
  if (Math.abs(top) * Number.EPSILON > 1e-2) {
    context.warn(
      `With epsilon = ${brief(epsilon)} the logarithm of the density is too large for double precision, ` +
        "so round-off may distort the peak. Use a larger epsilon or an earlier end.",
    );
  }
}
