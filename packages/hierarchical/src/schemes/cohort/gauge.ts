import type { Census } from "./census.ts";
import type { Equation } from "./equation.ts";

const ratio = (part: number, whole: number): number => (part > 0 ? part / whole : 0);

/** Measures stretches of neighbouring nodes against the whole population, to judge which need their nodes. */
export class Gauge {
  readonly #equation: Equation;
  readonly #census: Census;
  readonly #population: number;
  readonly #offspring: number;
  readonly #meanSize: number;
  readonly #rates: readonly Float64Array[];
  readonly #meanRates: readonly number[];
  readonly #competes: boolean;

  constructor(equation: Equation, census: Census, time: number) {
    const { growth, mortality, fertility } = equation.rates;
    this.#equation = equation;
    this.#census = census;
    census.evaluateMotion(census.environment, time);
    this.#offspring = census.offspring(census.environment, time);
    this.#population = census.population();
    this.#meanSize = census.total(census.size) / this.#population || equation.range.largest;
    this.#rates = [census.growth, census.mortality, census.fertility];
    this.#meanRates = this.#rates.map((rate) => ratio(Math.abs(census.total(rate)), this.#population));
    this.#competes = [growth, mortality, fertility].some((rate) => rate.reads("B"));
  }

  /** As a share of the domain. */
  width(upper: number, lower: number): number {
    const { size } = this.#census;
    return Math.abs(size[upper] - size[lower]) / this.#equation.range.scale(size[upper]);
  }

  /** The largest of the stretch's shares of the individuals, of their weight and of their offspring. */
  share(upper: number, lower: number): number {
    const { up, down, competition, fertility, environment } = this.#census;
    let number = 0;
    let offspring = 0;
    for (let j = upper; j < lower; j++) {
      number += down[j] + up[j + 1];
      offspring += fertility[j] * down[j] + fertility[j + 1] * up[j + 1];
    }
    return Math.max(
      ratio(number, this.#population),
      ratio(competition[lower] - competition[upper], environment),
      ratio(offspring, this.#offspring),
    );
  }

  /** How unlike its individuals are, from 0 to about 1: in size, in the competition they meet, or in a rate. */
  contrast(upper: number, lower: number): number {
    const { size, competition, environment } = this.#census;
    const { smallest } = this.#equation.range;
    let contrast = Math.max(
      this.width(upper, lower),
      ratio(size[upper] - size[lower], size[upper] + this.#meanSize - 2 * smallest),
      this.#competes ? ratio(competition[lower] - competition[upper], environment) : 0,
    );
    for (let k = 0; k < this.#rates.length; k++) {
      const rate = this.#rates[k];
      let variation = 0;
      let largest = Math.abs(rate[lower]);
      for (let j = upper; j < lower; j++) {
        variation += Math.abs(rate[j] - rate[j + 1]);
        largest = Math.max(largest, Math.abs(rate[j]));
      }
      contrast = Math.max(contrast, ratio(variation, largest + this.#meanRates[k]));
    }
    return contrast;
  }
}
