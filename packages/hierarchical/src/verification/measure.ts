import { errorNorms } from "@lotka/core-numerics/error-norms";
import type { Errors, Lab, Study } from "@lotka/harness";
import { compile } from "@lotka/formula";
import type { Overrides, RunResult } from "@lotka/model";
import { largestSize, seriesFrom } from "@lotka/model/measure";
import { ratesOf } from "../rates.ts";
import type { Scenario } from "../scenario.ts";

/** Outputs as functions of time. */
export type Solution = Readonly<Record<string, (time: number) => number>>;

export function resolution(cells: number, stepsPerTime: number): Overrides {
  return { "grid.x": cells, "time.step": 1 / stepsPerTime };
}

/** Levels that halve cells and step together, from these on. */
export function halvings(cells: number, stepsPerTime: number, count: number = 4): Study["levels"] {
  return Array.from({ length: count }, (_, level) => ({
    h: 1 / (cells * 2 ** level),
    set: resolution(cells * 2 ** level, stepsPerTime * 2 ** level),
  }));
}

/** The largest relative error of each output over the reported times after the start. */
export function seriesErrors(run: RunResult, solution: Solution): Errors {
  const { t } = run.series;
  return Object.fromEntries(
    Object.entries(solution).map(([name, exact]) => [
      name,
      largestSize(seriesFrom(run, name, t[1]).map((value, i) => value / exact(t[i + 1]) - 1)),
    ]),
  );
}

export function atTime(solution: Solution, time: number): Record<string, number> {
  return Object.fromEntries(Object.entries(solution).map(([name, exact]) => [name, exact(time)]));
}

/** The norms of the density's error at the end, and its largest error over all steps. */
export function densityErrors(run: RunResult, lab: Lab): Errors {
  const scenario = lab.check({ data: run.scenario }).scenario as Scenario;
  const { exact } = ratesOf(scenario);
  if (!exact) throw new RangeError("The scenario has no exact density.");
  const density = compile(exact, ["x", "t"]);
  const { axes, values } = run.fields.density;
  const expected = axes[0].values.map((x) => density(x, scenario.time.end));
  return { ...errorNorms(values, expected), maxError: run.summary.maxError };
}
