import { brief, SolverError } from "@lotka/model";
import type { Problem } from "../../problem.ts";
import { largest, type Census } from "../../results/census.ts";
import type { Cohorts } from "./cohorts.ts";
import type { Inheritance } from "./inheritance.ts";
import type { Phase } from "./phase.ts";
import { RenewalSolver, type LongStep } from "./renewal-solver.ts";

/** Where the long steps take over from the shifts, in fast time. */
export interface Handover {
  readonly time: number;
  readonly length: number;
  readonly logBirths: Float64Array;
  /** The slope of `logBirths` over the last lifetime. */
  readonly slopes: Float64Array;
}

/**
 * Steps of at least a lifetime, which follow the logarithm of the birth rate alone. As epsilon tends to 0 they
 * become BDF2 for the limiting Hamilton-Jacobi equation.
 */
export class LongSteps implements Phase {
  /** The steps made so far. */
  count = 0;
  readonly #problem: Problem;
  readonly #cohorts: Cohorts;
  readonly #inheritance: Inheritance;
  readonly #solver: RenewalSolver;
  readonly #origin: number;
  readonly #step: LongStep;
  readonly #row: Float64Array;

  constructor(problem: Problem, cohorts: Cohorts, inheritance: Inheritance, handover: Handover) {
    const { time, length, logBirths, slopes } = handover;
    this.#problem = problem;
    this.#cohorts = cohorts;
    this.#inheritance = inheritance;
    this.#solver = new RenewalSolver(problem, cohorts, inheritance);
    this.#origin = time;
    const rise = slopes.map((slope) => slope * length);
    this.#step = { length, start: logBirths.slice(), rise, lastRise: rise.slice(), bend: 0 };
    this.#row = new Float64Array(problem.ageCells);
  }

  /** The fast time that the steps have reached. */
  get reached(): number {
    return this.#origin + this.count * this.#step.length;
  }

  needed(fastTime: number): number {
    return Math.max(1, Math.ceil(((fastTime - this.#origin) / this.#step.length) * (1 - 1e-12)));
  }

  step(): void {
    const step = this.#step;
    const { start, rise, lastRise } = step;
    const inheritance = this.#inheritance;
    if (this.count > 0) for (let k = 0; k < rise.length; k++) start[k] += rise[k];
    lastRise.set(rise);
    step.bend = this.count > 0 ? 1 : 0;
    for (let k = 0; k + 1 < rise.length; k++) {
      inheritance.rises[k] = start[k + 1] - start[k] + (rise[k + 1] - rise[k]);
    }
    inheritance.limit();
    if (!this.#solver.solve(step)) this.#fallBack();
    this.count++;
    this.#problem.counters.steps++;
  }

  census(fastTime: number, { logTotals, meanAges, growthRates }: Census): void {
    const { ageCells } = this.#problem;
    const { ages } = this.#cohorts;
    const { length, rise, lastRise, bend } = this.#step;
    const row = this.#row;
    for (let k = 0; k < logTotals.length; k++) {
      logTotals[k] = this.#fillRow(k, fastTime);
      let age = 0;
      for (let j = 0; j < ageCells; j++) age += row[j] * ages[k * ageCells + j];
      meanAges[k] = age;
      // Each cohort grows at the slope that W had at its birth.
      const back = (this.reached - fastTime + age) / length;
      growthRates[k] = (rise[k] + bend * (0.5 - back) * (rise[k] - lastRise[k])) / length;
    }
  }

  contents(fastTime: number): Float64Array {
    const { traits, ageCells } = this.#problem;
    const contents = new Float64Array(traits.length * ageCells);
    for (let k = 0; k < traits.length; k++) {
      this.#fillRow(k, fastTime);
      contents.set(this.#row, k * ageCells);
    }
    return contents;
  }

  /** Repeats the step with lines in trait and time, which make it monotone. */
  #fallBack(): void {
    const step = this.#step;
    this.#inheritance.limiters.fill(0);
    step.bend = 0;
    step.rise.set(this.#cohorts.fitness.map((fitness) => fitness * step.length));
    if (this.#solver.solveMonotone(step)) return;
    throw new SolverError(
      `Newton's method failed in the step from t = ${brief(this.reached * this.#problem.epsilon)}. ` +
        "Use a shorter time.step, a larger grid.trait or a less steep initial.exponent.",
    );
  }

  /** Puts one trait's shares of the age cells into `row`, and returns ln of its total. */
  #fillRow(k: number, fastTime: number): number {
    const { ageCells } = this.#problem;
    const { logSizes, fitness, ages } = this.#cohorts;
    const { length, start, rise, lastRise, bend } = this.#step;
    const row = this.#row;
    const change = (bend * (rise[k] - lastRise[k])) / 2;
    const now = (this.reached - fastTime) / length;
    for (let j = 0, at = k * ageCells; j < ageCells; j++, at++) {
      const back = ages[at] / length;
      row[j] = logSizes[at] + fitness[k] * ages[at] - back * (rise[k] - (2 * now + back - 1) * change);
    }
    const top = largest(row);
    let sum = 0;
    for (let j = 0; j < ageCells; j++) sum += row[j] = Math.exp(row[j] - top);
    for (let j = 0; j < ageCells; j++) row[j] /= sum;
    return start[k] + (1 - now) * (rise[k] - now * change) + top + Math.log(sum);
  }
}
