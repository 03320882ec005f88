import { phi } from "@lotka/core-numerics/phi";
import type { CellRate } from "./cell-rate.ts";
import type { Cohorts } from "./cohorts.ts";
import type { Grazing } from "./grazing.ts";
import type { Sample } from "./rate.ts";

/** Below this hazard in one step, the series of `passing` has 14 digits, and several times quicker. */
const SMALL = 1 / 32;

/**
 * The share of a cohort that lives through its step from a cell with the hazard x to one with the hazard y:
 * phi(-y)/phi(x). It takes the density to fall exponentially within each cell, which a steady one does.
 */
function passing(x: number, y: number): number {
  const xx = x * x;
  const yy = y * y;
  if (!(xx + yy < 2 * SMALL * SMALL)) return phi(-y) / phi(x);
  const z = (x + y) / 2 + (xx - yy) * (1 / 24 - (xx + yy) * (1 / 2880));
  const square = z * z;
  const even = square * (1 / 2 + square * (1 / 24 + square * (1 / 720)));
  const odd = z * (1 + square * (1 / 6 + square * (1 / 120 + square * (1 / 5040))));
  return 1 + (even - odd);
}

/** Cohorts whose mortality or consumption depends on age: a step visits every cell. */
export class AgedCohorts implements Cohorts {
  updates = 0;
  readonly #numbers: Float64Array;
  readonly #step: number;
  readonly #mortality: CellRate;
  readonly #grazing: Grazing;
  #newbornSurvival = 1;

  constructor(numbers: Float64Array, step: number, mortality: CellRate, grazing: Grazing) {
    this.#numbers = numbers;
    this.#step = step;
    this.#mortality = mortality;
    this.#grazing = grazing;
    grazing.weigh(numbers);
  }

  total(): number {
    const numbers = this.#numbers;
    let sum = 0;
    for (let j = 0; j < numbers.length; j++) sum += numbers[j];
    return sum;
  }

  numbers(): Float64Array {
    return this.#numbers.slice();
  }

  grazing(resource: number): number {
    return this.#grazing.at(resource);
  }

  age(resource: number, time: number): number {
    return this.#age(this.#mortality.at(resource, time));
  }

  ageAlong(course: readonly Sample[]): number {
    return this.#age(this.#mortality.along(course));
  }

  #age(mortality: Float64Array): number {
    const numbers = this.#numbers;
    const step = this.#step;
    const last = numbers.length - 1;
    const maturing = numbers[last] / phi(step * mortality[last]);
    for (let j = last; j > 0; j--)
      numbers[j] = numbers[j - 1] * passing(step * mortality[j - 1], step * mortality[j]);
    this.#newbornSurvival = phi(-step * mortality[0]);
    this.updates += numbers.length;
    return maturing;
  }

  recruit(births: number): void {
    this.#numbers[0] = births * this.#newbornSurvival;
    this.#grazing.weigh(this.#numbers);
  }
}
