import type { Formula } from "@lotka/model";
import { cellKernel, type CellKernel } from "./cell-kernel.ts";
import type { Clock } from "./clock.ts";
import { stepCuts } from "./step-cuts.ts";

/** A point of a quadrature rule along the resource's course through one step. The weights sum to 1. */
export interface Sample {
  readonly resource: number;
  readonly time: number;
  readonly weight: number;
}

/** A rate in each age cell, or one value if it is given no cells. Each call overwrites the values of the last. */
export class Rate {
  readonly #values: Float64Array;
  readonly #overPieces: Float64Array;
  readonly #overCourse: Float64Array;
  readonly #kernel: CellKernel;
  readonly #cuts?: () => readonly number[] | undefined;
  /** The r and t of the values. */
  readonly #scalars = Float64Array.of(NaN, NaN);
  readonly #readsResource: boolean;
  readonly #readsTime: boolean;

  constructor(formula: Formula, clock: Clock, edges?: Float64Array) {
    this.#values = new Float64Array(edges ? edges.length - 1 : 1);
    this.#overPieces = this.#values.slice();
    this.#overCourse = this.#values.slice();
    this.#kernel = cellKernel(formula, this.#values, clock.end, edges);
    this.#cuts = stepCuts(formula.tree, clock);
    this.#readsResource = formula.reads("r");
    this.#readsTime = formula.reads("t");
  }

  /** At a time within the clock's step. If the rate switches during that step, its mean over the step stands in. */
  at(resource: number, time: number): Float64Array {
    const cuts = this.#cuts?.();
    if (cuts) return this.#meanOver(cuts, resource);
    const scalars = this.#scalars;
    const level = this.#readsResource ? resource : 0;
    if (this.#readsTime || level !== scalars[0]) {
      scalars[0] = level;
      scalars[1] = time;
      this.#kernel(scalars);
    }
    return this.#values;
  }

  along(course: readonly Sample[]): Float64Array {
    const mean = this.#overCourse.fill(0);
    for (const { resource, time, weight } of course) addTo(mean, weight, this.at(resource, time));
    return mean;
  }

  #meanOver(cuts: readonly number[], resource: number): Float64Array {
    const mean = this.#overPieces.fill(0);
    const span = cuts[cuts.length - 1] - cuts[0];
    this.#scalars[0] = resource;
    for (let k = 1; k < cuts.length; k++) {
      this.#scalars[1] = (cuts[k - 1] + cuts[k]) / 2;
      this.#kernel(this.#scalars);
      addTo(mean, (cuts[k] - cuts[k - 1]) / span, this.#values);
    }
    return mean;
  }
}

function addTo(sums: Float64Array, weight: number, values: Float64Array): void {
  for (let j = 0; j < sums.length; j++) sums[j] += weight * values[j];
}
