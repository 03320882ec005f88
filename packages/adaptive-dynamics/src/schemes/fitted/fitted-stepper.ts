import { cellCentres } from "@lotka/core-numerics/grid";
import { brief, type Context, type Values } from "@lotka/model";
import type { Problem } from "../../problem.ts";
import { SplinedStepper } from "../../results/splined-stepper.ts";
import type { Cohorts } from "./cohorts.ts";
import { MOST_LIFETIMES } from "./layer.ts";
import type { Phase } from "./phase.ts";
import { Settling } from "./settling.ts";
import type { Shifts } from "./shifts.ts";

/** What the drivers with and without mutation share. Each starts with shifts. */
export abstract class FittedStepper extends SplinedStepper {
  protected readonly cohorts: Cohorts;
  protected readonly shifts: Shifts;
  protected readonly settling: Settling;
  /** What describes the present time. */
  protected phase: Phase;

  constructor(problem: Problem, context: Context, cohorts: Cohorts, shifts: Shifts) {
    super(problem, context, cohorts.fitness);
    this.cohorts = cohorts;
    this.shifts = shifts;
    this.settling = new Settling(problem, cohorts);
    this.phase = shifts;
  }

  override observe(): Values {
    const values = super.observe();
    const { scenario, epsilon } = this.problem;
    if (
      this.time === scenario.time.end &&
      this.settling.hidesWaves(this.census.logTotals, this.time / epsilon)
    ) {
      this.context.warn(
        "Births fall in a window of ages about as narrow as a cell, so the grid smooths away waves of births that " +
          "would still be there. meanAge, growthRate and logPopulation may be off by more than their error bars. Raise grid.age.",
      );
    }
    return values;
  }

  /** Makes one shift, or lands on `until` if no more are needed. */
  protected shiftTowards(until: number): void {
    const { epsilon, ageStep } = this.problem;
    const { shifts } = this;
    this.phase = shifts;
    if (shifts.count >= shifts.needed(until / epsilon)) {
      this.time = until;
      return;
    }
    shifts.shift();
    this.time = Math.max(this.time, (shifts.count - 2) * ageStep * epsilon);
  }

  protected warnOfWaves(lifetimes: number): void {
    this.context.warn(
      `Births fall in so narrow a window of ages that they still come in waves after ${brief(lifetimes)} lifetimes ` +
        `(t = ${brief(lifetimes * this.problem.maxAge * this.problem.epsilon)}). Later results leave the waves out, so meanAge, ` +
        "growthRate and logPopulation may be off by more than their error bars." +
        (lifetimes < MOST_LIFETIMES ? " A time.step under epsilon times the last age keeps them." : ""),
    );
  }

  protected takeCensus(): void {
    this.phase.census(this.time / this.problem.epsilon, this.census);
  }

  protected ageProfiles(): { ages: Float64Array; profiles: Float64Array } {
    const { epsilon, maxAge, ageCells, ageStep } = this.problem;
    const profiles = this.phase.contents(this.time / epsilon).map((share) => share / ageStep);
    return { ages: cellCentres(0, maxAge, ageCells), profiles };
  }
}
