import { stepCount, type Scheme } from "@lotka/model";
import { dependsOnAge, problemOf, ratesOf } from "../../problem.ts";
import type { Scenario } from "../../scenario.ts";
import { stepperOf } from "../stepper-of.ts";
import { tiedAxis } from "../tied-axis.ts";
import { warnOfJumps } from "../warn-of-jumps.ts";
import { CohortPopulation } from "./population.ts";

function cellsOf({ grid, maturationAge, time }: Scenario): number {
  return Math.max(grid.age, time.step === undefined ? 1 : stepCount(maturationAge, time.step));
}

/**
 * Cohorts that move one age cell a step, with exponential survival: order 2, and positive for every step.
 * The jump that leaves a = 0 when the initial density differs from the births stays on a cell edge.
 */
export const characteristics: Scheme<Scenario> = {
  name: "characteristics",
  description:
    "Follows cohorts one age cell a step. Second order, also across jumps; positive and stable for a stiff resource.",
  order: 2,
  resolve(scenario) {
    const cells = cellsOf(scenario);
    return { axes: [tiedAxis(cells)], step: scenario.maturationAge / cells, kinkEvery: cells };
  },
  cost(scenario) {
    const cells = cellsOf(scenario);
    const steps = stepCount(scenario.time.end, scenario.maturationAge / cells);
    const aged = scenario.manufactured !== undefined || dependsOnAge(ratesOf(scenario));
    return {
      bytes: 8 * cells * (aged ? 40 : 16),
      steps,
      work: steps * (aged ? 20 + cells : 20) + 20 * cells,
    };
  },
  start(scenario, _, context) {
    const problem = problemOf(scenario);
    warnOfJumps(problem, scenario.time.end, ["r"], context);
    const population = new CohortPopulation(problem, cellsOf(scenario), scenario.time.end);
    return stepperOf(population, scenario.manufactured);
  },
};
