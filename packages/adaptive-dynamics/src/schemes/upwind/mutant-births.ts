import { BandedMatrix } from "@lotka/core-numerics/banded-matrix";
import type { Context } from "@lotka/model";
import { parentCells, type Problem } from "../../problem.ts";
import type { KernelNodes } from "./kernel-nodes.ts";
import type { Sweep } from "./profile-step.ts";

/**
 * The birth condition with mutation, (4.30) with the sign of (4.34): a banded system for the newborns of all
 * traits. A parent's exponent and profile are interpolated linearly; its birth rate is taken at its own trait.
 */
export class MutantBirths {
  readonly #problem: Problem;
  readonly #weights: Float64Array;
  /** From a child's node to its parent, in cells, for each point of the kernel. */
  readonly #offsets: Float64Array;
  /** The parent's birth rate times the age step, over (child, kernel point, age), and the ages where it is not 0. */
  readonly #births: Float64Array;
  readonly #firstAges: Int32Array;
  readonly #endAges: Int32Array;
  readonly #matrix: BandedMatrix;

  private constructor(problem: Problem, { sizes, weights }: KernelNodes) {
    const { scenario, traits, traitStep, epsilon, ageCells } = problem;
    const pairs = traits.length * sizes.length;
    this.#problem = problem;
    this.#weights = weights;
    this.#offsets = sizes.map((size) => {
      const offset = (-epsilon * size) / traitStep;
      // A parent on the edge of the domain must not be lost to round-off.
      return Math.abs(offset - Math.round(offset)) < 1e-12 * Math.abs(offset) ? Math.round(offset) : offset;
    });
    this.#births = new Float64Array(pairs * ageCells);
    this.#firstAges = new Int32Array(pairs);
    this.#endAges = new Int32Array(pairs);
    this.#matrix = new BandedMatrix(traits.length, parentCells(scenario) + 1);
  }

  static async of(
    problem: Problem,
    kernel: KernelNodes,
    ages: Float64Array,
    context: Context,
  ): Promise<MutantBirths> {
    const mutants = new MutantBirths(problem, kernel);
    for (let k = 0; k < problem.traits.length; k++) {
      mutants.#sample(k, ages);
      await context.pause();
    }
    return mutants;
  }

  /** Writes the density at age 0. Returns false if the system is singular. */
  solve(sweep: Sweep, exponents: Float64Array | undefined, newborns: Float64Array): boolean {
    const faithful = 1 - this.#problem.mutantShare;
    const matrix = this.#matrix;
    matrix.clear();
    for (let k = 0; k < newborns.length; k++) {
      matrix.add(k, k, 1 - faithful * sweep.newbornOffspring[k]);
      newborns[k] = faithful * sweep.residentOffspring[k];
      for (let l = 0; l < this.#offsets.length; l++) newborns[k] += this.#addParent(k, l, sweep, exponents);
    }
    if (!matrix.factor()) return false;
    matrix.solve(newborns);
    return true;
  }

  #sample(k: number, ages: Float64Array): void {
    const { traits, traitStep, ageCells, ageStep, birth, counters } = this.#problem;
    const cells = traits.length - 1;
    this.#offsets.forEach((offset, l) => {
      if (offset < -k || offset > cells - k) return;
      const trait = Math.min(Math.max(traits[k] + offset * traitStep, traits[0]), traits[cells]);
      const pair = k * this.#offsets.length + l;
      for (let j = 0; j < ageCells; j++) {
        const rate = birth(ages[j], trait);
        if (rate === 0) continue;
        this.#births[pair * ageCells + j] = ageStep * rate;
        if (this.#endAges[pair] === 0) this.#firstAges[pair] = j;
        this.#endAges[pair] = j + 1;
      }
      counters.rateEvaluations += ageCells;
    });
  }

  /** Adds one parent's terms to the matrix, and returns its term of the right-hand side. */
  #addParent(k: number, l: number, { fromNewborns, fromResidents }: Sweep, exponents?: Float64Array): number {
    const { ageCells, epsilon } = this.#problem;
    const pair = k * this.#offsets.length + l;
    const end = this.#endAges[pair];
    if (end === 0) return 0;
    const offset = this.#offsets[l];
    const near = k + Math.trunc(offset);
    const share = Math.abs(offset % 1);
    const far = share > 0 ? near + Math.sign(offset) : near;
    const births = this.#births;
    const [row, nearRow, farRow] = [pair * ageCells, near * ageCells, far * ageCells];
    let nearNewborns = 0;
    let farNewborns = 0;
    let nearResidents = 0;
    let farResidents = 0;
    for (let j = this.#firstAges[pair]; j < end; j++) {
      const rate = births[row + j];
      nearNewborns += rate * fromNewborns[nearRow + j];
      farNewborns += rate * fromNewborns[farRow + j];
      nearResidents += rate * fromResidents[nearRow + j];
      farResidents += rate * fromResidents[farRow + j];
    }
    const rise = exponents ? exponents[near] - exponents[k] + share * (exponents[far] - exponents[near]) : 0;
    const weight = this.#weights[l] * Math.exp(rise / epsilon);
    this.#matrix.add(k, near, -weight * (1 - share) * nearNewborns);
    this.#matrix.add(k, far, -weight * share * farNewborns);
    return weight * ((1 - share) * nearResidents + share * farResidents);
  }
}
