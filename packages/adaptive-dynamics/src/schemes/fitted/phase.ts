import type { Census } from "../../results/census.ts";

/** A way of knowing the population over a stretch of the fast time, t/epsilon. */
export interface Phase {
  census(fastTime: number, into: Census): void;
  /** The share of each trait in each age cell. */
  contents(fastTime: number): Float64Array;
}
