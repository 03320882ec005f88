import type { FORMAT } from "@lotka/model";
import type { Machine } from "../results.ts";

export interface BenchCase {
  name: string;
  model: string;
  /** A scheme of ours, or a baseline such as "C -O3". */
  solver: string;
  size: "usual" | "large";
  /** The median, with its 95 % confidence interval. Left out if the case could not run. */
  seconds?: number;
  interval?: [low: number, high: number];
  samples?: number;
  /** Peak resident memory of the process that ran it. */
  peakBytes?: number;
  counts?: Record<string, number>;
  /** On a large case: the exponent of time against work, from the usual size to this one. */
  growthExponent?: number;
  /** Why it could not run, such as a missing compiler. */
  unavailable?: string;
}

/** Two things measured side by side, and the target for their ratio, if it has one. */
export interface Ratio {
  name: string;
  description: string;
  /** Null if it could not be measured; `note` then says why. */
  value: number | null;
  atMost?: number;
  atLeast?: number;
  met?: boolean;
  note?: string;
}

export interface WorkPrecisionDiagram {
  model: string;
  name: string;
  description: string;
  curves: { solver: string; points: { seconds: number; error: number }[]; unavailable?: string }[];
}

/** One case of this build against the same case of another. */
export interface ComparedCase {
  name: string;
  verdict: "slower" | "faster" | "same" | "only here" | "only there";
  /** The median of this build's time over the other's. */
  ratio?: number;
  /** Adjusted for the number of cases. */
  pValue?: number;
  pairs?: number;
}

export interface BenchResult {
  format: typeof FORMAT;
  /** ISO 8601. */
  date: string;
  commit?: string;
  machine: Machine;
  cases: BenchCase[];
  ratios: Ratio[];
  workPrecision: WorkPrecisionDiagram[];
  /** From `--against`. */
  comparison?: { against: string; commit: string; cases: ComparedCase[]; passed: boolean };
}

/** One line of the history. */
export interface HistoryEntry extends Pick<BenchResult, "format" | "date" | "commit" | "machine"> {
  /** By the name of the case or ratio. */
  seconds: Record<string, number>;
  counts: Record<string, Record<string, number>>;
  ratios: Record<string, number>;
}
