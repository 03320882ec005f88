import type { Formula } from "@lotka/model";
import { cellKernel, type CellKernel } from "./cell-kernel.ts";
import type { Clock } from "./clock.ts";
import type { Sample } from "./rate.ts";
import { stepRules, type StepRule } from "./step-rules.ts";

/** A rate in each age cell. Each call overwrites the values of the last. */
export class CellRate {
  readonly #values: Float64Array;
  readonly #overStep: Float64Array;
  readonly #overCourse: Float64Array;
  readonly #kernel: CellKernel;
  readonly #rule?: () => StepRule | undefined;
  /** The r and t of the values. */
  readonly #scalars = Float64Array.of(NaN, NaN);
  readonly #readsResource: boolean;
  readonly #readsTime: boolean;

  constructor(formula: Formula, clock: Clock, edges: Float64Array) {
    this.#values = new Float64Array(edges.length - 1);
    this.#overStep = this.#values.slice();
    this.#overCourse = this.#values.slice();
    this.#kernel = cellKernel(formula, this.#values, clock.end, edges);
    this.#rule = stepRules(formula, clock);
    this.#readsResource = formula.reads("r");
    this.#readsTime = formula.reads("t");
  }

  /** At a time within the clock's step. If the rate switches or swings, its mean over the step stands in. */
  at(resource: number, time: number): Float64Array {
    const rule = this.#rule?.();
    if (rule) return this.#meanOver(rule, resource);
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

  #meanOver(rule: StepRule, resource: number): Float64Array {
    const mean = this.#overStep.fill(0);
    this.#scalars[0] = resource;
    for (const [time, weight] of rule) {
      this.#scalars[1] = time;
      this.#kernel(this.#scalars);
      addTo(mean, weight, this.#values);
    }
    return mean;
  }
}

function addTo(sums: Float64Array, weight: number, values: Float64Array): void {
  for (let j = 0; j < sums.length; j++) sums[j] += weight * values[j];
}
