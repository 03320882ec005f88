import { brief, cellAxis, checkLimits, stepCount, timeAxis, type Cost, type Scheme } from "@lotka/model";
import { problemOf } from "../../problem.ts";
import type { Scenario } from "../../scenario.ts";
import { acrossPulse, fewestToResolve, moreCells, narrowPulses, warnOfPulses } from "../narrow-pulses.ts";
import { stepperOf } from "../stepper-of.ts";
import { tiedAxis } from "../tied-axis.ts";
import { warnOfJumps } from "../warn-of-jumps.ts";
import { NodalPopulation } from "./population.ts";

function stepsOf({ time, maturationAge, grid }: Scenario): number {
  return stepCount(time.end, time.step ?? maturationAge / grid.age);
}

function costOf(scenario: Scenario): Cost {
  const steps = stepsOf(scenario);
  return { bytes: 8 * 24 * scenario.grid.age, steps, work: 3 * steps * (10 + scenario.grid.age) };
}

/** The thesis's scheme: central differences in age and linearly implicit Crank-Nicolson steps. Order 2. */
export const paper: Scheme<Scenario> = {
  name: "paper",
  description:
    "The thesis's linearly implicit Crank-Nicolson scheme with central differences. Second order on smooth data; not positive.",
  order: 2,
  resolve(scenario) {
    // The search for pulses is long in a run that is far past the limits.
    checkLimits(costOf(scenario));
    const { grid, time, maturationAge } = scenario;
    const steps = stepsOf(scenario);
    const found = narrowPulses(scenario);
    const fewest = (along: "a" | "t", span: number): number =>
      fewestToResolve(
        found.filter((pulse) => pulse.along === along),
        acrossPulse,
        span,
      );
    const axes =
      time.step === undefined
        ? [tiedAxis(grid.age, fewestToResolve(found, acrossPulse, maturationAge))]
        : [
            cellAxis({ name: "age", order: 2, count: grid.age, minimum: fewest("a", maturationAge) }),
            { ...timeAxis({ end: time.end, count: steps, order: 2 }), minimum: fewest("t", time.end) },
          ];
    return { axes, step: time.end / steps };
  },
  cost: costOf,
  start(scenario, _, context) {
    const { grid, time, maturationAge } = scenario;
    const step = time.end / stepsOf(scenario);
    const problem = problemOf(scenario);
    const population = new NodalPopulation(problem, { cells: grid.age, step }, context);
    warnOfJumps(problem, { end: time.end, cutsCells: false }, context);
    const found = narrowPulses(scenario);
    const axes = {
      a: { spacing: maturationAge / grid.age, remedy: moreCells(maturationAge) },
      t: { spacing: step, remedy: (spacing: number) => `a time.step of about ${brief(spacing, 2)}` },
    };
    for (const [along, axis] of Object.entries(axes)) {
      warnOfPulses(
        found.filter((pulse) => pulse.along === along),
        { reach: acrossPulse, ...axis },
        context,
      );
    }
    return stepperOf(population, scenario.manufactured);
  },
};
