import { cellAxis, stepCount, timeAxis, type Resolution } from "@lotka/model";
import type { Scenario } from "../scenario.ts";
import { forcingFrequency, survey } from "../survey.ts";

const STEPS_PER_SWING = 16;
const STEPS_PER_CROSSING = 12;

/** Neither scheme has a CFL limit: the step only has to resolve the run, the rates and their seasons. */
function automaticStep(scenario: Scenario): number {
  const { grid, time } = scenario;
  const { stiffness, speed, outflow } = survey(scenario);
  return Math.min(
    time.end / (2 * grid.x),
    0.5 / stiffness,
    // With outflow the error is of second order in the width of the newborns' cells.
    1 / (speed * Math.max(STEPS_PER_CROSSING, outflow ? grid.x : 0)),
    1 / (STEPS_PER_SWING * forcingFrequency(scenario)),
  );
}

export function resolve(scenario: Scenario, order: number): Resolution {
  const { grid, time } = scenario;
  const count = stepCount(time.end, time.step ?? automaticStep(scenario));
  return {
    axes: [
      cellAxis({ name: "x", order, count: grid.x, minimum: 1 }),
      timeAxis({ end: time.end, count, order }),
    ],
    step: time.end / count,
  };
}

/** The number of steps of a resolution made by `resolve`. */
export function stepsOf({ axes }: Resolution): number {
  return axes[1].count;
}
