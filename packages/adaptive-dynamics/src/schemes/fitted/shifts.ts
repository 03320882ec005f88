import type { Problem } from "../../problem.ts";
import type { Census } from "../../results/census.ts";
import type { Cohorts } from "./cohorts.ts";
import type { Inheritance } from "./inheritance.ts";
import type { Phase } from "./phase.ts";

/** Stands for no births at all, whose logarithm must stay finite. */
const LEAST_BIRTHS = 1e-280;
const PASSES = 3;

/** The population after a whole number of shifts. */
interface Level {
  readonly contents: Float64Array;
  /** The sum of each trait's contents, which stands for exp(logTotals) individuals. */
  readonly sums: Float64Array;
  readonly logTotals: Float64Array;
  /** The rise of `logTotals` in the last shift, free of their round-off. */
  readonly gains: Float64Array;
  readonly meanAges: Float64Array;
}

/** Moves every cohort one age cell at a time, along its characteristic, and fills the first cell with newborns. */
export class Shifts implements Phase {
  /** The shifts made so far. */
  count = 0;
  /** ln of each trait's birth rate in the middle of the last shift, over its initial total, whose round-off is large. */
  readonly logBirths: Float64Array;
  /** The sum of each trait's gains. */
  readonly #gained: Float64Array;
  readonly #problem: Problem;
  readonly #cohorts: Cohorts;
  readonly #inheritance: Inheritance | undefined;
  /** Level n is at n % 3. */
  readonly #levels: readonly Level[];
  /** Per head: the offspring of those alive before a shift, then ln of all offspring and of the newborns. */
  readonly #offspring: Float64Array;
  readonly #logOffspring: Float64Array;
  readonly #logNewborns: Float64Array;
  readonly #newbornShares: Float64Array;
  readonly #passes: number;

