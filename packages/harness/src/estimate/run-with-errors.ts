import { part, simulate, type Checked, type RunResult, type SimulateOptions } from "@lotka/model";
import { estimateErrors } from "./estimate-errors.ts";

export interface EstimateOptions extends SimulateOptions {
  readonly tolerance?: number;
  readonly maxSeconds?: number;
}

export interface EstimatedResult extends RunResult {
  /** Present when a tolerance was asked for. */
  tolerance?: { requested: number; met: boolean };
}

/** Runs a scenario and gives each quantity its error bar. */
export async function runWithErrors(
  checked: Checked,
  options: EstimateOptions = {},
): Promise<EstimatedResult> {
  const result = await simulate(checked, { ...options, ...part(options, 0, 0.7) });
  const control = { threads: options.threads, ...part(options, 0.7, 1, "error bars") };
  const { errors, warnings } = await estimateErrors(checked, result.summary, control);
  return { ...result, errors, warnings: [...result.warnings, ...warnings] };
}
