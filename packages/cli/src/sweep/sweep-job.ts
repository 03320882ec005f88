import { runWithErrors } from "@lotka/harness/estimate/run-with-errors";
import type { SweepPoint } from "@lotka/harness/sweep/document";
import { analyzeScenario, applyOverrides, checkScenario, simulate, type ScenarioData } from "@lotka/model";
import { loadModel } from "../models.ts";
import { cachingTableReader } from "../with-scenario.ts";

export interface SweepTask {
  readonly scenario: ScenarioData;
  readonly command: "analyze" | "run";
  readonly estimate: boolean;
}

// A worker lives for one sweep, so it reads each table once.
const readTable = cachingTableReader();

/** One point of a sweep. A failure is its result, so that the other points go on. */
export async function sweepJob({
  scenario,
  command,
  estimate,
  set,
}: SweepTask & Pick<SweepPoint, "set">): Promise<SweepPoint> {
  try {
    const checked = checkScenario(await loadModel(String(scenario.model)), applyOverrides(scenario, set), {
      readTable,
    });
    const work = command === "analyze" ? analyzeScenario : estimate ? runWithErrors : simulate;
    const result = await work(checked, { fields: false, threads: 1 });
    return {
      set,
      summary: result.summary,
      ...("errors" in result && estimate && { errors: result.errors }),
      ...(result.warnings.length > 0 && { warnings: result.warnings }),
    };
  } catch (error) {
    return { set, error: error instanceof Error ? error.message : String(error) };
  }
}
