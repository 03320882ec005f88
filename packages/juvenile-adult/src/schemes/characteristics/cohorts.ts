/** The numbers of juveniles in the age cells. A step moves each cohort on by one cell. */
export interface Cohorts {
  /** How often a cohort's number has been updated. */
  readonly updates: number;
  total(): number;
  /** A copy of the numbers, the youngest first. */
  numbers(): Float64Array;
  /** What they eat, per unit of resource and time. */
  grazing(resource: number): number;
  /** Ages them by one step at these death rates, and returns how many mature. */
  age(mortality: Float64Array): number;
  /** Fills the cell that `age` has emptied with the survivors of that step's births. */
  recruit(births: number): void;
}
