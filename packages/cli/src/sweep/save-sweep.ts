import type { SweepResult } from "@lotka/harness/sweep/document";
import type { Model } from "@lotka/model";
import type { Cell } from "@lotka/report/csv";
import { csvChunks, jsonChunks } from "../output/chunks.ts";
import type { OutFolder } from "../output/out-folder.ts";
import { saveScenario } from "../output/save-scenario.ts";

function pointsTable(model: Model, { command, axes, points }: SweepResult): Iterable<string> {
  const outputs = (command === "run" ? model.outputs : model.analysisOutputs).map(({ name }) => name);
  const names = outputs.filter((name) => points.some(({ summary }) => summary?.[name] !== undefined));
  const barred = names.filter((name) => points.some(({ errors }) => errors?.[name] !== undefined));
  function* rows(): Generator<Cell[]> {
    for (const { set, summary, errors, warnings, error } of points) {
      const numbers = [...names.map((name) => summary?.[name]), ...barred.map((name) => errors?.[name])];
      yield [...axes.map(({ key }) => set[key]), ...numbers, warnings?.join(" "), error];
    }
  }
  return csvChunks(
    [...axes.map(({ key }) => key), ...names, ...barred.map((name) => `${name}.bar`), "warnings", "error"],
    rows(),
  );
}

/** Writes the finished sweep beside its saved points. */
export async function saveSweep(folder: OutFolder, model: Model, result: SweepResult): Promise<void> {
  const sweep = { ...result, scenario: saveScenario(folder, result.scenario) };
  folder.write("result.json", jsonChunks(sweep));
  folder.write("points.csv", pointsTable(model, sweep));
  const crossings = sweep.crossings.map(({ key, value, frequency, kind, direction }) => [
    key,
    value,
    frequency,
    kind,
    direction,
  ]);
  folder.write("crossings.csv", csvChunks(["key", "value", "frequency", "kind", "direction"], crossings));
  const { sweepPage } = await import("@lotka/report");
  folder.write("index.html", sweepPage({ model, sweep }));
}
