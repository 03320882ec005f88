import type { NarrowPulse } from "../narrow-pulses.ts";

/** Where a run stands. Its rates share one clock. */
export interface Clock {
  readonly step: number;
  readonly end: number;
  /** The pulses in time that are short against the maturation age. */
  readonly swings: readonly NarrowPulse[];
  /** The steps taken so far. */
  level: number;
}
