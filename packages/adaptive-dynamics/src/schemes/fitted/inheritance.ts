import type { BandedMatrix } from "@lotka/core-numerics/banded-matrix";
import type { Problem } from "../../problem.ts";
import { parentRules, type ParentRule } from "./parent-rules.ts";

/** The least share of a trait's offspring that counts as its own, so that its logarithm stays finite. */
const LEAST_FAITHFUL = 1e-30;

/**
 * Newborns of a trait per offspring of its parents: 1 - m + m INT M(z) exp(V(x - epsilon z) - V(x)) dz, where
 * V = ln(offspring). Between nodes V is a line, bent towards the cubic as far as the limiter of that cell allows.
 * V is of size 1/epsilon, so it is handled through its differences alone.
 */
export class Inheritance {
  /** The caller's input: the rise of V across each cell. */
  readonly rises: Float64Array;
  /** From 0 for the line to 1 for the cubic. */
  readonly limiters: Float64Array;
  readonly #cells: number;
  readonly #logFaithful: number;
  readonly #rules: readonly ParentRule[];
  readonly #curvatures: Float64Array;
  readonly #terms: Float64Array;

  constructor(problem: Problem) {
    this.#cells = problem.traits.length - 1;
    this.#logFaithful = Math.log(Math.max(1 - problem.mutantShare, LEAST_FAITHFUL));
    this.#rules = parentRules(problem);
    this.rises = new Float64Array(this.#cells);
    this.limiters = new Float64Array(this.#cells);
    this.#curvatures = new Float64Array(this.#cells + 1);
    this.#terms = new Float64Array(this.#rules.reduce((count, rule) => count + rule.places.length, 0));
  }

  /** Sets the limiters from `rises`: 1 where neighbouring second differences agree, 0 where their signs differ. */
  limit(): void {
    const { rises, limiters } = this;
    for (let cell = 0; cell < this.#cells; cell++) {
      const centre = Math.min(Math.max(cell, 1), this.#cells - 2);
      const left = rises[centre] - rises[centre - 1];
      const right = rises[centre + 1] - rises[centre];
      limiters[cell] = left * right > 0 ? (2 * left * right) / (left * left + right * right) : 0;
    }
  }

  /** Writes the logarithm at each node. With a matrix, adds the derivatives by V, each column times its factor. */
  evaluate(logs: Float64Array, derivatives?: { matrix: BandedMatrix; factors: Float64Array }): void {
    const { rises } = this;
    const cells = this.#cells;
    const curvatures = this.#curvatures;
    const terms = this.#terms;
    for (let k = 1; k < cells; k++) curvatures[k] = rises[k] - rises[k - 1];
    curvatures[0] = 2 * curvatures[1] - curvatures[2];
    curvatures[cells] = 2 * curvatures[cells - 1] - curvatures[cells - 2];
    for (let k = 0; k <= cells; k++) {
      const count = this.#exponents(k);
      let top = this.#logFaithful;
      for (let i = 0; i < count; i++) if (terms[i] > top) top = terms[i];
      let sum = Math.exp(this.#logFaithful - top);
      for (let i = 0; i < count; i++) sum += terms[i] = Math.exp(terms[i] - top);
      logs[k] = top + Math.log(sum);
      if (derivatives) this.#differentiate(k, sum, derivatives.matrix, derivatives.factors);
    }
  }

  /** Puts the logarithm of each parent's term into `terms`, and returns their number. */
  #exponents(k: number): number {
    const { rises, limiters } = this;
    const terms = this.#terms;
    let count = 0;
    let reached = k;
    let offset = 0;
    for (const { side, gap, places, logWeights, nearBend, farBend } of this.#rules) {
      const near = k + side * gap;
      const cell = side > 0 ? near : near - 1;
      if (cell < 0 || cell >= this.#cells) continue;
      if (side > 0 && reached < k) {
        reached = k;
        offset = 0;
      }
      for (; reached !== near; reached += side) offset += side > 0 ? rises[reached] : -rises[reached - 1];
      const rise = side * rises[cell];
      const nearCurve = limiters[cell] * this.#curvatures[near];
      const farCurve = limiters[cell] * this.#curvatures[near + side];
      for (let i = 0; i < places.length; i++) {
        terms[count++] =
          logWeights[i] + offset + places[i] * rise + nearBend[i] * nearCurve + farBend[i] * farCurve;
      }
    }
    return count;
  }

  #differentiate(k: number, sum: number, matrix: BandedMatrix, factors: Float64Array): void {
    let index = 0;
    for (const { side, gap, places, nearBend, farBend } of this.#rules) {
      const near = k + side * gap;
      const cell = side > 0 ? near : near - 1;
      if (cell < 0 || cell >= this.#cells) continue;
      let mass = 0;
      let far = 0;
      let nearCurve = 0;
      let farCurve = 0;
      for (let i = 0; i < places.length; i++) {
        const share = this.#terms[index++] / sum;
        mass += share;
        far += share * places[i];
        nearCurve += share * nearBend[i];
        farCurve += share * farBend[i];
      }
      if (gap > 0) {
        matrix.add(k, near, mass * factors[near]);
        matrix.add(k, k, -mass * factors[k]);
      }
      matrix.add(k, near, -far * factors[near]);
      matrix.add(k, near + side, far * factors[near + side]);
      this.#addCurvature(matrix, factors, k, near, this.limiters[cell] * nearCurve);
      this.#addCurvature(matrix, factors, k, near + side, this.limiters[cell] * farCurve);
    }
  }

  #addCurvature(
    matrix: BandedMatrix,
    factors: Float64Array,
    row: number,
    node: number,
    weight: number,
  ): void {
    if (node === 0 || node === this.#cells) {
      const inward = node === 0 ? 1 : -1;
      this.#addCurvature(matrix, factors, row, node + inward, 2 * weight);
      this.#addCurvature(matrix, factors, row, node + 2 * inward, -weight);
      return;
    }
    matrix.add(row, node - 1, weight * factors[node - 1]);
    matrix.add(row, node, -2 * weight * factors[node]);
    matrix.add(row, node + 1, weight * factors[node + 1]);
  }
}
