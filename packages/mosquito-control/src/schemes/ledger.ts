import { integrate } from "@lotka/core-numerics/integrate";
import { brief, type Context } from "@lotka/model";
import { hasFeedback } from "../control.ts";
import type { Problem } from "../problem.ts";
import type { Applied } from "./method.ts";

/** Below this an emergence has lost digits to underflow, and its logarithm means nothing. */
const TINY = 1e-300;

/** The integrals over time: trapezoid sums, but for the effort, whose mean over a step the method gives. */
export class Ledger {
  totalEffort = 0;
  totalEmergence = 0;
  saturatedTime = 0;
  readonly #problem: Problem;
  readonly #context: Context;
  #time = 0;
  #emergence: number;
  #error: number;
  #squaredError = 0;
  #warned = false;

  constructor(problem: Problem, emergence: number, context: Context) {
    this.#problem = problem;
    this.#context = context;
    this.#emergence = emergence;
    this.#error = this.#errorAt(0, emergence);
  }

  get trackingError(): number | undefined {
    return Number.isNaN(this.#error) ? undefined : this.#error;
  }

  /** Undefined from the first time that the error is. */
  get rmsTrackingError(): number | undefined {
    const rms = this.#time === 0 ? Math.abs(this.#error) : Math.sqrt(this.#squaredError / this.#time);
    return Number.isNaN(rms) ? undefined : rms;
  }

  add({ effort, saturated }: Applied, time: number, emergence: number): void {
    const { step } = this.#problem.rates;
    const error = this.#errorAt(time, emergence);
    this.totalEffort += step * effort;
    this.saturatedTime += step * saturated;
    this.totalEmergence += (step * (this.#emergence + emergence)) / 2;
    this.#squaredError +=
      this.#problem.control.target?.rough && !Number.isNaN(this.#squaredError + this.#error + error)
        ? this.#integrateSquaredError(time, emergence)
        : (step * (this.#error * this.#error + error * error)) / 2;
    if (Number.isNaN(this.#error) && !this.#warned) this.#warnOfNoEmergence();
    this.#time = time;
    this.#emergence = emergence;
    this.#error = error;
  }

  #warnOfNoEmergence(): void {
    const { control } = this.#problem;
    this.#warned = true;
    if (!hasFeedback(control) || !(this.#emergence < TINY)) return;
    this.#context.warn(
      `Nothing emerges at t = ${brief(this.#time)}, so the tracking error is undefined there: ` +
        `the law ${control.law} falls back on control.min, and rmsTrackingError is left out.`,
    );
  }

  #errorAt(time: number, emergence: number): number {
    const { target } = this.#problem.control;
    return target && emergence >= TINY ? Math.log(emergence / target.at(time)) : NaN;
  }

  /** Across a step in which the target may jump. */
  #integrateSquaredError(time: number, emergence: number): number {
    const [start, first] = [this.#time, this.#emergence];
    const rate = Math.log(emergence / first) / (time - start);
    const squared = (t: number): number => (this.#errorAt(t, first) + rate * (t - start)) ** 2;
    return integrate(squared, start, time, { pieces: 1, tolerance: 1e-6, halvings: 40 });
  }
}
