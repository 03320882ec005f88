import type { Sample } from "./rate.ts";

/** The numbers of juveniles in the age cells. A step moves each cohort on by one cell. */
export interface Cohorts {
  /** How often a cohort's number has been updated. */
  readonly updates: number;
  total(): number;
  /** A copy of the numbers, the youngest first. */
  numbers(): Float64Array;
  /** What they eat, per unit of resource and time. */
  grazing(resource: number): number;
  /** Ages them by one step at the death rates of its middle, and returns how many mature. */
  age(resource: number, time: number): number;
  /** The same at the mean death rates along the resource's course. */
  ageAlong(course: readonly Sample[]): number;
  /** Fills the cell that ageing has emptied with the survivors of that step's births. */
  recruit(births: number): void;
}
