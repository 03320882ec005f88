import { analyzeScenario, type AnalysisResult, type Control } from "@lotka/model";
import { withScenario, type ScenarioInput, type SetOption } from "./with-scenario.ts";

export interface AnalyzeOptions extends Control, SetOption {
  /** Whether the result has the curves behind its numbers, in `fields`. Default: true. */
  readonly fields?: boolean;
}

/** Steady states, thresholds and eigenvalues of a scenario. It rejects with an InputError or a SolverError. */
export function analyze(scenario: ScenarioInput, options: AnalyzeOptions = {}): Promise<AnalysisResult> {
  return withScenario(scenario, options, (checked) => analyzeScenario(checked, options));
}
