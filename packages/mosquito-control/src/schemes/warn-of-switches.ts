import { cellCentres, cellEdges } from "@lotka/core-numerics/grid";
import { branchOf, jumps, substitute } from "@lotka/formula";
import { brief, type Context } from "@lotka/model";
import type { Scenario } from "../scenario.ts";

const AGES = 16;
/** The totals are not known ahead, so the search spans every likely size. */
const TOTALS = cellEdges(-9, 15, 96).map((decade) => 10 ** decade);

/** The steps do not end where a total sets off a jump, so the error depends on where in its step that falls. */
export function warnOfSwitches({ maxAge, aquatic, females }: Scenario, context: Context): void {
  for (const [total, { key, tree }] of Object.entries({ p: aquatic.mortality, m: females.fecundity })) {
    if (!branchOf([tree], [total])) continue;
    const [first] = [...cellCentres(0, maxAge, AGES)].flatMap((a) =>
      jumps(substitute(tree, { a }), total, TOTALS),
    );
    if (!first) continue;
    context.warn(
      `${key} jumps at ${total} = ${brief(first.place, 4)}. If the run crosses that, it has only first order, and the ` +
        "error bars may be too narrow. Smooth the switch, as with tanh, or compare with a much finer grid.",
    );
  }
}
