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
export { converge, type CommandStudy, type ConvergeOptions, type SolverStudy } from "./converge/converge.ts";
export { observedOrder, type OrderOptions, type OrderTable } from "@lotka/harness/order/observed-order";
export { exampleNames, examplePath } from "./examples.ts";
export type { EstimatedResult as RunResult } from "@lotka/harness/estimate/run-with-errors";
export type { Boundary, Crossing, SweepPoint, SweepResult, Vary } from "@lotka/harness/sweep/document";
export type { Check, ConvergenceResult, Level, QuantityOrder, Verdict, VerifyResult } from "@lotka/harness";
export { run, type RunOptions } from "./run.ts";
export { sweep, type SweepOptions } from "./sweep/sweep.ts";
export { verify, type VerifyOptions } from "./verify/verify.ts";
export { loadScenario, type ScenarioInput } from "./with-scenario.ts";
