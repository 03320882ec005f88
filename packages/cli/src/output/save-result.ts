import {
  InputError,
  type AnalysisResult,
  type Field,
  type Model,
  type RunResult,
  type ScenarioData,
} from "@lotka/model";
import { toFigure } from "@lotka/model/to-figure";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { tableFiles } from "../table-files.ts";
import { withScenario } from "../with-scenario.ts";
import { csvChunks, jsonChunks } from "./chunks.ts";
import { toDocument } from "./documents.ts";
import { OutFolder } from "./out-folder.ts";
import { saveScenario, SWEEP_MANIFEST } from "./save-scenario.ts";

/** The folder for the results of the scenario in `file`. */
export function openResultFolder(path: string, file: string, scenario: ScenarioData): OutFolder {
  if (existsSync(join(path, SWEEP_MANIFEST))) {
    throw new InputError({
      file: path,
      message: "holds a sweep, whose results would be overwritten; choose another folder",
    });
  }
  return new OutFolder(path, [file, ...tableFiles(scenario)]);
}

/** One row a value: its coordinates, then the value. */
function* fieldRows({ axes, values }: Field): Generator<number[]> {
  for (let index = 0; index < values.length; index++) {
    let stride = values.length;
    const place = axes.map(
      ({ values: points }) => points[Math.floor(index / (stride /= points.length)) % points.length],
    );
    yield [...place, values[index]];
  }
}

/** Saves what runs and analyses share, and returns the result as it stands in the folder. */
function saveData<Result extends RunResult | AnalysisResult>(folder: OutFolder, result: Result): Result {
  const saved = { ...result, scenario: saveScenario(folder, result.scenario) };
  folder.write("result.json", jsonChunks(toDocument(saved)));
  for (const field of Object.values(result.fields)) {
    folder.write(
      `${field.name}.csv`,
      csvChunks([...field.axes.map(({ name }) => name), field.name], fieldRows(field)),
    );
  }
  return saved;
}

export async function saveRun(folder: OutFolder, model: Model, run: RunResult): Promise<void> {
  const result = saveData(folder, run);
  const columns = Object.values(result.series);
  const rows = result.series.t.map((_, row) => columns.map((column) => column[row]));
  folder.write("series.csv", csvChunks(Object.keys(result.series), rows));
  const charts = await withScenario(run.scenario, {}, ({ scenario }) => model.charts(scenario));
  const figures = charts.flatMap((chart) => toFigure(chart, result, model.outputs) ?? []);
  const { runPage } = await import("@lotka/report");
  folder.write("index.html", runPage({ model, result, figures }));
}

export async function saveAnalysis(folder: OutFolder, model: Model, analysis: AnalysisResult): Promise<void> {
  const result = saveData(folder, analysis);
  const figures = result.charts.flatMap((chart) => toFigure(chart, result, model.analysisOutputs) ?? []);
  const { analysisPage } = await import("@lotka/report");
  folder.write("index.html", analysisPage({ model, result, figures }));
}
