import { mayJump } from "@lotka/formula";
import type { Formula } from "@lotka/model";
import type { Problem } from "../problem.ts";
import type { Span } from "./decay-mesh.ts";

/**
 * The age cells, for integrals of these formulas. The tolerance falls with the fourth power of the spacing, so it
 * stays below the scheme's own error, and runs on other grids show what is left of it.
 */
export function ageSpan({ scenario, maxAge, ageCells }: Problem, formulas: readonly Formula[]): Span {
  const cells = Math.max(ageCells, scenario.grid.trait);
  return {
    from: 0,
    to: maxAge,
    cells: ageCells,
    tolerance: Math.min(1e-5, Math.max(1e-10, 0.2 / cells ** 4)),
    abrupt: formulas.some(({ tree }) => mayJump(tree, "a")),
  };
}
