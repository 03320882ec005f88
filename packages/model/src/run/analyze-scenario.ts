import { SolverError } from "../errors.ts";
import { FORMAT, type AnalysisResult } from "../result.ts";
import type { Checked } from "../scenario/check-scenario.ts";
import { byName, firstNotFinite, task, toSummary, type TaskOptions } from "./task.ts";

/** Steady states, thresholds and eigenvalues of a checked scenario. */
export function analyzeScenario(checked: Checked, options: TaskOptions = {}): Promise<AnalysisResult> {
  const { model, scenario, data } = checked;
  return task(checked, { ...options, end: 0 }, async (context) => {
    const { summary, fields = [], charts = [] } = await model.analyze(scenario, context);
    const broken = firstNotFinite(summary);
    if (broken)
      throw new SolverError(`${broken} is not a finite number for these rates; check their sizes and units.`);
    return {
      format: FORMAT,
      model: model.name,
      scenario: data,
      summary: toSummary(summary, model.analysisOutputs),
      fields: byName(fields),
      charts: [...charts],
    };
  });
}
