import type { Chart } from "./chart.ts";
import type { ScenarioData } from "./scenario/data.ts";

/** The version of every stored document. */
export const FORMAT = 1;

/** Outputs by name. What is undefined is left out of a summary and is null in a series. */
export type Values = Readonly<Record<string, number | undefined>>;

export interface FieldAxis {
  readonly name: string;
  readonly label: string;
  readonly values: Float64Array;
}

export interface Field {
  readonly name: string;
  readonly label: string;
  readonly axes: readonly FieldAxis[];
  /** Row-major: the last axis varies fastest. In `history`, NaN marks a place without a value. */
  readonly values: Float64Array;
}

export interface Series {
  t: number[];
  [output: string]: (number | null)[];
}

export interface RunResult {
  format: typeof FORMAT;
  model: string;
  scheme: string;
  /** The input with its defaults filled in. Running it again gives the same numbers. */
  scenario: ScenarioData;
  /** Cells or steps along each axis. */
  resolution: Record<string, number>;
  summary: Record<string, number>;
  /** Absolute error bars of the quantities in `summary`. */
  errors: Record<string, number>;
  series: Series;
  warnings: string[];
  /** The densities at the end time. */
  fields: Record<string, Field>;
  /** Reduced densities over time, with `t` as first axis. Empty unless asked for. */
  history: Record<string, Field>;
}

export interface AnalysisResult {
  format: typeof FORMAT;
  model: string;
  scenario: ScenarioData;
  summary: Record<string, number>;
  warnings: string[];
  fields: Record<string, Field>;
  charts: Chart[];
}
