import { errorNorms } from "@lotka/core-numerics/error-norms";
import type { Errors, Lab, Measurement, Setup } from "@lotka/harness";
import type { Field, RunResult, ScenarioData } from "@lotka/model";
import { largestSize } from "@lotka/model/measure";
import { STAGES } from "../scenario.ts";

/** The final densities of the named stages, one after another. */
export const densities = ({ fields }: RunResult, stages: readonly string[] = STAGES): number[] =>
  stages.flatMap((name) => Array.from(fields[name].values));

/** The largest relative error of the four stage totals. */
export const totalsError = ({ summary }: RunResult, exact: Readonly<Record<string, number>>): number =>
  largestSize(STAGES.map((name) => summary[name] / exact[name] - 1));

/** For each cell of a field, in order, its index along each axis. */
export function cellsOf({ axes }: Field): number[][] {
  return axes.reduce<number[][]>(
    (heads, { values }) => heads.flatMap((head) => Array.from(values, (_, index) => [...head, index])),
    [[]],
  );
}

export const offsetOf = ({ axes }: Field, cell: readonly number[]): number =>
  axes.reduce((offset, { values }, k) => offset * values.length + cell[k], 0);

/** The differences between a run and the means of a finer one over the same cells. */
export function differences(coarse: RunResult, fine: RunResult): Errors {
  const means = STAGES.flatMap((name) => {
    const [to, from] = [coarse.fields[name], fine.fields[name]];
    const ratios = from.axes.map(({ values }, k) => values.length / to.axes[k].values.length);
    const sums = Array.from(to.values, () => 0);
    cellsOf(from).forEach((cell, i) => {
      const parent = cell.map((index, k) => Math.floor(index / ratios[k]));
      sums[offsetOf(to, parent)] += (from.values[i] * to.values.length) / from.values.length;
    });
    return sums;
  });
  return errorNorms(densities(coarse), means);
}

/** That two lists agree up to rounding. */
export const agreement = (
  name: string,
  found: ArrayLike<number>,
  expected: readonly number[],
): Measurement => ({
  name,
  value: errorNorms(found, expected).max / largestSize(expected),
  atMost: 1e-11,
});

/** Runs a scenario, then another in the same steps. */
export async function runPair(lab: Lab, data: ScenarioData, other: Setup): Promise<[RunResult, RunResult]> {
  const first = await lab.run({ data });
  const step = first.series.t[first.series.t.length - 1] / first.resolution.time;
  return [first, await lab.run({ ...other, set: { ...other.set, "time.step": step } })];
}
