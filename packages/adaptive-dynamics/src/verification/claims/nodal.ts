import { CubicSpline } from "@lotka/core-numerics/cubic-spline";
import type { RunResult } from "@lotka/model";
import { splined, type Distribution } from "../measure.ts";

/** The L1 distance of one array from another, relative to the second. */
export function relativeL1(values: Float64Array, reference: Float64Array): number {
  const sum = (of: (value: number, i: number) => number): number =>
    reference.reduce((total, value, i) => total + Math.abs(of(value, i)), 0);
  return sum((value, i) => values[i] - value) / sum((value) => value);
}

/** The order at which errors fall, between two levels a factor of 2 apart. */
export const orderOf = (coarse: number, fine: number): number => Math.log2(coarse / fine);

/** The plain ways of filling in a run's trait distribution between its nodes, which the paper compares. */
export function interpolants({
  fields,
}: RunResult): Record<"linear" | "spline" | "logSpline", Pick<Distribution, "at">> {
  const { axes, values } = fields.logTraitDistribution;
  const traits = axes[0].values;
  const cells = traits.length - 1;
  const position = (x: number): number => (cells * (x - traits[0])) / (traits[cells] - traits[0]);
  // As published, the nodal sum is what makes the total 1.
  const total = values.reduce((sum, value) => sum + Math.exp(value), 0) * (traits[1] - traits[0]);
  const shares = values.map((value) => Math.exp(value) / total);
  const logs = new CubicSpline(cells).fit(values);
  return {
    linear: {
      at(x) {
        const cell = Math.min(cells - 1, Math.floor(position(x)));
        return shares[cell] + (position(x) - cell) * (shares[cell + 1] - shares[cell]);
      },
    },
    spline: splined(traits, shares),
    logSpline: { at: (x) => Math.exp(logs.at(position(x))) / total },
  };
}
