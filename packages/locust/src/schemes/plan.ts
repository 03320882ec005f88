import { cellAxis, checkLimits, stepCount, timeAxis, type Cost, type Resolution } from "@lotka/model";
import { averaged } from "../averaged.ts";
import { problemOf, type Problem } from "../problem.ts";
import { compileLevels, rateBytes } from "../rates/level.ts";
import type { Scenario } from "../scenario.ts";
import { drainCeiling, fastestDrain, type DrainRule } from "../step-bounds.ts";

/** What the planning of a run needs to know of its scheme. */
export interface Method {
  /** In age and in time. Both schemes have order 2 in space. */
  readonly order: number;
  readonly drain: DrainRule;
  /** The copies of the state and the time levels of the rates that it holds. */
  readonly states: number;
  readonly levels: number;
  /** Whether it takes cell means where the centres would misrepresent the cells. */
  readonly averages: boolean;
}

const SAFETY = 0.9;
const PROBES = 200;

function bytesOf(problem: Problem, { states, levels }: Method): number {
  const { cells, ages, places, x, y } = problem;
  // One more state for the result, and two stages to read it and to compare it with a manufactured one.
  const values = (states + 1.5) * cells + 4 * places + 64 * ages + 200 * (x.cells + y.cells);
  return 8 * values + rateBytes(problem, levels);
}

/** The problem as the method samples it. */
export function problemFor(scenario: Scenario, method: Method): Problem {
  const problem = problemOf(scenario);
  checkLimits({ bytes: bytesOf(problem, method) });
  return method.averages ? averaged(problem) : problem;
}

function probe(problem: Problem, method: Method): number {
  const level = compileLevels(problem)();
  const count = level.varying.length > 0 ? PROBES : 0;
  const ceilings = Array.from({ length: count + 1 }, (_, k) => {
    const time = (problem.end * k) / PROBES;
    return { time, ceiling: drainCeiling(problem, level.moveTo(time), method.drain) };
  });
  let fastest = 0;
  for (const { time, ceiling } of ceilings.sort((a, b) => b.ceiling - a.ceiling))
    if (ceiling > fastest) fastest = fastestDrain(problem, level.moveTo(time), method.drain, fastest);
  return fastest;
}

const probed = new WeakMap<Scenario, number>();

/** The inverse of the step bound's least value at the times probed. Steppers check every other time. */
function fastestOverRun(scenario: Scenario, method: Method): number {
  const fastest = probed.get(scenario) ?? probe(problemFor(scenario, method), method);
  probed.set(scenario, fastest);
  return fastest;
}

export function fewestSteps(scenario: Scenario, method: Method): number {
  return stepCount(scenario.time.end, 1 / fastestOverRun(scenario, method));
}

export function resolve(scenario: Scenario, method: Method): Resolution {
  const { grid, time } = scenario;
  const { order } = method;
  const count = stepCount(time.end, time.step ?? SAFETY / fastestOverRun(scenario, method));
  const space = (["x", "y"] as const).flatMap((name) => {
    const cells = grid[name];
    return cells ? cellAxis({ name, order: 2, count: cells, minimum: 1 }) : [];
  });
  return {
    axes: [
      cellAxis({ name: "age", order, count: grid.age, minimum: 3 }),
      ...space,
      timeAxis({ end: time.end, count, order }),
    ],
    step: time.end / count,
  };
}

export function stepsOf({ time }: Scenario, { step = time.end }: Resolution): number {
  return Math.round(time.end / step);
}

export function cost(scenario: Scenario, method: Method, steps: number): Cost {
  const problem = problemOf(scenario);
  return { bytes: bytesOf(problem, method), steps, work: problem.cells * steps };
}
