import { compileGrid, type GridKernel, type GridLayout, type Output } from "@lotka/formula";
import { readsTime, TIME } from "./factorise.ts";

export type Allocate = (length: number) => Float64Array;

/** One factor of a rate: rows of `count` values, with the least and greatest that each column of them holds. */
export class Factor {
  readonly values: Float64Array;
  readonly low: Float64Array;
  readonly high: Float64Array;
  readonly varies: boolean;
  readonly #fill: GridKernel;

  constructor(fill: GridKernel, values: Float64Array, count: number, varies: boolean) {
    this.values = values;
    this.low = values.length === count ? values : new Float64Array(count);
    this.high = values.length === count ? values : new Float64Array(count);
    this.varies = varies;
    this.#fill = fill;
  }

  /** `moment` holds t and T. */
  sample(moment: Float64Array): void {
    const { values, low, high } = this;
    this.#fill(values, moment);
    if (low === values) return;
    low.fill(Infinity);
    high.fill(-Infinity);
    for (let row = 0; row < values.length; row += low.length) {
      for (let i = 0; i < low.length; i++) {
        low[i] = Math.min(low[i], values[row + i]);
        high[i] = Math.max(high[i], values[row + i]);
      }
    }
  }
}

/** Makes a factor for each time level that asks. One that is constant in time is sampled now, and shared. */
export function compileFactor(
  output: Output,
  { axes, count, allocate }: { axes: GridLayout["axes"]; count: number; allocate: Allocate },
): () => Factor {
  const tree = "tree" in output ? output.tree : output;
  const varies = readsTime(tree);
  const length = axes.reduce((product, { points }) => product * points.length, 1);
  const fill: GridKernel =
    tree.kind === "number" && !("tree" in output && !(tree.value >= output.min && tree.value <= output.max))
      ? (values) => void values.fill(tree.value)
      : compileGrid(output, { axes, scalars: varies ? TIME : [] });
  const create = (): Factor => new Factor(fill, allocate(length), count, varies);
  if (varies) return create;
  const shared = create();
  shared.sample(new Float64Array(0));
  return () => shared;
}
