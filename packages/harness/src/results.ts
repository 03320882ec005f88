import type { Figure, FORMAT, Model } from "@lotka/model";
import type { ClaimVerdict, Note } from "./verification.ts";

// These are stored as JSON, so no number in them is NaN or infinite: what cannot be given is left out or null.

export type Verdict = "converging" | "oscillating" | "stalled" | "diverging" | "exact" | "invalid";

/** A measurement as judged. It has `expected` with `rtol` or `atol`, or one or both bounds. */
export interface Judged {
  name: string;
  /** Null if it was not finite. */
  value: number | null;
  expected?: number;
  rtol?: number;
  atol?: number;
  atLeast?: number;
  atMost?: number;
  passed: boolean;
}

interface CheckBase {
  model: string;
  name: string;
  description: string;
  passed: boolean;
  /** Why it failed, in full: one or more lines. */
  failure?: string;
  seconds: number;
  /** The command that repeats it. */
  command: string;
}

/** One norm of a study's error, at each of its levels. */
export interface NormResult {
  errors: (number | null)[];
  /** The order between each level and the one before it; null at the first, and at round-off. */
  pairOrders: (number | null)[];
  /** Fitted on the three finest levels above round-off. */
  order?: number;
  verdict: Verdict;
}

export interface StudyCheck extends CheckBase {
  kind: "study";
  scheme: string;
  axes: string[];
  /** Whether the errors are against a known solution, or differences from the next finer level. */
  measures: "errors" | "differences";
  /** From coarse to fine, with the scenario keys of each. Empty if the study threw. */
  levels: { h: number; set: Record<string, unknown> }[];
  norms: Record<string, NormResult>;
  /** The norm that decides, with its fitted order and its finest error. */
  decides: string;
  order?: number;
  finestError?: number;
  expected: number;
  /** The range in which the order passes. */
  accepts: [low: number, high: number];
  bound: number;
  floor: number;
}

export interface PropertyCheck extends CheckBase {
  kind: "property";
  /** An invariant over random cases, a workload's counters against the committed ones, or the calibration of the bars. */
  about: "invariant" | "work" | "error bars";
  /** The cases that were measured. */
  runs: number;
  /** For each name, the measurement that came nearest to failing; after a failure, those of the shrunk case. */
  measurements: Judged[];
  /** The shrunk failing case, as a scenario file. */
  scenario?: string;
}

export interface ClaimCheck extends CheckBase {
  kind: "claim";
  /** What the source says. `description` is the same text. */
  statement: string;
  verdict: ClaimVerdict;
  finding: string;
  measurements: Judged[];
}

export type Check = StudyCheck | PropertyCheck | ClaimCheck;

export interface WorkCount {
  workload: string;
  scheme: string;
  counter: string;
  committed: number;
  measured: number | null;
}

/** One value whose continuous answer is known, with the bar that `run` gives it. */
export interface CalibrationPoint {
  model: string;
  scheme: string;
  source: "reference" | "random";
  /** The known answer's name, or the number of the random problem. */
  name: string;
  quantity: string;
  value: number;
  exact: number;
  /** The true error, which may be 0. */
  error: number;
  /** Left out where the run gave a warning in place of a bar. */
  bar?: number;
}

export interface Calibration {
  points: CalibrationPoint[];
  /** The points that have a bar, and the share of them whose true error lies inside it. */
  bars: number;
  coverage?: number;
  /** The median of bar over true error, among the errors above round-off. */
  medianRatio?: number;
}

export interface ModelReport extends Pick<
  Model,
  "name" | "title" | "description" | "citation" | "equations"
> {
  schemes: { name: string; description: string; order: number }[];
  notes: Note[];
  /** A heatmap's `values` is a plain array here, whose NaN JSON stores as null. */
  figures: Figure[];
  workCounts: WorkCount[];
}

export interface Machine {
  cpu: string;
  cores: number;
  platform: string;
  node: string;
}

export interface VerifyResult {
  format: typeof FORMAT;
  /** The numbers of checks that passed and failed. */
  passed: number;
  failed: number;
  checks: Check[];
  models: ModelReport[];
  calibration: Calibration;
  seed: number;
  /** Left out outside a git checkout of lotka. It ends in `-dirty` if the tree has changes. */
  commit?: string;
  version: string;
  /** ISO 8601. */
  date: string;
  machine: Machine;
  seconds: number;
}

export interface Level {
  /** The spacing. Only its ratios matter. */
  h: number;
  /** What was asked for: a command's `n`, a table's `cells`, or the cells or steps along each axis of a scenario. */
  resolution?: Record<string, number>;
  /** Null where a value is missing or not finite. */
  values: Record<string, number | null>;
  seconds?: number;
  /** Why this level has no values. */
  failure?: string;
}

export interface QuantityOrder {
  verdict: Verdict;
  order?: number;
  expected?: number;
  extrapolated?: number;
  /** The grid convergence index: a bar on the finest value, relative to it. */
  gci?: number;
  /** Whether the values tend to an unknown limit, or are errors that tend to 0. */
  kind: "value" | "error";
  /**
   * What a log-log plot shows at each level: the size of an error, or a value's distance from the next finer
   * one (null at the finest).
   */
  errors: (number | null)[];
  /** The order that each level shows with those before it: one for errors, two for values. */
  orders: (number | null)[];
  /** A caution, or the reason for the verdict. */
  note?: string;
  /** Given when the study is a gate. */
  passed?: boolean;
}

/** The result of `converge` and `order`. */
export interface ConvergenceResult {
  format: typeof FORMAT;
  /** The scenario's title, the command or the table's name. */
  title?: string;
  model?: string;
  scheme?: string;
  /** The axes that were refined. */
  axes?: string[];
  /** From coarse to fine. */
  levels: Level[];
  quantities: Record<string, QuantityOrder>;
  /** Given when the study is a gate: the order asked for, and whether it was met. */
  expected?: number;
  passed?: boolean;
  warnings: string[];
}
