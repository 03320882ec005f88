import type { Context } from "@lotka/model";
import type { Problem } from "../../problem.ts";
import type { Cohorts } from "./cohorts.ts";
import { FittedStepper } from "./fitted-stepper.ts";
import { MOST_LIFETIMES } from "./layer.ts";
import { Shifts } from "./shifts.ts";
import { StableState } from "./stable-state.ts";

/** Without mutation: shifts while the age profile settles, and the closed form for any later time. */
export class SelectionStepper extends FittedStepper {
  readonly #stable: StableState;
  #shiftingTo = NaN;

  constructor(problem: Problem, context: Context, cohorts: Cohorts) {
    super(problem, context, cohorts, new Shifts(problem, cohorts));
    this.#stable = new StableState(problem, cohorts);
  }

  advance(until: number): void {
    if (until === this.#shiftingTo || this.#needsShifts(until / this.problem.epsilon)) {
      this.#shiftingTo = until;
      this.shiftTowards(until);
    } else {
      this.phase = this.#stable;
      this.time = until;
    }
  }

  #needsShifts(fastTime: number): boolean {
    this.#stable.census(fastTime, this.census);
    if (this.settling.holds(this.census.logTotals, fastTime)) return false;
    if (fastTime <= MOST_LIFETIMES * this.problem.maxAge) return true;
    this.warnOfWaves(MOST_LIFETIMES);
    return false;
  }
}
