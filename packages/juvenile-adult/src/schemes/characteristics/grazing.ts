import { expression } from "@lotka/formula";
import type { Formula } from "@lotka/model";
import { factorOutAge } from "../../factor-out-age.ts";
import { meansOverAge } from "../../pieces.ts";
import type { Clock } from "./clock.ts";
import { Rate } from "./rate.ts";

function dot(first: Float64Array, second: Float64Array): number {
  let sum = 0;
  for (let j = 0; j < first.length; j++) sum += first[j] * second[j];
  return sum;
}

/**
 * What cohorts eat, per unit of resource and time. Consumption is most often an appetite that depends on age
 * times a response to the resource, and one sum over the cohorts then serves every resource level.
 */
export class Grazing {
  readonly #rate: Rate;
  readonly #appetites?: Float64Array;
  #numbers: Float64Array = new Float64Array(0);
  #appetite = 0;

  constructor(consumption: Formula, clock: Clock, edges: Float64Array) {
    const terms = factorOutAge(consumption.tree);
    const means = terms?.length === 1 ? meansOverAge(terms[0].factor, edges) : undefined;
    const largest = means?.reduce((most, mean) => (mean >= 0 ? Math.max(most, mean) : NaN), 0) ?? NaN;
    if (terms && means && largest > 0 && largest < Infinity) {
      this.#appetites = means.map((mean) => mean / largest);
      this.#rate = new Rate(consumption.withTree(expression`${largest} * ${terms[0].rest}`), clock);
    } else this.#rate = new Rate(consumption, clock, edges);
  }

  /** Takes note of the cohorts' numbers, after each change. */
  weigh(numbers: Float64Array): void {
    this.#numbers = numbers;
    if (this.#appetites) this.#appetite = dot(this.#appetites, numbers);
  }

  at(resource: number): number {
    const rate = this.#rate.at(resource, 0);
    return this.#appetites ? rate[0] * this.#appetite : dot(rate, this.#numbers);
  }
}