  constructor(problem: Problem, cohorts: Cohorts, inheritance?: Inheritance) {
    const { traits, ageCells } = problem;
    const { initial, initialLogTotals, ages, fertility } = cohorts;
    const byTrait = (): Float64Array => new Float64Array(traits.length);
    this.#problem = problem;
    this.#cohorts = cohorts;
    this.#inheritance = inheritance;
    this.#levels = [0, 1, 2].map(() => ({
      contents: initial.slice(),
      sums: byTrait().fill(1),
      logTotals: initialLogTotals.slice(),
      gains: byTrait(),
      meanAges: byTrait(),
    }));
    this.logBirths = byTrait();
    this.#gained = byTrait();
    this.#offspring = byTrait();
    this.#logOffspring = byTrait();
    this.#logNewborns = byTrait();
    this.#newbornShares = traits.map((_, k) => cohorts.sharesOf(k)[0]);
    this.#passes = this.#newbornShares.some((share) => share > 1e-12) ? PASSES : 1;
    for (let k = 0; k < traits.length; k++) {
      for (let at = k * ageCells; at < (k + 1) * ageCells; at++) {
        this.#offspring[k] += fertility[at] * initial[at];
        this.#levels[0].meanAges[k] += ages[at] * initial[at];
      }
    }
  }

  get logTotals(): Float64Array {
    return this.#levels[this.count % 3].logTotals;
  }

  /** The shifts after which a time lies in the middle of the three levels that are kept. */
  needed(fastTime: number): number {
    return fastTime === 0 ? 0 : Math.max(2, Math.round(fastTime / this.#problem.ageStep) + 1);
  }

  shift(): void {
    const { traits, ageCells, counters } = this.#problem;
    this.#giveBirth();
    const before = this.#levels[this.count % 3];
    const after = this.#levels[++this.count % 3];
    for (let k = 0; k < traits.length; k++) this.#age(k, before, after);
    counters.steps++;
    counters.cellUpdates += traits.length * ageCells;
  }

  /** From the parabola in time through the last three levels. */
  census(fastTime: number, { logTotals, meanAges, growthRates }: Census): void {
    const { ageStep } = this.#problem;
    const [early, middle, late] = this.#lastLevels();
    const s = this.count === 0 ? 0 : fastTime / ageStep - (this.count - 1);
    for (let k = 0; k < logTotals.length; k++) {
      const slope = (late.gains[k] + middle.gains[k]) / 2;
      const curve = late.gains[k] - middle.gains[k];
      logTotals[k] = middle.logTotals[k] + s * (slope + (s * curve) / 2);
      growthRates[k] = (slope + s * curve) / ageStep;
      meanAges[k] =
        (s * ((s - 1) * early.meanAges[k] + (s + 1) * late.meanAges[k])) / 2 +
        (1 - s * s) * middle.meanAges[k];
    }
  }

  /** From the line between the two nearest levels, which keeps them positive. */
  contents(fastTime: number): Float64Array {
    const { ageStep, ageCells } = this.#problem;
    const [early, middle, late] = this.#lastLevels();
    const s = this.count === 0 ? 0 : fastTime / ageStep - (this.count - 1);
    const other = s < 0 ? early : late;
    return middle.contents.map((content, at) => {
      const k = Math.floor(at / ageCells);
      return (
        ((1 - Math.abs(s)) * content) / middle.sums[k] + (Math.abs(s) * other.contents[at]) / other.sums[k]
      );
    });
  }

  #lastLevels(): Level[] {
    return [2, 1, 0].map((back) => this.#levels[Math.max(0, this.count - back) % 3]);
  }

  /** Newborns give birth within their own shift too. A fixed number of passes stays positive where a solve may not. */
  #giveBirth(): void {
    const { fitness } = this.#cohorts;
    const { logTotals } = this;
    const halfStep = this.#problem.ageStep / 2;
    const inheritance = this.#inheritance;
    const shares = this.#newbornShares;
    const offspring = this.#offspring;
    const logOffspring = this.#logOffspring;
    const logNewborns = this.#logNewborns;
    const nodes = logTotals.length;
    for (let k = 0; k < nodes; k++) {
      offspring[k] = Math.max(offspring[k], LEAST_BIRTHS);
      logNewborns[k] = logOffspring[k] = Math.log(offspring[k] / (1 - shares[k]));
    }
    for (let pass = 0; inheritance && pass < this.#passes; pass++) {
      for (let k = 0; pass > 0 && k < nodes; k++) {
        logOffspring[k] = Math.log(offspring[k] + shares[k] * Math.exp(Math.min(logNewborns[k], 700)));
      }
      for (let k = 0; k + 1 < nodes; k++) {
        const perHead = (fitness[k + 1] - fitness[k]) * halfStep + logOffspring[k + 1] - logOffspring[k];
        inheritance.rises[k] = logTotals[k + 1] - logTotals[k] + perHead;
      }
      inheritance.limit();
      inheritance.evaluate(logNewborns);
      for (let k = 0; k < nodes; k++) logNewborns[k] += logOffspring[k];
    }
    for (let k = 0; k < nodes; k++)
      this.logBirths[k] = this.#gained[k] + fitness[k] * halfStep + logNewborns[k];
  }

  #age(k: number, before: Level, after: Level): void {
    const { ageCells, ageStep } = this.#problem;
    const { fitness, logSizes, ages, survival, fertility } = this.#cohorts;
    const first = k * ageCells;
    const old = before.contents;
    const contents = after.contents;
    // In a steep tail, mutants can outnumber the residents by more than a double holds.
    const logNewborns = logSizes[first] + this.#logNewborns[k];
    const excess = Math.max(0, logNewborns - 100);
    const scale = (excess > 0 ? Math.exp(-excess) : 1) / before.sums[k];
    let sum = (contents[first] = Math.exp(logNewborns - excess));
    let offspring = sum * fertility[first];
    let age = sum * ages[first];
    for (let at = first + 1; at < first + ageCells; at++) {
      const content = scale * survival[at - 1] * old[at - 1];
      contents[at] = content;
      sum += content;
      offspring += content * fertility[at];
      age += content * ages[at];
    }
    after.sums[k] = sum;
    after.gains[k] = fitness[k] * ageStep + excess + Math.log(sum);
    after.logTotals[k] = this.#cohorts.initialLogTotals[k] + (this.#gained[k] += after.gains[k]);
    after.meanAges[k] = age / sum;
    this.#offspring[k] = offspring / sum;
  }
}
