import { brief, type Context } from "@lotka/model";
import { mutationReach, type Problem } from "../problem.ts";
import { largest, type Census } from "./census.ts";
import type { Moments } from "./fields.ts";

/** Whether the second differences around a cell disagree by more than their size and by enough to matter. */
function isRough(values: Float64Array, cell: number): boolean {
  const curvatures: number[] = [];
  for (let k = Math.max(1, cell - 1); k <= Math.min(values.length - 2, cell + 2); k++) {
    curvatures.push(values[k + 1] - 2 * values[k] + values[k - 1]);
  }
  const [least, most] = [Math.min(...curvatures), Math.max(...curvatures)];
  return most - least > Math.max(1, 0.95 * Math.max(-least, most), 1e-9 * Math.abs(values[cell]));
}

/** Warns where splines through the nodes cannot be trusted, and coarser runs would not show it. */
export function warnOfTraitGrid(problem: Problem, census: Census, moments: Moments, context: Context): void {
  const { scenario, traits, traitStep, mutantShare, epsilon } = problem;
  const { logTotals } = census;
  const cells = traits.length - 1;
  const cell = Math.min(cells - 1, Math.floor((moments.dominantTrait - traits[0]) / traitStep));
  const top = largest(logTotals);
  const reach = mutationReach(scenario);
  const atEdge = [0, 1, cells - 1, cells].some((k) => logTotals[k] > top - 3);
  if (mutantShare > 0 && reach < 1 && atEdge) {
    context.warn(
      `The population reaches an edge of domain.x, where mutants are lost within ${brief(reach * traitStep, 3)} ` +
        "of it. The trait cells are wider, so the results converge slowly and their error bars may be too narrow. " +
        `Widen domain.x, or raise grid.trait towards ${brief(Math.ceil(cells / reach), 3)}.`,
    );
  } else if (isRough(logTotals, cell)) {
    context.warn(
      `The trait grid does not resolve the peak near x = ${brief(moments.dominantTrait, 4)}, so its place and width ` +
        "may be wrong. Raise grid.trait. If a rate has a jump or kink in x there, smooth it or end domain.x there.",
    );
  }
  if (Math.abs(top) * Number.EPSILON > 1e-2) {
    context.warn(
      `With epsilon = ${brief(epsilon)} the logarithm of the density is too large for double precision, ` +
        "so round-off may distort the peak. Use a larger epsilon or an earlier end.",
    );
  }
}
