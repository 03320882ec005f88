import type { AgeRate } from "../../rates/age-rate.ts";
import { hazardInto } from "../../rates/vital-rates.ts";
import { Profile } from "./profile.ts";

/** A stage at the present time level, and the draft of the next. */
export class Stage {
  now: Profile;
  next: Profile;
  /** The share of the births of a step that reaches the first cell centre. Set by `survive`. */
  newbornSurvival = 1;
  readonly #mortality: AgeRate;
  readonly #step: number;
  /** From the centre before each cell, or from birth, to its centre. */
  readonly #survival: Float64Array;

  constructor(mortality: AgeRate, weights: Float64Array, step: number) {
    this.now = new Profile(weights, step);
    this.next = new Profile(weights, step);
    this.#mortality = mortality;
    this.#step = step;
    this.#survival = new Float64Array(weights.length);
    if (mortality.sum) this.#setSurvival(mortality.sum.ofAge);
  }

  /** Does the part of the move that no trial changes: for most rates, all the work over cells. */
  prepare(): void {
    if (this.#mortality.sum) this.next.follow(this.now, this.#survival);
  }

  /** Makes the older cells of `next` the survivors of `factor` times `now`, at the aquatic total `crowd`. */
  survive(factor: number, crowd: number): void {
    const mortality = this.#mortality;
    let halfway = 1;
    if (!mortality.sum) {
      this.#setSurvival(mortality.at(crowd));
      this.next.follow(this.now, this.#survival);
    } else if (mortality.varies) halfway = Math.exp((-this.#step / 2) * mortality.sum.ofTotal(crowd));
    this.next.factor = factor * halfway * halfway;
    this.newbornSurvival = this.#survival[0] * halfway;
  }

  accept(): void {
    const old = this.now;
    this.now = this.next;
    this.next = old;
  }

  #setSurvival(mortality: Float64Array): void {
    const survival = this.#survival;
    for (let j = 0; j < survival.length; j++) survival[j] = Math.exp(-hazardInto(j, mortality, this.#step));
  }
}
