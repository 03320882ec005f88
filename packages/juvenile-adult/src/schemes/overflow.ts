import { brief, SolverError } from "@lotka/model";

/** A resource beyond exp(690), about 1e300, counts as overflowed before the rates that read it do. */
export const LARGEST_LOG = 690;

export function overflow(time: number): SolverError {
  return new SolverError(
    `The solution overflowed near t = ${brief(time)}. ` +
      "If it should stay bounded, raise grid.age; otherwise use an earlier time.end.",
  );
}
