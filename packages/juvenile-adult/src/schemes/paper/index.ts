import { cellAxis, stepCount, timeAxis, type Scheme } from "@lotka/model";
import { problemOf } from "../../problem.ts";
import type { Scenario } from "../../scenario.ts";
import { stepperOf } from "../stepper-of.ts";
import { tiedAxis } from "../tied-axis.ts";
import { warnOfJumps } from "../warn-of-jumps.ts";
import { NodalPopulation } from "./population.ts";

function stepsOf({ time, maturationAge, grid }: Scenario): number {
  return stepCount(time.end, time.step ?? maturationAge / grid.age);
}

/** The thesis's scheme: central differences in age and linearly implicit Crank-Nicolson steps. Order 2. */
export const paper: Scheme<Scenario> = {
  name: "paper",
  description:
    "The thesis's linearly implicit Crank-Nicolson scheme with central differences. Second order on smooth data; not positive.",
  order: 2,
  resolve(scenario) {
    const { grid, time } = scenario;
    const steps = stepsOf(scenario);
    const axes =
      time.step === undefined
        ? [tiedAxis(grid.age)]
        : [
            cellAxis({ name: "age", order: 2, count: grid.age, minimum: 1 }),
            timeAxis({ end: time.end, count: steps, order: 2 }),
          ];
    return { axes, step: time.end / steps };
  },
  cost(scenario) {
    const steps = stepsOf(scenario);
    return { bytes: 8 * 24 * scenario.grid.age, steps, work: 3 * steps * (10 + scenario.grid.age) };
  },
  start(scenario, _, context) {
    const problem = problemOf(scenario);
    warnOfJumps(problem, scenario.time.end, ["r", "a", "t"], context);
    const grid = { cells: scenario.grid.age, step: scenario.time.end / stepsOf(scenario) };
    return stepperOf(new NodalPopulation(problem, grid, context), scenario.manufactured);
  },
};
