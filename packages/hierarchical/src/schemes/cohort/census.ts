import { brief, SolverError } from "@lotka/model";
import { atMost, survival } from "./node-maths.ts";
import type { Snapshot } from "./cell-jumps.ts";
import type { Cohorts } from "./cohorts.ts";
import type { Equation } from "./equation.ts";

const COLUMNS = ["size", "competition", "up", "down", "weight", "growth", "mortality", "fertility"] as const;

export function overflow(time: number): SolverError {
  return new SolverError(
    `The population overflowed at t = ${brief(time)}. If it should not grow this much, use a shorter step; ` +
      "otherwise an earlier end.",
  );
}

/** The individuals inside the domain at one moment, with the competition that each node meets and its rates. */
export class Census implements Snapshot {
  count = 0;
  /** The weighted total of those counted. */
  environment = 0;
  /** Whether a node past the largest size has left. Otherwise it has only overshot. */
  outflow = false;
  size = new Float64Array(0);
  competition = new Float64Array(0);
  up = new Float64Array(0);
  down = new Float64Array(0);
  weight = new Float64Array(0);
  growth = new Float64Array(0);
  mortality = new Float64Array(0);
  fertility = new Float64Array(0);
  readonly #equation: Equation;
  readonly #cohorts: Cohorts;
  readonly #scalars = new Float64Array(2);

  constructor(equation: Equation, cohorts: Cohorts) {
    this.#equation = equation;
    this.#cohorts = cohorts;
  }

  /** Counts the cohorts at `time`, as they would be after `span` at the growth and mortality last evaluated. */
  take(time: number, span: number = 0): void {
    const cohorts = this.#cohorts;
    const count = (this.count = cohorts.count);
    if (this.size.length < count)
      for (const name of COLUMNS) this[name] = new Float64Array(cohorts.size.length);
    this.#project(span);
    if (this.outflow) this.#cut(span);
    const { weights, weightJumps } = this.#equation;
    weights(count, [this.weight], [this.size], this.#scalars);
    const sum = this.#compete();
    this.environment = Math.max(0, sum + (weightJumps?.shortfall(this, sum, time, this.competition) ?? 0));
    if (!Number.isFinite(this.environment)) throw overflow(time);
  }

  evaluateMotion(E: number, time: number): void {
    this.#equation.motion(
      this.count,
      [this.growth, this.mortality],
      [this.size, this.competition],
      this.#at(E, time),
    );
  }

  /** Births per unit time to those counted. It fills `fertility`. */
  offspring(E: number, time: number): number {
    const { fertilities, fertilityJumps } = this.#equation;
    fertilities(this.count, [this.fertility], [this.size, this.competition], this.#at(E, time));
    return this.total(this.fertility) + (fertilityJumps?.shortfall(this, E, time) ?? 0);
  }

  population(): number {
    const { count, up, down } = this;
    let sum = 0;
    for (let j = 0; j < count; j++) sum += up[j] + down[j];
    return sum;
  }

  /** The sum of a column over all individuals. */
  total(column: Float64Array): number {
    const { count, up, down } = this;
    let sum = 0;
    for (let j = 0; j < count; j++) sum += column[j] * (up[j] + down[j]);
    return sum;
  }

  #at(E: number, time: number): Float64Array {
    this.#scalars[0] = E;
    this.#scalars[1] = time;
    return this.#scalars;
  }

  #project(span: number): void {
    const cohorts = this.#cohorts;
    const { count } = cohorts;
    const { size, up, down, growth, mortality } = this;
    const { size: from, up: fromUp, down: fromDown } = cohorts;
    const { largest } = this.#equation.range;
    for (let j = 0; j < count; j++) {
      const moved = from[j] + span * growth[j];
      const alive = survival(span * mortality[j]);
      size[j] = atMost(moved, largest);
      up[j] = fromUp[j] * alive;
      down[j] = fromDown[j] * alive;
    }
  }

  /** Leaves out those past the largest size. Of the cell that straddles it, the trapezoid inside remains. */
  #cut(span: number): void {
    const { count, up, down, growth } = this;
    const { largest } = this.#equation.range;
    const moved = (j: number): number => this.#cohorts.size[j] + span * growth[j];
    let first = 0;
    while (first < count && moved(first) > largest) first++;
    if (first === 0) return;
    const outer = down[first - 1];
    up.fill(0, 0, first);
    down.fill(0, 0, first);
    if (first === count) return;
    const inside = (largest - moved(first)) / (moved(first - 1) - moved(first));
    down[first - 1] = inside * (inside * outer + (1 - inside) * up[first]);
    up[first] *= inside;
  }

  /** Fills B from the top down, and returns the weighted total. */
  #compete(): number {
    const { count, competition, up, down, weight } = this;
    let sum = 0;
    for (let j = 0; j < count; j++) {
      sum += weight[j] * up[j];
      competition[j] = sum > 0 ? sum : 0;
      sum += weight[j] * down[j];
    }
    return sum;
  }
}
