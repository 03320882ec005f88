import { brief, InputError, type Context } from "@lotka/model";
import type { Problem } from "../../problem.ts";
import type { Nodes } from "../upwind/nodes.ts";

const MOST_ITERATIONS = 200;
const RESCALE = 1e100;

/**
 * The discrete Euler-Lotka equation of each trait: S(rate) = SUM da birth_j/(c_1 ... c_j) = 1, where
 * c_j = 1 + da (death_j + rate) must stay above 0.
 */
export class Eigenproblem {
  /** The roots, once `solve` has run. */
  readonly fitness: Float64Array;
  /** For each trait, the rate at which some c_j is 0. */
  readonly bounds: Float64Array;
  /** The derivative of the last `logOffspring`. */
  slope = 0;
  readonly #problem: Problem;
  readonly #nodes: Nodes;

  constructor(problem: Problem, nodes: Nodes) {
    const { traits, ageCells, ageStep } = problem;
    this.#problem = problem;
    this.#nodes = nodes;
    this.fitness = new Float64Array(traits.length);
    this.bounds = traits.map((_, k) => {
      let least = Infinity;
      for (let at = k * ageCells; at < (k + 1) * ageCells; at++) least = Math.min(least, nodes.deaths[at]);
      return -(1 + least) / ageStep;
    });
  }

  async solve(context: Context): Promise<this> {
    for (let k = 0; k < this.fitness.length; k++) {
      this.fitness[k] = this.#root(k, k > 0 ? Math.max(this.fitness[k - 1], this.bounds[k] / 2) : 0);
      await context.pause();
    }
    return this;
  }

  /** ln S. */
  logOffspring(k: number, rate: number): number {
    const { ageCells, ageStep } = this.#problem;
    const { births, deaths, birthEnds } = this.#nodes;
    const diagonal = 1 + ageStep * rate;
    let alive = 1;
    let age = 0;
    let sum = 0;
    let moment = 0;
    let logScale = 0;
    for (let at = k * ageCells, end = at + birthEnds[k]; at < end; at++) {
      const kept = 1 / (diagonal + deaths[at]);
      alive *= kept;
      age += kept;
      sum += births[at] * alive;
      moment += births[at] * alive * age;
      if (alive > RESCALE || (sum === 0 && alive < 1 / RESCALE)) {
        logScale += Math.log(alive);
        sum /= alive;
        moment /= alive;
        alive = 1;
      }
    }
    this.slope = (-ageStep * moment) / sum;
    return logScale + Math.log(sum);
  }

  /** The dual eigenvector, which is 1 at age 0. The entry of node j holds its value at node j - 1. */
  dual(): Float64Array {
    const { ageCells, ageStep } = this.#problem;
    const { births, deaths, birthEnds } = this.#nodes;
    const dual = new Float64Array(births.length);
    this.fitness.forEach((rate, k) => {
      let value = 0;
      for (let at = k * ageCells + birthEnds[k] - 1; at >= k * ageCells; at--) {
        dual[at] = value = (value + births[at]) / (1 + ageStep * rate + deaths[at]);
      }
    });
    return dual;
  }

  /** Newton's method on ln S, going at most half way to the bound. */
  #root(k: number, guess: number): number {
    const { traits, counters } = this.#problem;
    let rate = guess;
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      const residual = this.logOffspring(k, rate);
      counters.iterations++;
      rate = Math.max(rate - residual / this.slope, (rate + this.bounds[k]) / 2);
      if (Math.abs(residual) < 1e-8) return rate;
    }
    throw new InputError({
      key: "grid.age",
      message:
        `is too coarse for the births: at x = ${brief(traits[k])} the scheme paper has no positive stable profile. ` +
        "Use more cells, or the scheme fitted",
    });
  }
}
