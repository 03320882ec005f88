import type { FORMAT } from "@lotka/model";
import type { Machine } from "../results.ts";

export interface BenchCase {
  name: string;
  model: string;
  /** A scheme of ours, or a baseline such as "C -O3". */
  solver: string;
  /** Only the workloads of the models have a size. */
  size?: "usual" | "large";
  /** CPU time, or the time on the wall for several threads and whole commands. */
  clock: "cpu" | "wall";
  /** The median, with its confidence interval: 95 % from six samples on. Left out if the case could not run. */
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

/** Which code was timed, when and on what. */
export interface Stamp {
  format: typeof FORMAT;
  /** ISO 8601. */
  date: string;
  commit?: string;
  machine: Machine;
}

/** bench.json, and each line of the history. */
export interface BenchResult extends Stamp {
  cases: BenchCase[];
  ratios: Ratio[];
  workPrecision: WorkPrecisionDiagram[];
}

/** One case of this build against the same case of another. */
export interface ComparedCase {
  name: string;
  verdict: "slower" | "faster" | "same" | "only here" | "only there" | "failed";
  /** The median of this build's time over the other's. */
  ratio?: number;
  /** Adjusted for the number of cases. Only a case that looked changed has one. */
  pValue?: number;
  pairs?: number;
  /** Why one of the builds could not run it. */
  note?: string;
}

/** comparison.json: the gate's verdict on this build. */
export interface Comparison extends Stamp {
  against: { ref: string; commit: string };
  cases: ComparedCase[];
  passed: boolean;
}
