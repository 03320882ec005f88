import { part, planRun, simulate, type Checked, type RunResult, type SimulateOptions } from "@lotka/model";
import { estimateErrors } from "./estimate-errors.ts";

export interface EstimateOptions extends SimulateOptions {
  /** Refine until every error bar is within this relative tolerance. Default: keep the scenario's resolution. */
  readonly tolerance?: number;
  /** When the search for `tolerance` gives up. Default: 600. */
  readonly maxSeconds?: number;
}

export interface EstimatedResult extends RunResult {
  /** Present when a tolerance was asked for. */
  tolerance?: { requested: number; met: boolean };
}

/** The share of the time that the run itself usually takes. */
const RUN_SHARE = 0.75;

async function runOnce(checked: Checked, options: SimulateOptions): Promise<RunResult> {
  const plan = options.plan ?? planRun(checked);
  const result = await simulate(checked, { ...options, plan, ...part(options, 0, RUN_SHARE) });
  const control = part(options, RUN_SHARE, 1, "error bars");
  const { errors, warnings } = await estimateErrors(checked, result, {
    plan,
    threads: options.threads,
    ...control,
  });
  options.onProgress?.({ fraction: 1 });
  return { ...result, errors, warnings: [...result.warnings, ...warnings] };
}

/** Runs a scenario and gives each quantity its error bar. */
export async function runWithErrors(
  checked: Checked,
  options: EstimateOptions = {},
): Promise<EstimatedResult> {
  const { tolerance, maxSeconds = 600, ...rest } = options;
  if (tolerance === undefined) return runOnce(checked, rest);
  const { meetTolerance } = await import("../tolerance/meet-tolerance.ts");
  const { met, ...result } = await meetTolerance(checked, { ...rest, tolerance, maxSeconds }, runOnce);
  return { ...result, tolerance: { requested: tolerance, met } };
}
