import { expandBracket } from "@lotka/core-numerics/expand-bracket";
import { findRoot } from "@lotka/core-numerics/find-root";
import type { Control, Target } from "../../control.ts";
import type { Problem } from "../../problem.ts";
import { intervalMeans } from "../../rates/time-curve.ts";
import type { Applied } from "../method.ts";
import type { SplitStep } from "./split-step.ts";

const MOST_SECANT_STEPS = 10;
/** A change of log yd that its derivative does not explain is a jump if it exceeds this. */
const LEAST_JUMP = 1e-8;

/**
 * Chooses the effort P of a step under `track` or `linearize`, from one scalar equation. With e0 the error before
 * the step, e1(P) the error after it and k the gain:
 *
 *     track        P = planned + k ((1 - late) e0 + late e1(P))
 *     linearize    e1(P) = e0 exp(-k h)
 *
 * `late` = 1/2 + k h/12 + ... is exact for e' = -k e, so that a high gain does not make the effort chatter.
 */
export class Feedback {
  readonly #control: Control;
  readonly #target: Target;
  readonly #step: SplitStep;
  readonly #width: number;
  readonly #late: number;
  readonly #planned: (level: number) => number;
  readonly #jumps?: { rate: (level: number) => number; logTarget: (level: number) => number };
  /** The equation is own * P + offset - response * log(y1/y0) = 0, whose left side rises with P. */
  readonly #own: number;
  readonly #response: number;
  #offset = 0;
  #emergence = 0;
  #slope = 1;
  #last = NaN;
  #trend = 0;

  constructor({ control, rates, clock }: Problem, target: Target, step: SplitStep) {
    const decay = control.gain * rates.step;
    this.#control = control;
    this.#target = target;
    this.#step = step;
    this.#width = rates.step;
    this.#late = decay < 1e-3 ? 0.5 + decay / 12 : -1 / Math.expm1(-decay) - 1 / decay;
    this.#planned = intervalMeans(control.planned, clock);
    this.#own = control.law === "track" ? 1 : 0;
    this.#response = control.law === "track" ? control.gain * this.#late : 1 / rates.step;
    if (target.rough) {
      this.#jumps = {
        rate: intervalMeans({ ...target, at: target.rate().at }, clock),
        logTarget: intervalMeans({ ...target, at: (t) => Math.log(target.at(t)) }, clock),
      };
    }
  }

  choose(level: number, applied: Applied): void {
    this.#emergence = this.#step.stages.aquatic.now.weighted;
    if (this.#emergence > 0) {
      this.#setOffset(level);
      this.#solve(applied);
    } else {
      applied.effort = this.#control.min;
      applied.saturated = 1;
      this.#step.attempt(applied.effort);
    }
    this.#trend = applied.effort - this.#last || 0;
    this.#last = applied.effort;
  }

  #setOffset(level: number): void {
    const { gain, law } = this.#control;
    const width = this.#width;
    const target = this.#target.at(level * width);
    const error = Math.log(this.#emergence / target);
    let rise = Math.log(this.#target.at((level + 1) * width) / target);
    // A jump of the target is no part of its rise. It adds to the error, for the rest of the step.
    let jumped = 0;
    if (this.#jumps && Math.abs(rise - width * this.#jumps.rate(level)) > LEAST_JUMP) {
      rise = width * this.#jumps.rate(level);
      jumped = this.#jumps.logTarget(level) - Math.log(target) - rise / 2;
    }
    this.#offset =
      law === "track"
        ? gain * (this.#late * rise + jumped - error) - this.#planned(level)
        : (rise + (error - jumped) * Math.expm1(-gain * width)) / width;
  }

  #residual(effort: number): number {
    const change = Math.log(Math.max(0, this.#step.attempt(effort)) / this.#emergence);
    return this.#own * effort + this.#offset - this.#response * change;
  }

  /** Secant steps from the trend of the last efforts, within the bounds. */
  #solve(applied: Applied): void {
    const { min, max, gain, clip } = this.#control;
    // The error then keeps to its law within 1e-10, or within round-off where a step is too short for that.
    const tolerance = 1e-10 * Math.min(gain, 1 / this.#width) + 2e-15 * this.#response;
    let effort = clip(this.#last + this.#trend || 0);
    let residual = this.#residual(effort);
    for (let count = 0; ; count++) {
      const blocked = residual > tolerance ? effort === min : residual < -tolerance && effort === max;
      if (blocked || !(Math.abs(residual) > tolerance)) {
        applied.effort = effort;
        applied.saturated = blocked ? 1 : 0;
        return;
      }
      const next = clip(effort - residual / this.#slope);
      if (count === MOST_SECANT_STEPS || !Number.isFinite(next)) return this.#bracket(applied);
      const nextResidual = this.#residual(next);
      const slope = (nextResidual - residual) / (next - effort);
      if (slope > 0 && slope < Infinity) this.#slope = slope;
      effort = next;
      residual = nextResidual;
    }
  }

  /** The slow, sure way, for a step in which the emergence responds far from linearly. */
  #bracket(applied: Applied): void {
    const { min, max } = this.#control;
    const residual = (effort: number): number => this.#residual(effort);
    const bracket = expandBracket(residual, { from: min, step: 1 / this.#width, increasing: true, min, max });
    const root = bracket ? findRoot(residual, bracket) : NaN;
    applied.saturated = Number.isNaN(root) ? 1 : 0;
    applied.effort = applied.saturated ? (residual(min) > 0 ? min : max) : root;
    this.#slope = 1;
    this.#step.attempt(applied.effort);
  }
}
