// Cohorts along characteristics. Each node carries individuals rather than a density, so the scheme needs no
// derivative of growth, stays positive and conserves them. One pass is of second order, with an error in even
// powers; two passes, the second with half the cells and step, extrapolate to fourth order.
import type { Scheme } from "@lotka/model";
import type { Scenario } from "../../scenario.ts";
import { survey } from "../../survey.ts";
import { resolve, stepsOf } from "../resolve.ts";
import { CohortStepper } from "./stepper.ts";

/** Three nodes over both passes, of 18 columns that may be half empty. */
const BYTES_PER_CELL = 3 * 18 * 2 * 8;
/** About the most cells that merging leaves, for each initial one. */
const MERGED_CELLS = 16;

export const cohort: Scheme<Scenario> = {
  name: "cohort",
  description:
    "Numbers of individuals along characteristics, by Runge-Kutta and extrapolation, with merging.",
  order: 4,
  resolve(scenario) {
    const { outflow, abrupt } = survey(scenario);
    return resolve(scenario, outflow || abrupt ? 2 : 4);
  },
  cost(scenario, resolution) {
    const { grid, merge = true } = scenario;
    const steps = stepsOf(resolution);
    const perChange = 1 / ((resolution.step ?? 0) * survey(scenario).stiffness || 1);
    const added = merge ? Math.min(steps, MERGED_CELLS * Math.max(grid.x, perChange)) : steps;
    return { bytes: BYTES_PER_CELL * (grid.x + added), steps, work: steps * (grid.x + added / 2) };
  },
  start: (scenario, resolution, context) => new CohortStepper(scenario, stepsOf(resolution), context),
};
