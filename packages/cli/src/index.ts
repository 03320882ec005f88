export { InputError, SolverError } from "@lotka/model";
export type {
  AnalysisResult,
  Fault,
  Field,
  FieldAxis,
  Overrides,
  Progress,
  ScenarioData,
  Series,
} from "@lotka/model";
export { analyze, type AnalyzeOptions } from "./analyze.ts";
export { exampleNames, examplePath } from "./examples.ts";
export { run, type EstimatedResult as RunResult, type RunOptions } from "./run.ts";
export { loadScenario, type ScenarioInput } from "./with-scenario.ts";
