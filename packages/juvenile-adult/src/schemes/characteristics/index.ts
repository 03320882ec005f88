import { breakpoints } from "@lotka/formula";
import { checkLimits, stepCount, type Cost, type Scheme } from "@lotka/model";
import { dependsOnAge, formulasOf, problemOf, ratesOf } from "../../problem.ts";
import type { Scenario } from "../../scenario.ts";
import {
  acrossPulse,
  fewestToResolve,
  moreCells,
  narrowPulses,
  warnOfPulses,
  type Reach,
} from "../narrow-pulses.ts";
import { stepperOf } from "../stepper-of.ts";
import { tiedAxis } from "../tied-axis.ts";
import { warnOfJumps } from "../warn-of-jumps.ts";
import { MOST_PARTS, PARTS_ACROSS } from "./step-rules.ts";
import { CohortPopulation } from "./population.ts";

function cellsOf({ grid, maturationAge, time }: Scenario): number {
  return Math.max(grid.age, time.step === undefined ? 1 : stepCount(maturationAge, time.step));
}

function costOf(scenario: Scenario): Cost {
  const cells = cellsOf(scenario);
  const steps = stepCount(scenario.time.end, scenario.maturationAge / cells);
  const aged = scenario.manufactured !== undefined || dependsOnAge(ratesOf(scenario));
  return {
    bytes: 8 * cells * (aged ? 40 : 16),
    steps,
    work: steps * (aged ? 20 + cells : 20) + 20 * cells,
  };
}

/** Of a light pulse only the area matters, which the means over a cell, or over the parts of a step, keep. */
const reach: Reach = (pulse) => {
  if (pulse.heavy) return acrossPulse(pulse);
  return pulse.along === "a" ? Infinity : (pulse.width * MOST_PARTS) / PARTS_ACROSS;
};

/** Whether the outputs have a kink among the steps from which the end is interpolated. */
function switchesLate(scenario: Scenario, step: number): boolean {
  const { end } = scenario.time;
  const lastSteps = [Math.max(0, end - 2 * step), end + step];
  return formulasOf(problemOf(scenario)).some(({ tree }) => breakpoints(tree, "t")?.(lastSteps).length);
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
    // The search for pulses is long in a run that is far past the limits.
    checkLimits(costOf(scenario));
    const cells = cellsOf(scenario);
    const step = scenario.maturationAge / cells;
    const minimum = fewestToResolve(narrowPulses(scenario), reach, scenario.maturationAge);
    return { axes: [tiedAxis(cells, minimum)], step, kinkEvery: switchesLate(scenario, step) ? 1 : cells };
  },
  cost: costOf,
  start(scenario, _, context) {
    const { maturationAge, time } = scenario;
    const cells = cellsOf(scenario);
    const step = maturationAge / cells;
    const problem = problemOf(scenario);
    const found = narrowPulses(scenario);
    const swings = found.filter(({ along, width }) => along === "t" && width < maturationAge / 5);
    const population = new CohortPopulation(problem, cells, {
      step,
      end: time.end,
      swings,
      level: 0,
    });
    warnOfJumps(problem, { end: time.end, cutsCells: true }, context);
    warnOfPulses(found, { reach, spacing: step, remedy: moreCells(maturationAge) }, context);
    return stepperOf(population, scenario.manufactured);
  },
};
