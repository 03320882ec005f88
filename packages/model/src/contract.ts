import type { z } from "zod";
import type { Chart } from "./chart.ts";
import type { Fault } from "./errors.ts";
import type { Field, Values } from "./result.ts";
import type { Overrides } from "./scenario/data.ts";

/** The keys that the shared code reads from any model's checked scenario. */
export interface BaseScenario {
  readonly scheme: string;
  readonly time: { readonly end: number; readonly step?: number; readonly save?: number };
}

export interface Model<S extends BaseScenario = BaseScenario> {
  readonly name: string;
  readonly title: string;
  /** Two or three sentences for the report. */
  readonly description: string;
  readonly citation: string;
  readonly equations: readonly { readonly tex: string; readonly caption: string }[];
  /** Every variable that some key allows. No constant or definition may take one of these names. */
  readonly variables: readonly string[];
  readonly schema: z.ZodType<S>;
  /** The faults that involve several keys. It runs once every key is valid alone, and must be cheap. */
  validate?(scenario: S): Fault[];
  /** The interval that each age or space variable covers, to warn of measured data that falls short. */
  extent(scenario: S): Readonly<Record<string, readonly [number, number]>>;
  readonly schemes: readonly Scheme<S>[];
  /** Everything that `run` may report, in the order of display. */
  readonly outputs: readonly Output<S>[];
  /** The pictures of a run. One whose outputs or fields are missing is left out. */
  charts(scenario: S): Chart[];
  analyze(scenario: S, context: Context): Analysis | Promise<Analysis>;
  readonly analysisOutputs: readonly Output<S>[];
  readonly watch: Watch;
}

/** The result of `analyze` whose crossings a sweep looks for. */
export interface Watch {
  readonly output: string;
  readonly threshold: number;
  /** The output that is above zero at a Hopf point and zero at a plain threshold. */
  readonly frequency?: string;
}

export interface Output<S extends BaseScenario = BaseScenario> {
  readonly name: string;
  readonly description: string;
  /** A quantity converges and has an error bar. A counter is deterministic work. A diagnostic is neither. */
  readonly kind: "quantity" | "diagnostic" | "counter";
  /** For a quantity that may be near zero: the size against which its error is relative. */
  scale?(scenario: S, summary: Readonly<Record<string, number>>): number;
  /** Its order where that is below the scheme's, as for a time that is known only to within a step. */
  readonly order?: number;
  /** Leaves it out of `series`, as counters always are. */
  readonly summaryOnly?: boolean;
  /** Between two steps it must stay between their values: it is clipped, monotone or has jumps. */
  readonly bounded?: boolean;
  /** It has no value at t = 0, where its series repeats the next one. */
  readonly backfill?: boolean;
}

/** Something that can be refined. Where the step is tied to the age cell, the two are one axis. */
export interface Axis {
  /** As users type it after `--refine`: the name under `grid`, or `time`. */
  readonly name: string;
  readonly order: number;
  /** Cells or steps. The spacing is proportional to 1/count. */
  readonly count: number;
  readonly minimum: number;
  /** The scenario keys that give this axis another count. */
  set(count: number): Overrides;
}

export interface Resolution {
  /** Only the axes that carry an error in this scenario. */
  readonly axes: readonly Axis[];
  /**
   * With a step, each `advance` takes exactly one; the last may pass the end, and the time loop interpolates.
   * Without one, the stepper must land on each `until` itself.
   */
  readonly step?: number;
  /** The outputs may have a kink after every so many steps, as a delay causes. Interpolation never spans one. */
  readonly kinkEvery?: number;
}

export interface Cost {
  readonly bytes: number;
  readonly steps: number;
  /** Any measure that is proportional to the time taken. Only its ratios are used. */
  readonly work: number;
}

export interface Scheme<S extends BaseScenario = BaseScenario> {
  readonly name: string;
  readonly description: string;
  /** Its order in time, which values between steps keep. */
  readonly order: number;
  /** The actual resolution. If finding an automatic step allocates, it calls `checkLimits` first. */
  resolve(scenario: S): Resolution;
  /** What a run would take, without allocating. */
  cost(scenario: S, resolution: Resolution): Cost;
  /** For a scheme with a step bound: the fewest steps that are safe on the scenario's grid. */
  fewestSteps?(scenario: S): number;
  start(scenario: S, resolution: Resolution, context: Context): Stepper | Promise<Stepper>;
}

export interface Stepper {
  readonly time: number;
  /**
   * Moves on by a bounded amount of work. `until` is the next reported time: a scheme with a fixed step
   * ignores it, and any other stops there at the latest, without letting it change the steps it takes.
   */
  advance(until: number): void;
  /** True between the parts of a fixed step that is too much work for one `advance`. */
  readonly midStep?: boolean;
  /** The outputs now. It is called only when needed, so running sums and extremes belong in `advance`. */
  observe(): Values;
  /** Outputs that follow from the time and the others, such as a schedule. After the run they replace those at each reported time. */
  known?(time: number, interpolated: Values): Values;
  /** Copies of the densities now. */
  fields(): Field[];
  /** Small fields, of the same shape at every call, which the time loop stacks along `t` for the charts. */
  frame(): Field[];
  dispose?(): void;
}

export interface Context {
  /** Records a warning. The same text twice counts once. */
  warn(message: string): void;
  /** The user's `--threads`, if given. */
  readonly threads?: number;
  /** Long work outside the time loop awaits this now and then, for progress and cancellation. */
  pause(fraction?: number): Promise<void>;
  /** False when nobody will see the fields of an analysis, as in a sweep. */
  readonly wantsFields: boolean;
}

export interface Analysis {
  readonly summary: Values;
  readonly fields?: readonly Field[];
  readonly charts?: readonly Chart[];
}
