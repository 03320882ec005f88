import { BandedMatrix } from "@lotka/core-numerics/banded-matrix";
import { parentCells, type Problem } from "../../problem.ts";
import type { Cohorts } from "./cohorts.ts";
import type { Inheritance } from "./inheritance.ts";

const MOST_ITERATIONS = 40;
const MOST_HALVINGS = 20;
const SOLVED = 1e-10;
/** A residual this small is accepted once round-off stops it from falling. */
const NEARLY_SOLVED = 1e-6;

/** One long step of W, the logarithm of each trait's birth rate. */
export interface LongStep {
  /** In fast time. */
  readonly length: number;
  /** W at the start. */
  readonly start: Float64Array;
  /** The rise of W over the step before, and over this one. */
  readonly lastRise: Float64Array;
  readonly rise: Float64Array;
  /** 1 if W is the parabola through three levels, 0 if the line through two. */
  bend: number;
}

/**
 * Solves the renewal equation at the end of a long step, by Newton's method: the newborns then are the offspring
 * of all earlier cohorts, whose sizes are read off the polynomial through W.
 */
export class RenewalSolver {
  readonly #problem: Problem;
  readonly #cohorts: Cohorts;
  readonly #inheritance: Inheritance;
  /** The first and last age edges at which each trait gives birth. */
  readonly #firstBirths: Int32Array;
  readonly #lastBirths: Int32Array;
  /** ln of the offspring per newborn, and its derivative by the rise. */
  readonly #logOffspring: Float64Array;
  readonly #slopes: Float64Array;
  readonly #derivatives: { matrix: BandedMatrix; factors: Float64Array };
  readonly #residuals: Float64Array;
  readonly #move: Float64Array;

  constructor(problem: Problem, cohorts: Cohorts, inheritance: Inheritance) {
    const nodes = problem.traits.length;
    this.#problem = problem;
    this.#cohorts = cohorts;
    this.#inheritance = inheritance;
    const shares = Array.from(problem.traits, (_, k) => cohorts.sharesOf(k));
    this.#firstBirths = Int32Array.from(shares, (row) => row.findIndex((share) => share > 0));
    this.#lastBirths = Int32Array.from(shares, (row) => row.findLastIndex((share) => share > 0));
    this.#logOffspring = new Float64Array(nodes);
    this.#slopes = new Float64Array(nodes);
    const matrix = new BandedMatrix(nodes, parentCells(problem.scenario) + 2);
    this.#derivatives = { matrix, factors: new Float64Array(nodes) };
    this.#residuals = new Float64Array(nodes);
    this.#move = new Float64Array(nodes);
  }

  /** Improves `step.rise` from the guess in it, with the limiters as they are. Returns whether that succeeded. */
  solve(step: LongStep): boolean {
    const { rise } = step;
    const move = this.#move;
    let residual = this.#linearise(step);
    for (let iteration = 0; iteration < MOST_ITERATIONS && residual > SOLVED; iteration++) {
      if (!this.#iterate(rise)) return false;
      let next = this.#linearise(step);
      if (residual < NEARLY_SOLVED && next > residual / 2 && next < NEARLY_SOLVED) return true;
      for (let halvings = 0; !(next < residual); halvings++) {
        if (halvings === MOST_HALVINGS) return false;
        for (let k = 0; k < rise.length; k++) rise[k] += move[k] /= 2;
        next = this.#linearise(step);
      }
      residual = next;
    }
    return residual < NEARLY_SOLVED;
  }

  /**
   * The same for lines in trait and time. The equations are then convex and monotone, so full moves converge from
   * any guess, though the residual may rise on the way and news may need one iteration to cross each cell.
   */
  solveMonotone(step: LongStep): boolean {
    for (let left = MOST_ITERATIONS + step.rise.length; left > 0; left--) {
      if (this.#linearise(step) < NEARLY_SOLVED) return this.#iterate(step.rise);
      if (!this.#iterate(step.rise)) return false;
    }
    return false;
  }

  /** Makes Newton's move from the last linearisation, unless that is singular. */
  #iterate(rise: Float64Array): boolean {
    const { matrix } = this.#derivatives;
    const move = this.#move;
    this.#problem.counters.iterations++;
    if (!matrix.factor()) return false;
    move.set(this.#residuals);
    matrix.solve(move);
    for (let k = 0; k < rise.length; k++) rise[k] -= move[k];
    return true;
  }

  /** Fills the residuals and their Jacobian, and returns the largest residual. */
  #linearise(step: LongStep): number {
    const { start, rise } = step;
    const { matrix, factors } = this.#derivatives;
    const { rises } = this.#inheritance;
    const logOffspring = this.#logOffspring;
    const residuals = this.#residuals;
    matrix.clear();
    for (let k = 0; k < rise.length; k++) {
      this.#sumOffspring(k, step);
      factors[k] = 1 + this.#slopes[k];
      matrix.add(k, k, this.#slopes[k]);
    }
    for (let k = 0; k < rises.length; k++) {
      rises[k] = start[k + 1] - start[k] + (rise[k + 1] - rise[k]) + (logOffspring[k + 1] - logOffspring[k]);
    }
    this.#inheritance.evaluate(residuals, this.#derivatives);
    let worst = 0;
    for (let k = 0; k < rise.length; k++)
      worst = Math.max(worst, Math.abs((residuals[k] += logOffspring[k])));
    return Number.isNaN(worst) ? Infinity : worst;
  }

  #sumOffspring(k: number, { length, rise, lastRise, bend }: LongStep): void {
    const { ageCells, ageStep, counters } = this.#problem;
    const { birthShares, fitness } = this.#cohorts;
    const first = k * (ageCells + 1);
    const earliest = this.#firstBirths[k];
    const last = this.#lastBirths[k];
    const cell = ageStep / length;
    // The cohort of edge j is exp(linear j + square j^2) times its stable size, which two products a cell give.
    const change = (bend * (rise[k] - lastRise[k])) / 2;
    const linear = fitness[k] * ageStep - cell * (rise[k] + change);
    const square = cell * cell * change;
    const ratioGrowth = Math.exp(2 * square);
    // In a steep tail the sizes leave the range of a double, so they count from the end at which they are largest.
    const direction = linear + square * (earliest + last) > 0 ? -1 : 1;
    const from = direction > 0 ? earliest : last;
    let ratio = Math.exp(direction * (linear + 2 * square * from) + square);
    let size = 1;
    let sum = 0;
    let moment = 0;
    let squareMoment = 0;
    for (let j = from; j >= earliest && j <= last; j += direction) {
      const offspring = birthShares[first + j] * size;
      sum += offspring;
      moment += offspring * j;
      squareMoment += offspring * j * j;
      size *= ratio;
      ratio *= ratioGrowth;
    }
    this.#logOffspring[k] = from * (linear + square * from) + Math.log(sum);
    this.#slopes[k] = (cell * ((bend * (cell * squareMoment - moment)) / 2 - moment)) / sum;
    counters.cellUpdates += last - earliest + 1;
  }
}
