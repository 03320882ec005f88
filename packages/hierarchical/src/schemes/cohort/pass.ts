import { differ } from "../../abrupt.ts";
import { solveBirths } from "./births.ts";
import { Census } from "./census.ts";
import type { Cohorts } from "./cohorts.ts";
import type { Equation } from "./equation.ts";
import type { Span } from "./timetable.ts";
import { Transport } from "./transport.ts";

/** Nodes coincide in floating point where they gather, so a smaller inversion than this share of the domain is none. */
const SLACK = 1e-9;

/** One run of the second-order cohort method, at one resolution. */
export class Pass {
  readonly cohorts: Cohorts;
  readonly census: Census;
  births = 0;
  /** At the birth size; not finite while growth stalls there. */
  newbornDensity = 0;
  /** The end of the first step in which shelter let a node overtake another. */
  crossingTime?: number;
  /** The most by which the error of a step has put a node ahead of a larger one, as a share of the domain. */
  overshoot = 0;
  readonly #equation: Equation;
  readonly #transport: Transport;
  #counted = false;
  /** Of newborns, at the end of the last step. */
  #lastDensity = 0;

  constructor(equation: Equation, cohorts: Cohorts) {
    this.#equation = equation;
    this.cohorts = cohorts;
    this.census = new Census(equation, cohorts);
    this.#transport = new Transport(equation, cohorts, this.census);
    this.renew(0);
  }

  /** The census now. */
  recount(time: number): Census {
    if (!this.#counted) this.census.take(time);
    this.#counted = true;
    return this.census;
  }

  /** Call this after changing the nodes. To keep the births of the old ones would be an error of third order. */
  renew(time: number): void {
    this.#counted = false;
    this.recount(time);
    this.#giveBirth(time, 0);
  }

  step(span: Span): void {
    const { cohorts, census } = this;
    const newest = cohorts.count - 1;
    const half = span.length / 2;
    this.recount(span.first);
    if (span.restarts) {
      this.#giveBirth(span.first, 0);
      if (differ(this.#lastDensity, this.newbornDensity)) cohorts.seam[newest] = 1;
    }
    cohorts.down[newest] = half * this.births;
    this.births = this.#transport.move(span, this.births);
    this.#restoreOrder(span.last);

    census.take(span.last);
    this.#giveBirth(span.last, half);
    cohorts.insert(cohorts.count, this.#equation.range.smallest, span.label);
    cohorts.up[newest + 1] = half * this.births;
    this.#lastDensity = this.newbornDensity;
    this.#counted = false;
  }

  #giveBirth(time: number, half: number): void {
    const { range, growth, newbornWeight } = this.#equation;
    this.births = solveBirths(this.#equation, this.census, time, half, this.births);
    const E = Math.max(0, this.census.environment + newbornWeight * half * this.births);
    this.newbornDensity = this.births / growth(range.smallest, E, E, time);
  }

  /**
   * Characteristics cross only where growth rises with B. There the nodes overtake one another, which moves the
   * resulting atom at the right speed. Anywhere else a crossing is an error of the step, and the node is held back.
   */
  #restoreOrder(time: number): void {
    const { cohorts } = this;
    const { count, size } = cohorts;
    const { range } = this.#equation;
    for (let j = 1; j < count; j++) {
      if (size[j] <= size[j - 1]) continue;
      const lead = (Math.min(size[j], range.largest) - size[j - 1]) / range.scale(size[j]);
      if (lead <= SLACK) continue;
      if (this.crossingTime !== undefined || this.#isSheltered(j, time)) {
        this.crossingTime ??= time;
        for (let i = j; i > 0 && size[i] > size[i - 1]; i--) cohorts.overtake(i);
      } else {
        this.overshoot = Math.max(this.overshoot, lead);
        size[j] = size[j - 1];
      }
    }
  }

  #isSheltered(j: number, time: number): boolean {
    const { size, competition, environment } = this.census;
    const speed = (B: number): number => this.#equation.growth(size[j - 1], B, environment, time);
    return speed(competition[j]) > speed(competition[j - 1]);
  }
}
