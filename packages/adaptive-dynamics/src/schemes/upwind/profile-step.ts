import type { Problem } from "../../problem.ts";
import type { MutantBirths } from "./mutant-births.ts";
import type { Nodes } from "./nodes.ts";

/** A new profile is `fromNewborns` times its value at age 0, plus `fromResidents`. */
export interface Sweep {
  readonly fromNewborns: Float64Array;
  readonly fromResidents: Float64Array;
  /** The births of each of the two parts, by trait. */
  readonly newbornOffspring: Float64Array;
  readonly residentOffspring: Float64Array;
}

/** How the density at age 0 is found. With neither, it follows from each trait's own births. */
export interface Closure {
  readonly mutants?: MutantBirths;
  /** The dual eigenvector, when the rates passed to `apply` are the eigenvalues. */
  readonly dual?: Float64Array;
}

/** The implicit upwind step in age: (1 + da (death + rate) + r) q'_j = q'_(j-1) + r q_j, with r = epsilon da/dt. */
export class ProfileStep {
  /** Each new profile's sum over the age nodes. */
  readonly sums: Float64Array;
  readonly #problem: Problem;
  readonly #nodes: Nodes;
  readonly #closure: Closure;
  readonly #inertia: number;
  readonly #sweep: Sweep;
  readonly #newborns: Float64Array;

  constructor(problem: Problem, nodes: Nodes, step: number, closure: Closure) {
    const count = problem.traits.length;
    this.#problem = problem;
    this.#nodes = nodes;
    this.#closure = closure;
    this.#inertia = (problem.epsilon * problem.ageStep) / step;
    this.#sweep = {
      fromNewborns: new Float64Array(nodes.births.length),
      fromResidents: new Float64Array(nodes.births.length),
      newbornOffspring: new Float64Array(count),
      residentOffspring: new Float64Array(count),
    };
    this.#newborns = new Float64Array(count);
    this.sums = new Float64Array(count);
  }

  /** Writes the new profiles, which may replace the old. Returns false if any would be negative or not finite. */
  apply(rates: Float64Array, old: Float64Array, next: Float64Array, exponents?: Float64Array): boolean {
    const { ageCells, counters } = this.#problem;
    const { fromNewborns, fromResidents, residentOffspring } = this.#sweep;
    const { mutants } = this.#closure;
    const newborns = this.#newborns;
    counters.cellUpdates += old.length;
    for (let k = 0; k < rates.length; k++) {
      if (!this.#sweepTrait(k, rates[k], old)) return false;
      if (mutants) continue;
      const deficit = this.#deficit(k);
      if (!(deficit > 0)) return false;
      newborns[k] = residentOffspring[k] / deficit;
    }
    if (mutants && !mutants.solve(this.#sweep, exponents, newborns)) return false;
    for (let k = 0; k < rates.length; k++) {
      const first = newborns[k];
      let sum = 0;
      for (let at = k * ageCells; at < (k + 1) * ageCells; at++) {
        sum += next[at] = first * fromNewborns[at] + fromResidents[at];
      }
      if (!(first >= 0 && sum < Infinity)) return false;
      this.sums[k] = sum;
    }
    return true;
  }

  #sweepTrait(k: number, rate: number, old: Float64Array): boolean {
    const { ageCells, ageStep } = this.#problem;
    const { births, deaths } = this.#nodes;
    const { fromNewborns, fromResidents } = this.#sweep;
    const inertia = this.#inertia;
    const diagonal = 1 + ageStep * rate + inertia;
    let newborn = 1;
    let resident = 0;
    let newbornOffspring = 0;
    let residentOffspring = 0;
    for (let at = k * ageCells; at < (k + 1) * ageCells; at++) {
      const kept = 1 / (diagonal + deaths[at]);
      if (kept < 0) return false;
      fromNewborns[at] = newborn *= kept;
      fromResidents[at] = resident = (resident + inertia * old[at]) * kept;
      newbornOffspring += births[at] * newborn;
      residentOffspring += births[at] * resident;
    }
    this.#sweep.newbornOffspring[k] = newbornOffspring;
    this.#sweep.residentOffspring[k] = residentOffspring;
    return true;
  }

  /** 1 minus a newborn's offspring. That is of size epsilon/dt; the dual gives it without cancellation. */
  #deficit(k: number): number {
    const { dual } = this.#closure;
    if (!dual) return 1 - this.#sweep.newbornOffspring[k];
    const { fromNewborns } = this.#sweep;
    const first = k * this.#problem.ageCells;
    const end = first + this.#nodes.birthEnds[k];
    let value = 0;
    for (let at = first; at < end; at++) value += dual[at] * fromNewborns[at];
    return this.#inertia * value;
  }
}
