import type { ByStage } from "../stages.ts";

/** The effort over one step. */
export interface Applied {
  effort: number;
  /** The share of the step in which the law lay outside its bounds. */
  saturated: number;
}

export interface Totals {
  readonly aquatic: number;
  readonly females: number;
  readonly males: number;
  readonly eggs: number;
}

/** What differs between the schemes: a state, and the step from one time level to the next. */
export interface Method {
  readonly emergence: number;
  /** Evaluations of a step under a trial effort, or of the rate of the amplitude. */
  readonly evaluations: number;
  step(level: number): Readonly<Applied>;
  totals(): Totals;
  /** The densities at the cell centres. The next call overwrites them. */
  densities(): ByStage<Float64Array>;
  /** The effort of `linearize`, which no formula in time and emergence gives. */
  linearizingEffort?(level: number): number;
}
