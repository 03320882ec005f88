import type { Context, Values } from "@lotka/model";
import type { Problem } from "../../problem.ts";
import type { Cohorts } from "./cohorts.ts";
import { FittedStepper } from "./fitted-stepper.ts";
import { Inheritance } from "./inheritance.ts";
import { LAYER_LIFETIMES, longStepsAfter, MOST_LIFETIMES } from "./layer.ts";
import { LongSteps } from "./long-steps.ts";
import { Shifts } from "./shifts.ts";

/** With mutation: shifts while the age profile settles, then long steps if `time.step` spans a lifetime. */
export class MutationStepper extends FittedStepper {
  readonly #inheritance: Inheritance;
  /** ln of the birth rates one lifetime before the end of the layer. */
  readonly #earlierBirths: Float64Array;
  /** The length of the layer. It doubles while births come in waves. */
  #lifetimes = LAYER_LIFETIMES;
  #longSteps?: LongSteps;

  constructor(problem: Problem, context: Context, cohorts: Cohorts) {
    const inheritance = new Inheritance(problem);
    super(problem, context, cohorts, new Shifts(problem, cohorts, inheritance));
    this.#inheritance = inheritance;
    this.#earlierBirths = new Float64Array(problem.traits.length);
  }

  advance(until: number): void {
    const { epsilon, ageCells } = this.problem;
    const { shifts } = this;
    const layer = this.#lifetimes * ageCells;
    if (shifts.count === layer - ageCells) this.#earlierBirths.set(shifts.logBirths);
    if (shifts.count === layer && shifts.needed(until / epsilon) > layer)
      this.#longSteps ??= this.#leaveLayer();
    const longSteps = this.#longSteps;
    if (!longSteps) return this.shiftTowards(until);
    this.phase = longSteps;
    if (longSteps.count < longSteps.needed(until / epsilon)) {
      this.time = Math.max(this.time, Math.min(longSteps.reached * epsilon, until * (1 - 1e-12)));
      longSteps.step();
    } else this.time = until;
  }

  override observe(): Values {
    const values = super.observe();
    const layerEnd = this.#lifetimes * this.problem.maxAge;
    if (this.#longSteps && !this.settling.holds(this.census.logTotals, layerEnd))
      this.warnOfWaves(this.#lifetimes);
    return values;
  }

  #leaveLayer(): LongSteps | undefined {
    const { problem, shifts } = this;
    const plan = longStepsAfter(problem.scenario, shifts.count);
    if (!plan) return undefined;
    const settled = this.settling.holds(shifts.logTotals, this.#lifetimes * problem.maxAge);
    if (!settled && this.#lifetimes < MOST_LIFETIMES) {
      this.#lifetimes *= 2;
      return undefined;
    }
    const logBirths = shifts.logBirths.map((value, k) => value + this.cohorts.initialLogTotals[k]);
    const slopes = shifts.logBirths.map((value, k) => (value - this.#earlierBirths[k]) / problem.maxAge);
    return new LongSteps(problem, this.cohorts, this.#inheritance, { ...plan, logBirths, slopes });
  }
}
