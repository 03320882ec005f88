import { cellAxis, checkLimits, timeAxis, type Scheme } from "@lotka/model";
import { compileProblem, parentCells, timeSteps } from "../../problem.ts";
import type { Scenario } from "../../scenario.ts";
import { Cohorts } from "./cohorts.ts";
import { LAYER_LIFETIMES, longStepsAfter } from "./layer.ts";
import { MutationStepper } from "./mutation-stepper.ts";
import { SelectionStepper } from "./selection-stepper.ts";

function longStepCount(scenario: Scenario): number {
  if (scenario.mutation.share === 0) return 0;
  return longStepsAfter(scenario, LAYER_LIFETIMES * scenario.grid.age)?.count ?? 0;
}

/**
 * Cohorts move exactly along characteristics, with weights fitted to the true stable age profile, so no error in
 * the fitness is left for t/epsilon to magnify. Positive, asymptotic preserving, and second order in age and time.
 */
export const fitted: Scheme<Scenario> = {
  name: "fitted",
  description:
    "Cohorts move along characteristics with weights fitted to the stable age profile: second order, for every epsilon.",
  order: 2,
  resolve(scenario) {
    const { grid, mutation, time } = scenario;
    if (mutation.share > 0) checkLimits({ steps: timeSteps(scenario) });
    const axes = [
      cellAxis({ name: "age", order: 2, count: grid.age, minimum: 1 }),
      cellAxis({ name: "trait", order: mutation.share > 0 ? 3 : 4, count: grid.trait, minimum: 3 }),
    ];
    if (longStepCount(scenario) > 0)
      axes.push(timeAxis({ end: time.end, count: timeSteps(scenario), order: 2 }));
    return { axes };
  },
  cost(scenario) {
    const { grid, mutation, time, epsilon, domain } = scenario;
    const longSteps = longStepCount(scenario);
    const lifetimes = time.end / epsilon / domain.a[1];
    const allTheWay = mutation.share > 0 && longSteps === 0;
    const shifts = grid.age * (allTheWay ? lifetimes : Math.min(lifetimes, LAYER_LIFETIMES));
    const parents = parentCells(scenario);
    const inheritance = parents > 0 ? 300 + 100 * parents : 30;
    const perTrait = 500 * grid.age + (shifts + 5 * longSteps) * (grid.age + inheritance);
    return {
      bytes: 8 * (grid.trait + 1) * (14 * grid.age + 3 * parents + 60),
      steps: shifts + longSteps,
      work: (grid.trait + 1) * (perTrait + 3 * longSteps * parents ** 2),
    };
  },
  async start(scenario, _resolution, context) {
    const problem = compileProblem(scenario);
    const cohorts = await Cohorts.of(problem, context);
    return new (problem.mutantShare > 0 ? MutationStepper : SelectionStepper)(problem, context, cohorts);
  },
};
