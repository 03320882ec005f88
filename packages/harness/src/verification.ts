import type {
  AnalysisResult,
  BaseScenario,
  Chart,
  Checked,
  Figure,
  Overrides,
  RunResult,
  ScenarioData,
} from "@lotka/model";
import type { Arbitrary } from "fast-check";

/** A scenario: the name of one of the model's examples with some keys replaced, or plain data. */
export type Setup =
  | { readonly example: string; readonly set?: Overrides }
  | { readonly data: ScenarioData; readonly set?: Overrides };

/** What a check may use. Equal runs and analyses are done once, so checks must not change their results. */
export interface Lab<S extends BaseScenario = BaseScenario> {
  check(setup: Setup): Checked<S>;
  run(setup: Setup, options?: { history?: boolean }): Promise<RunResult>;
  analyze(setup: Setup): Promise<AnalysisResult>;
  figure(chart: Chart, result: RunResult | AnalysisResult): Figure;
}

/** A measured number and what it must be. The harness judges it; one that is not finite fails. */
export type Measurement = { readonly name: string; readonly value: number } & (
  | { readonly expected: number; readonly rtol: number }
  | { readonly expected: number; readonly atol: number }
  | { readonly atLeast: number; readonly atMost?: number }
  | { readonly atMost: number }
);

/** Errors by name: the norms `L1`, `L2` and `max` of a density's error, or the errors of single outputs. */
export type Errors = Readonly<Record<string, number>>;

interface Named {
  /** Unique within the model, in lower case with hyphens. */
  readonly name: string;
  /** One or two sentences for the report. */
  readonly description: string;
}

export type Study<S extends BaseScenario = BaseScenario> = Named & {
  readonly scheme: string;
  /** The axes that the levels refine. */
  readonly axes: readonly string[];
  readonly setup: Setup;
  /** From coarse to fine: the real spacing, and the keys that give it. */
  readonly levels: readonly { readonly h: number; readonly set: Overrides }[];
  readonly order: number;
  /** The error that decides, and the bound on its value at the finest level. */
  readonly decides: string;
  readonly bound: number;
  /** Errors below this are round-off. Default: 1e-13. */
  readonly floor?: number;
} & (
    | { errors(run: RunResult, lab: Lab<S>): Errors | Promise<Errors> }
    /** For one axis alone, where the others' error would hide it: differences of successive levels. */
    | { differences(coarse: RunResult, fine: RunResult): Errors }
  );

export interface Property<
  S extends BaseScenario = BaseScenario,
  Case extends { scenario: ScenarioData } = { scenario: ScenarioData },
> extends Named {
  /** Random rates, data and grids. A failure prints the shrunk `scenario` as a file. */
  readonly cases: Arbitrary<Case>;
  /** Default: 40. */
  readonly runs?: number;
  /** At least one measurement. A case that does not apply calls fast-check's `pre`. */
  measure(item: Case, lab: Lab<S>): Promise<Measurement[]> | Measurement[];
}

export type ClaimVerdict = "reproduced" | "corrected" | "in part" | "not reproducible";

/** A statement of the source that rests on reading alone. It is listed, but is not a check. */
export interface Note {
  /** What the source says, in our words, with its number there. */
  readonly statement: string;
  readonly verdict: ClaimVerdict;
  /** What we found, which parameters are ours, and where our copy of the text may be at fault. */
  readonly finding: string;
}

/** A statement of the source that we put to an experiment. A corrected one passes when the correction holds. */
export interface Claim<S extends BaseScenario = BaseScenario> extends Note {
  readonly name: string;
  measure(lab: Lab<S>): Promise<Measurement[]> | Measurement[];
}

/** A run whose continuous answer is known, on which the error bars are calibrated. */
export interface KnownAnswer {
  readonly setup: Setup;
  /** Summary values from a closed form or an independent method. */
  readonly exact: Readonly<Record<string, number>>;
  /** Their relative accuracy. A bar narrower than this cannot be judged by them. Default: round-off. */
  readonly accuracy?: number;
}

/** One scheme at its usual size: timed by the benchmarks, and counted by `verify`. */
export interface Workload {
  readonly name: string;
  readonly scheme: string;
  readonly setup: Setup;
  /** Keys that make it about ten times the work. */
  readonly large: Overrides;
  /** The committed values of its counters. `verify` fails when one rises by over 2 %. */
  readonly counts: Readonly<Record<string, number>>;
}

/** Error against time for each scheme, measured by the benchmarks. */
export interface WorkPrecision extends Named {
  readonly setup: Setup;
  error(run: RunResult): number;
  /** Each curve's levels go from cheap to costly. */
  readonly curves: readonly { readonly scheme: string; readonly levels: readonly Overrides[] }[];
}

/** All the evidence of one model, as data that the harness runs. */
export interface Verification<S extends BaseScenario = BaseScenario> {
  readonly studies: readonly Study<S>[];
  readonly properties: readonly Property<S>[];
  readonly claims: readonly Claim<S>[];
  readonly notes: readonly Note[];
  readonly knownAnswers: readonly (KnownAnswer & { readonly name: string })[];
  /** Random problems with known answers, small enough to run by the dozen. */
  readonly randomAnswers: Arbitrary<KnownAnswer>;
  readonly workloads: readonly Workload[];
  readonly workPrecision: WorkPrecision;
  /** The source's figures, redrawn from our runs. Each caption says which parameters are ours. */
  figures(lab: Lab<S>): Promise<Figure[]>;
}
