import { cellMeans } from "@lotka/core-numerics/cell-means";
import {
  compile,
  compileColumns,
  mayJump,
  variable,
  type ColumnKernel,
  type Guarded,
  type Tree,
} from "@lotka/formula";
import type { Formula } from "@lotka/model";
import { replaceFactors } from "../../factor-out.ts";
import type { Clock } from "./clock.ts";
import { stepMean } from "./step-mean.ts";

const NO_COLUMNS: readonly Float64Array[] = [];

/** Holds `tree`, a mean of `formula`, to its range. The formula's own value at the place decides on a refusal. */
function guarded(formula: Formula, tree: Tree, end: number): Guarded {
  const { min, max } = formula;
  let pointwise: ((...place: number[]) => number) | undefined;
  return {
    tree,
    min,
    max,
    outside(value, { a = 0, r, t }) {
      pointwise ??= compile(formula, ["a", "r", "t"]);
      const checked = pointwise(a, r, Math.min(t, end));
      return Number.isFinite(value) ? Math.min(max, Math.max(min, value)) : checked;
    },
  };
}

/**
 * A rate in each age cell, or one value if it is given no cells. Factors in age are averaged over the cell, and
 * rough factors in time over the step, so that a jump need not fall on the grid to keep the second order.
 */
export class Rate {
  readonly #values: Float64Array;
  readonly #results: readonly Float64Array[];
  readonly #kernel: ColumnKernel;
  /** r, t and the means over the step. */
  readonly #scalars: Float64Array;
  readonly #stepMeans: (() => number)[] = [];
  readonly #readsResource: boolean;
  readonly #readsTime: boolean;
  #filled = false;

  constructor(formula: Formula, clock: Clock, edges?: Float64Array) {
    const scalars = ["r", "t"];
    const fixed: Record<string, Float64Array> = {};
    let { tree } = formula;
    if (mayJump(tree, "t")) {
      tree = replaceFactors(tree, "t", (factor) => {
        if (!mayJump(factor, "t")) return undefined;
        const name = `stepMean${this.#stepMeans.push(stepMean(factor, clock))}`;
        scalars.push(name);
        return variable(name);
      });
    }
    if (edges) {
      fixed.a = edges.subarray(1).map((edge, j) => (edges[j] + edge) / 2);
      tree = replaceFactors(tree, "a", (factor) => {
        const name = `cellMean${Object.keys(fixed).length}`;
        fixed[name] = cellMeans(compile(factor, ["a"]), edges);
        return variable(name);
      });
    }
    this.#values = new Float64Array(edges ? edges.length - 1 : 1);
    this.#results = [this.#values];
    this.#kernel = compileColumns([guarded(formula, tree, clock.end)], { fixed, scalars });
    this.#scalars = new Float64Array(scalars.length);
    this.#readsResource = formula.reads("r");
    this.#readsTime = formula.reads("t");
  }

  /** The values at a resource level, and at a time within the clock's step. The next call overwrites them. */
  at(resource: number, time: number): Float64Array {
    const scalars = this.#scalars;
    if (this.#filled && !this.#readsTime && (!this.#readsResource || resource === scalars[0]))
      return this.#values;
    scalars[0] = resource;
    scalars[1] = time;
    for (let k = 0; k < this.#stepMeans.length; k++) scalars[2 + k] = this.#stepMeans[k]();
    this.#kernel(this.#values.length, this.#results, NO_COLUMNS, scalars);
    this.#filled = true;
    return this.#values;
  }
}
