import { brief } from "@lotka/model";
import { parseSet } from "../input/parse-set.ts";
import { loadModel } from "../models.ts";
import { toDocument } from "../output/documents.ts";
import { openResultFolder, saveRun } from "../output/save-result.ts";
import { run } from "../run.ts";
import { printSummary } from "../terminal/print-summary.ts";
import { print, printJson, printWarnings } from "../terminal/print.ts";
import { withProgress } from "../terminal/with-progress.ts";
import { loadScenario } from "../with-scenario.ts";
import type { RunFlags } from "./flags.ts";

export async function runCommand(file: string, { set, out, json, ...options }: RunFlags): Promise<number> {
  const scenario = await loadScenario(file, { set: parseSet(set) });
  const folder = out === undefined ? undefined : openResultFolder(out, file, scenario);
  const saving = folder !== undefined;
  const result = await withProgress((onProgress) =>
    run(scenario, { ...options, fields: saving, history: saving, onProgress }),
  );
  const model = await loadModel(result.model);
  printWarnings(result.warnings);
  if (json) printJson(toDocument(result));
  else {
    const resolution = Object.entries(result.resolution).map(([axis, count]) => `${axis} ${count}`);
    print(String(scenario.title ?? model.title), "bold");
    print(
      `${model.name}, scheme ${result.scheme} (${resolution.join(", ")}), at t = ${brief(result.series.t.at(-1) ?? 0)}`,
      "dim",
    );
    printSummary(model.outputs, result.summary, result.errors);
  }
  if (folder) await saveRun(folder, model, result);
  return result.tolerance?.met === false ? 1 : 0;
}
