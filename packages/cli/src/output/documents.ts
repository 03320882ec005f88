import type { AnalysisResult, RunResult } from "@lotka/model";

const IN_MEMORY = ["fields", "history", "charts"];

/** A result as `--json` and result.json give it: its densities go to CSV files instead. */
export function toDocument(result: RunResult | AnalysisResult): Record<string, unknown> {
  return Object.fromEntries(Object.entries(result).filter(([key]) => !IN_MEMORY.includes(key)));
}
