import { runWithErrors, type EstimatedResult } from "@lotka/harness/estimate/run-with-errors";
import { InputError, simulate, type Control } from "@lotka/model";
import { checkPositive } from "./check-option.ts";
import { withScenario, type ScenarioInput, type SetOption } from "./with-scenario.ts";

export interface RunOptions extends Control, SetOption {
  /** Whether further, coarser runs fill `errors`. Default: true. */
  readonly estimate?: boolean;
  /** Refine until every error bar is within this relative tolerance. Default: keep the scenario's resolution. */
  readonly tolerance?: number;
  /** When the search for `tolerance` gives up. Default: 600. */
  readonly maxSeconds?: number;
  /** Default: all cores, where the scheme can use them and the grid is large enough to gain. */
  readonly threads?: number;
  /** Whether the result has the densities at the end, in `fields`. Default: true. */
  readonly fields?: boolean;
  /** Whether the result has reduced densities over time, in `history`. Default: false. */
  readonly history?: boolean;
}

/** Solves a scenario in time. It rejects with an InputError or a SolverError. */
export async function run(scenario: ScenarioInput, options: RunOptions = {}): Promise<EstimatedResult> {
  const { estimate = true, tolerance, maxSeconds, threads } = options;
  checkPositive("the tolerance", tolerance);
  checkPositive("the time limit", maxSeconds);
  checkPositive("the number of threads", threads, { whole: true });
  if (!estimate && tolerance !== undefined) {
    throw new InputError(
      "a tolerance is judged by the error bars, so their estimate cannot be turned off with it",
    );
  }
  return withScenario(scenario, options, (checked) =>
    (estimate ? runWithErrors : simulate)(checked, options),
  );
}
