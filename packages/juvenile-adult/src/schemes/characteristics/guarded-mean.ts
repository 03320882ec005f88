import { compile, type Guarded, type Tree } from "@lotka/formula";
import type { Formula } from "@lotka/model";

/** Holds `tree`, a mean of `formula`, to its range. The formula's own value within the run decides on a refusal. */
export function guardedMean(formula: Formula, tree: Tree, end: number): Guarded {
  const { min, max } = formula;
  let pointwise: ((...place: number[]) => number) | undefined;
  return {
    tree,
    min,
    max,
    outside(value, { a = 0, r, t }) {
      pointwise ??= compile(formula, ["a", "r", "t"]);
      const checked = pointwise(a, r, Math.min(t, end));
      return Number.isFinite(value) ? Math.min(max, Math.max(min, value)) : checked;
    },
  };
}
