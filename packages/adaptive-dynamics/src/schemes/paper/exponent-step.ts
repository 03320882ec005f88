import { BandedMatrix } from "@lotka/core-numerics/banded-matrix";
import type { Problem } from "../../problem.ts";
import type { KernelNodes } from "../upwind/kernel-nodes.ts";
import type { Eigenproblem } from "./eigenproblem.ts";

const MOST_ITERATIONS = 200;

/**
 * The monotone implicit step of the exponent u with mutation: v = u + dt rate, where each rate solves
 * ln(1 - m + m SUM W exp(-z p)) + ln S(rate) = 0 and p is the difference quotient of v on the parent's side.
 * In this logarithmic form Newton's method needs a few iterations for any dt.
 */
export class ExponentStep {
  /** The solution of the last step, and the first guess of the next. */
  readonly rates: Float64Array;
  readonly #problem: Problem;
  readonly #eigenproblem: Eigenproblem;
  readonly #kernel: KernelNodes;
  readonly #step: number;
  readonly #matrix: BandedMatrix;
  readonly #residuals: Float64Array;

  constructor(problem: Problem, eigenproblem: Eigenproblem, kernel: KernelNodes, step: number) {
    this.#problem = problem;
    this.#eigenproblem = eigenproblem;
    this.#kernel = kernel;
    this.#step = step;
    this.rates = eigenproblem.fitness.slice();
    this.#matrix = new BandedMatrix(this.rates.length, 1);
    this.#residuals = new Float64Array(this.rates.length);
  }

  /** Finds the rates for these exponents. Returns whether it converged. */
  solve(exponents: Float64Array): boolean {
    const { rates } = this;
    const { bounds } = this.#eigenproblem;
    const moves = this.#residuals;
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      this.#problem.counters.iterations++;
      this.#matrix.clear();
      let worst = 0;
      for (let k = 0; k < rates.length; k++) {
        moves[k] = this.#linearise(k, exponents);
        worst = Math.max(worst, Math.abs(moves[k]));
      }
      if (!this.#matrix.factor()) return false;
      this.#matrix.solve(moves);
      for (let k = 0; k < rates.length; k++)
        rates[k] = Math.max(rates[k] - moves[k], (rates[k] + bounds[k]) / 2);
      // The move just made squares this residual, which the profile step needs to be far below epsilon/dt.
      if (worst < 1e-9) return true;
    }
    return false;
  }

  /** Fills one row of the Jacobian, and returns its residual. */
  #linearise(k: number, exponents: Float64Array): number {
    const { traitStep, mutantShare } = this.#problem;
    const { sizes, weights } = this.#kernel;
    const { rates } = this;
    const last = rates.length - 1;
    const below = k > 0 ? this.#quotient(k - 1, exponents) : 0;
    const above = k < last ? this.#quotient(k, exponents) : 0;
    let top = mutantShare < 1 ? 0 : -Infinity;
    for (let l = 0; l < sizes.length; l++) top = Math.max(top, -sizes[l] * (sizes[l] > 0 ? below : above));
    let sum = mutantShare < 1 ? (1 - mutantShare) * Math.exp(-top) : 0;
    let fromBelow = 0;
    let fromAbove = 0;
    for (let l = 0; l < sizes.length; l++) {
      const term = weights[l] * Math.exp(-sizes[l] * (sizes[l] > 0 ? below : above) - top);
      sum += term;
      if (sizes[l] > 0) fromBelow += term * sizes[l];
      else fromAbove -= term * sizes[l];
    }
    const scale = this.#step / (traitStep * sum);
    if (k > 0) this.#couple(k, k - 1, scale * fromBelow);
    if (k < last) this.#couple(k, k + 1, scale * fromAbove);
    const logOffspring = this.#eigenproblem.logOffspring(k, rates[k]);
    this.#matrix.add(k, k, this.#eigenproblem.slope);
    return top + Math.log(sum) + logOffspring;
  }

  #couple(k: number, neighbour: number, weight: number): void {
    this.#matrix.add(k, neighbour, weight);
    this.#matrix.add(k, k, -weight);
  }

  #quotient(cell: number, exponents: Float64Array): number {
    const rise =
      exponents[cell + 1] - exponents[cell] + this.#step * (this.rates[cell + 1] - this.rates[cell]);
    return rise / this.#problem.traitStep;
  }
}
