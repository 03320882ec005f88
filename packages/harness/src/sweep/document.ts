import type { FORMAT, ScenarioData, Watch } from "@lotka/model";

/** A key and the evenly spaced values that it takes. */
export interface Vary {
  readonly key: string;
  readonly from: number;
  readonly to: number;
  /** Default: 41. */
  readonly count?: number;
  /** Whether the spacing is even in the logarithm. Default: false. */
  readonly log?: boolean;
}

export interface SweepAxis {
  key: string;
  log: boolean;
  values: number[];
}

/** One point: a `summary`, or the `error` that kept it from having one. */
export interface SweepPoint {
  set: Record<string, number>;
  summary?: Record<string, number>;
  /** The error bars of a run. */
  errors?: Record<string, number>;
  warnings?: string[];
  error?: string;
}

/** A value of the key at which the watched quantity is at its threshold. */
export interface Crossing {
  key: string;
  value: number;
  /** Above zero at a Hopf point, else zero. */
  frequency: number;
  kind: "threshold" | "hopf";
  /** How the watched quantity moves as the key grows. */
  direction: "rising" | "falling";
}

/** A value at which the watched quantity jumps over its threshold, or beyond which it does not exist. */
export interface Boundary {
  key: string;
  value: number;
  kind: "jump" | "end";
  description: string;
}

export interface SweepResult {
  format: typeof FORMAT;
  model: string;
  /** What was done at each point. */
  command: "analyze" | "run";
  scenario: ScenarioData;
  axes: SweepAxis[];
  /** Left out for runs. */
  watch?: Watch;
  /** In the order of the axes' product, the last key varying fastest. A shard has only its own. */
  points: SweepPoint[];
  /** Both are sought only along a single key, and not by a shard. */
  crossings: Crossing[];
  boundaries: Boundary[];
  shard?: { index: number; count: number };
  warnings: string[];
}
