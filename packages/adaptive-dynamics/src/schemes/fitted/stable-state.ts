import type { Problem } from "../../problem.ts";
import { largest, type Census } from "../../results/census.ts";
import type { Cohorts } from "./cohorts.ts";
import type { Phase } from "./phase.ts";

/**
 * The limit of the shifts without mutation, in closed form: each trait has its stable age profile and grows at
 * its fitness, from the size that has the reproductive value of its initial population.
 */
export class StableState implements Phase {
  readonly #fitness: Float64Array;
  readonly #logTotals: Float64Array;
  readonly #meanAges: Float64Array;
  readonly #contents: Float64Array;

  constructor({ traits, ageCells }: Problem, cohorts: Cohorts) {
    const { logSizes, ages, survival, fertility, initial } = cohorts;
    const contents = new Float64Array(initial.length);
    this.#fitness = cohorts.fitness;
    this.#contents = contents;
    this.#logTotals = cohorts.initialLogTotals.slice();
    this.#meanAges = new Float64Array(traits.length);
    for (let k = 0; k < traits.length; k++) {
      const [first, end] = [k * ageCells, (k + 1) * ageCells];
      const top = largest(logSizes.subarray(first, end));
      const shares = cohorts.sharesOf(k);
      let value = 0;
      let initialValue = 0;
      let stableValue = 0;
      let size = 0;
      for (let at = end - 1; at >= first; at--) {
        value = fertility[at] + (value > 0 ? survival[at] * value : 0);
        initialValue += value * initial[at];
        // A cell's size times its value is the sum of all later birth shares.
        stableValue += (at - first + 1) * shares[at - first + 1];
        contents[at] = Math.exp(logSizes[at] - top);
        size += contents[at];
      }
      for (let at = first; at < end; at++) {
        contents[at] /= size;
        this.#meanAges[k] += contents[at] * ages[at];
      }
      this.#logTotals[k] += top + Math.log((size * initialValue) / stableValue);
    }
  }

  census(fastTime: number, { logTotals, meanAges, growthRates }: Census): void {
    for (let k = 0; k < logTotals.length; k++)
      logTotals[k] = this.#logTotals[k] + this.#fitness[k] * fastTime;
    meanAges.set(this.#meanAges);
    growthRates.set(this.#fitness);
  }

  contents(): Float64Array {
    return this.#contents;
  }
}
