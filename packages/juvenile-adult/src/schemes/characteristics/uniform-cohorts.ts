import { phi } from "@lotka/core-numerics/phi";
import type { Cohorts } from "./cohorts.ts";
import type { Rate, Sample } from "./rate.ts";
import { survivalOf } from "./survival.ts";

/**
 * Cohorts whose rates are the same at every age, at a cost per step that does not grow with their count.
 * The elders, who were there at the last census, share one survival factor; those born since share one sum.
 * A new census is taken when the last elder has matured. Nothing is subtracted, so a crash keeps its digits.
 */
export class UniformCohorts implements Cohorts {
  updates = 0;
  readonly #step: number;
  readonly #mortality: Rate;
  readonly #consumption: Rate;
  /** The numbers at the census, and the sum of the first j of them. */
  readonly #census: Float64Array;
  readonly #censusBelow: Float64Array;
  /** For each step since the census: its recruits, and the share of older cohorts that survived it. */
  readonly #recruits: Float64Array;
  readonly #survivals: Float64Array;
  #stepsSinceCensus = 0;
  #elderSurvival = 1;
  #young = 0;
  #newbornSurvival = 1;

  constructor(numbers: Float64Array, step: number, mortality: Rate, consumption: Rate) {
    this.#step = step;
    this.#mortality = mortality;
    this.#consumption = consumption;
    this.#census = numbers;
    this.#censusBelow = new Float64Array(numbers.length + 1);
    this.#recruits = new Float64Array(numbers.length);
    this.#survivals = new Float64Array(numbers.length);
    this.#startFromCensus();
  }

  total(): number {
    return (
      this.#young + this.#elderSurvival * this.#censusBelow[this.#census.length - this.#stepsSinceCensus]
    );
  }

  numbers(): Float64Array {
    const numbers = new Float64Array(this.#census.length);
    this.#countInto(numbers);
    return numbers;
  }

  grazing(resource: number): number {
    return this.#consumption.at(resource, 0) * this.total();
  }

  age(resource: number, time: number): number {
    return this.#age(this.#mortality.at(resource, time));
  }

  ageAlong(course: readonly Sample[]): number {
    return this.#age(this.#mortality.along(course));
  }

  #age(mortality: number): number {
    const hazard = this.#step * mortality;
    this.#newbornSurvival = phi(-hazard);
    const survival = survivalOf(hazard, this.#newbornSurvival);
    const oldest = this.#census[this.#census.length - 1 - this.#stepsSinceCensus] * this.#elderSurvival;
    this.#survivals[this.#stepsSinceCensus] = survival;
    this.#elderSurvival *= survival;
    this.#young *= survival;
    return (oldest * survival) / this.#newbornSurvival;
  }

  recruit(births: number): void {
    const recruits = births * this.#newbornSurvival;
    this.#recruits[this.#stepsSinceCensus++] = recruits;
    this.#young += recruits;
    this.updates++;
    if (this.#stepsSinceCensus < this.#census.length) return;
    this.#countInto(this.#census);
    this.#startFromCensus();
  }

  #countInto(numbers: Float64Array): void {
    const born = this.#stepsSinceCensus;
    for (let j = born; j < numbers.length; j++) numbers[j] = this.#census[j - born] * this.#elderSurvival;
    for (let j = 0, survival = 1; j < born; j++) {
      numbers[j] = this.#recruits[born - 1 - j] * survival;
      survival *= this.#survivals[born - 1 - j];
    }
  }

  #startFromCensus(): void {
    const census = this.#census;
    for (let j = 0; j < census.length; j++) this.#censusBelow[j + 1] = this.#censusBelow[j] + census[j];
    this.#stepsSinceCensus = 0;
    this.#elderSurvival = 1;
    this.#young = 0;
    this.updates += census.length;
  }
}
