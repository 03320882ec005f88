import {
  compile,
  compileColumns,
  differentiate,
  expression,
  integral,
  substitute,
  type Output,
  type Tree,
} from "@lotka/formula";
import type { Formula } from "@lotka/model";
import type { Equations } from "./problem.ts";
import type { Scenario } from "./scenario.ts";
import { byStage, STAGES, type ByStage } from "./stages.ts";

/** What makes chosen densities a solution. Arrays hold values at the cell centres until the next call. */
export interface Forcing {
  exact(t: number): ByStage<Float64Array>;
  /** The residual of each stage's equation. */
  sources(t: number): ByStage<Float64Array>;
  /** The residual of each birth law. */
  births(t: number): ByStage<number>;
}

/** Fills one column a stage from formulas in a and `scalars`. */
function stageColumns(
  outputs: ByStage<Output>,
  ages: Float64Array,
  scalars: readonly string[],
): (values: readonly number[]) => ByStage<Float64Array> {
  const kernel = compileColumns(
    STAGES.map((stage) => outputs[stage]),
    { fixed: { a: ages }, scalars },
  );
  const columns = byStage(() => new Float64Array(ages.length));
  const results = STAGES.map((stage) => columns[stage]);
  return (values) => {
    kernel(ages.length, results, [], values);
    return columns;
  };
}

export function forcingOf(scenario: Scenario, solution: ByStage<Formula>, equations: Equations): Forcing {
  const { ages, environment, control, reduced } = equations;
  const { maxAge, sexRatio } = scenario;
  const chosen = byStage((stage) => solution[stage].tree);
  const overAges = (tree: Tree): Tree => integral(tree, "a", 0, maxAge);
  const totals = byStage((stage) => compile(overAges(chosen[stage]), ["t"]));
  const emergence = compile(overAges(expression`${scenario.aquatic.emergence.tree}*${chosen.aquatic}`), [
    "t",
  ]);
  const mates = compile(overAges(expression`${scenario.males.weight.tree}*${chosen.males}`), ["t"]);
  const eggs = compile(overAges(expression`${scenario.females.fecundity.tree}*${chosen.females}`), [
    "t",
    "m",
  ]);
  const newborn = byStage((stage) => compile(substitute(chosen[stage], { a: 0 }), ["t"]));

  // Each equation is X_t + X_a = (rate - mortality) X, with a rate that is the same at all ages.
  const residuals = byStage((stage) => {
    const density = chosen[stage];
    const transport = expression`${differentiate(density, "t")} + ${differentiate(density, "a")}`;
    const rate = { aquatic: expression`rateI`, females: expression`rateF`, males: expression`rateM` }[stage];
    const residual = expression`${transport} + (${scenario[stage].mortality.tree} - ${rate})*${density}`;
    return solution[stage].withTree(residual, {});
  });
  const sources = stageColumns(residuals, ages, ["t", "p", "rateI", "rateF", "rateM"]);
  const exact = stageColumns(solution, ages, ["t"]);

  return {
    exact: (t) => exact([t]),
    sources(t) {
      const aquatic = totals.aquatic(t);
      const effort = control.clip(control.wanted(t, emergence(t)));
      const net = environment.growth.at(t) - environment.crowding.at(t) * aquatic - effort;
      const adultRate = (stage: "females" | "males"): number =>
        reduced
          ? net + reduced.exponents.aquatic - reduced.exponents[stage]
          : -environment.competition.at(t) * totals[stage](t);
      return sources([t, reduced?.aquatic ?? aquatic, net, adultRate("females"), adultRate("males")]);
    },
    births(t) {
      const adults = emergence(t);
      return {
        aquatic: newborn.aquatic(t) - eggs(t, reduced?.mates ?? mates(t)),
        females: newborn.females(t) - sexRatio * adults,
        males: newborn.males(t) - (1 - sexRatio) * adults,
      };
    },
  };
}
