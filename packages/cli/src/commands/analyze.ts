import { analyze } from "../analyze.ts";
import { parseSet } from "../input/parse-set.ts";
import { loadModel } from "../models.ts";
import { toDocument } from "../output/documents.ts";
import { openResultFolder, saveAnalysis } from "../output/save-result.ts";
import { printSummary } from "../terminal/print-summary.ts";
import { print, printJson, printWarnings } from "../terminal/print.ts";
import { withProgress } from "../terminal/with-progress.ts";
import { loadScenario } from "../with-scenario.ts";
import type { Flags } from "./flags.ts";

export async function analyzeCommand(file: string, { set, out, json }: Flags): Promise<number> {
  const scenario = await loadScenario(file, { set: parseSet(set) });
  const folder = out === undefined ? undefined : openResultFolder(out, file, scenario);
  const result = await withProgress((onProgress) =>
    analyze(scenario, { fields: folder !== undefined, onProgress }),
  );
  const model = await loadModel(result.model);
  printWarnings(result.warnings);
  if (json) printJson(toDocument(result));
  else {
    print(String(scenario.title ?? model.title), "bold");
    printSummary(model.analysisOutputs, result.summary);
  }
  if (folder) await saveAnalysis(folder, model, result);
  return 0;
}
