import { stepCount, type Scheme } from "@lotka/model";
import { problemOf, type Problem } from "../problem.ts";
import { shapeOf } from "../rates/curve.ts";
import { breaksNearEnd, cutsStepShort } from "../rates/time-curve.ts";
import { FEWEST_CELLS, type Scenario } from "../scenario.ts";
import { Course } from "./course.ts";
import type { Method } from "./method.ts";
import { warnOfPulses } from "./warn-of-pulses.ts";
import { warnOfSwitches } from "./warn-of-switches.ts";

const ORDER = 2;
/** Columns of doubles: rates, the steady state and its search, two time levels, and the reported densities. */
const COLUMNS = 64;

/** The start of the last step, if a coefficient breaks so late that interpolation to the end must keep to that step. */
function lastSmoothLevel({
  maxAge,
  grid,
  time,
  aquatic,
  competition,
  control,
}: Scenario): number | undefined {
  const clock = { end: time.end, step: maxAge / grid.age };
  if (!cutsStepShort(clock)) return undefined;
  const late = [aquatic.growth, aquatic.capacity, competition, control.effort, control.target].some(
    ({ tree }) => breaksNearEnd(shapeOf(tree, "t", time.end), clock, 2),
  );
  return late ? Math.max(1, stepCount(time.end, clock.step) - 1) : undefined;
}

/** A scheme whose step is the age cell, so that the two are refined as one axis. */
export function gridScheme(
  { name, description }: Pick<Scheme, "name" | "description">,
  create: (problem: Problem) => Method,
): Scheme<Scenario> {
  return {
    name,
    description,
    order: ORDER,
    resolve: (scenario) => ({
      step: scenario.maxAge / scenario.grid.age,
      kinkEvery: lastSmoothLevel(scenario),
      axes: [
        {
          name: "age",
          order: ORDER,
          count: scenario.grid.age,
          minimum: FEWEST_CELLS,
          set: (count) => ({ "grid.age": count, "time.step": undefined }),
        },
      ],
    }),
    cost({ maxAge, grid, time }) {
      const steps = stepCount(time.end, maxAge / grid.age);
      // The scalar work of a step takes as long as some 100 cells, and finding the steady state as 200 steps.
      return { bytes: 8 * COLUMNS * grid.age, steps, work: (steps + 200) * (grid.age + 100) };
    },
    async start(scenario, _resolution, context) {
      const problem = await problemOf(scenario, context);
      warnOfPulses(scenario, context);
      warnOfSwitches(scenario, context);
      return new Course(problem, create(problem), context);
    },
  };
}
