// One newborn in a steady population with birth flux b and environment E, followed through its age:
//
//     x' = g,   H' = mu,   W' = gamma exp(-H),   B = E - b W.
//
// Working in age avoids the singularity that the steady density may have at the largest size.
import { DormandPrince } from "@lotka/core-numerics/dormand-prince";
import { breakpoints, expression, type Output } from "@lotka/formula";
import { SolverError, type Formula } from "@lotka/model";
import { compileRate, type Rate } from "../problem.ts";
import type { Scenario } from "../scenario.ts";
import { SizeRange } from "../size-range.ts";

/** Integrals over age, each weighted by survival. They are infinite for a newborn that may live for ever. */
export interface Life {
  readonly length: number;
  readonly weight: number;
  readonly offspring: number;
  readonly meanSize: number;
}

export interface Crowd {
  readonly births: number;
  readonly environment: number;
}

export interface LifeOptions {
  /** Default: 1e-10. */
  readonly tolerance?: number;
  /** The steps that cross the domain at least. Default: 24. */
  readonly steps?: number;
  onStep?(point: { size: number; survival: number; growth: number; competition: number }): void;
}

const [SIZE, HAZARD, LENGTH, WEIGHT, OFFSPRING, SIZE_SUM] = [0, 1, 2, 3, 4, 5];
/** Far past the rounding of survival, since the few who live long may have most of the offspring. */
const LAST_HAZARD = 100;
const DEAD_HAZARD = 32;
const MOST_STEPS = 2e6;
const FOREVER = 1e30;
const ENDLESS: Life = { length: Infinity, weight: Infinity, offspring: Infinity, meanSize: NaN };

export class LifeCourse {
  readonly #range: SizeRange;
  readonly #rates: readonly Rate[];
  /** Sizes that a step must not pass: where a rate has a narrow feature, and last the largest. */
  readonly #marks: readonly number[];
  /** The largest growth, in domains per unit time, mortality, weight and fertility without competition. */
  readonly #typical: readonly number[];

  /** A search tries crowds that never occur, so unless `strict` a negative rate counts as 0 and is not refused. */
  constructor(scenario: Scenario, strict: boolean) {
    const formulas = [scenario.growth, scenario.mortality, scenario.weight, scenario.fertility];
    const lenient = ({ tree }: Formula): Output => expression`max(0, ${tree})`;
    const range = (this.#range = new SizeRange(scenario));
    const sizes = range.edges(256);
    this.#rates = formulas.map((formula) => compileRate(strict ? formula : lenient(formula)));
    const places = formulas.flatMap(({ tree }) => breakpoints(tree, "x")?.(sizes) ?? []);
    this.#marks = [...places.filter((x) => x < range.largest).sort((a, b) => a - b), range.largest];
    this.#typical = formulas.map(({ tree }, k) => {
      const rate = compileRate(tree);
      const values = sizes.map((x) => rate(x, 0, 0, 0) / (k === 0 ? range.scale(x) : 1));
      return Math.max(0, ...values.filter(Number.isFinite));
    });
  }

  follow(crowd: Crowd, { tolerance = 1e-10, steps = 24, onStep }: LifeOptions = {}): Life {
    const range = this.#range;
    const { smallest, largest } = range;
    const [speed, mortality, weight, fertility] = this.#typical;
    const timeScale = 1 / (speed + mortality || 1);
    const solver = new DormandPrince(this.#derivative(crowd), [smallest, 0, 0, 0, 0, 0], {
      step: timeScale / 100,
      tolerance,
    });
    const { state, slope, floor } = solver;
    floor.set([range.scale(smallest) / 100, 1, 0, 0, 0, (timeScale * range.scale(smallest)) / 100]);

    for (let count = 0, age = 0, mark = 0; state[HAZARD] < LAST_HAZARD; count++) {
      const gap = this.#marks[mark] - state[SIZE];
      const blur = 1e-12 * (Math.abs(state[SIZE]) + state[SIZE] - smallest);
      if (gap <= blur) {
        state[SIZE] = Math.min(largest, Math.max(state[SIZE], this.#marks[mark++]));
        solver.restart();
        continue;
      }
      const survival = Math.exp(-state[HAZARD]);
      const competition = Math.max(0, crowd.environment - crowd.births * state[WEIGHT]);
      const growth = slope[SIZE];
      onStep?.({ size: state[SIZE], survival, growth, competition });
      const arrived = mark === this.#marks.length;
      if (arrived && growth > 1e-9 * speed * range.scale(largest)) break;
      if (age > FOREVER * timeScale) {
        if (state[HAZARD] < DEAD_HAZARD) return ENDLESS;
        break;
      }

      floor[WEIGHT] = 1e-6 * timeScale * survival * weight;
      floor[OFFSPRING] = 1e-6 * timeScale * survival * fertility;
      const reach = Math.min(gap - blur / 2, range.scale(state[SIZE]) / steps);
      age += solver.advance(Math.min(arrived ? Infinity : reach / growth, DEAD_HAZARD / slope[HAZARD]));
      if (Number.isNaN(age) || count > MOST_STEPS) {
        throw new SolverError(
          "The life of a newborn cannot be followed: a rate is not finite or changes too abruptly. Use run instead.",
        );
      }
    }
    const length = state[LENGTH];
    const meanSize = smallest + state[SIZE_SUM] / length;
    return { length, weight: state[WEIGHT], offspring: state[OFFSPRING], meanSize };
  }

  #derivative({ births, environment: E }: Crowd): (state: Float64Array, slope: Float64Array) => void {
    const { smallest, largest } = this.#range;
    const [growth, mortality, weight, fertility] = this.#rates;
    return (state, slope) => {
      const x = Math.max(smallest, Math.min(largest, state[SIZE]));
      const B = Math.max(0, Math.min(E, E - births * state[WEIGHT]));
      const survival = Math.exp(-Math.max(0, state[HAZARD]));
      slope[SIZE] = growth(x, B, E, 0);
      slope[HAZARD] = mortality(x, B, E, 0);
      slope[LENGTH] = survival;
      slope[WEIGHT] = survival * weight(x, B, E, 0);
      slope[OFFSPRING] = survival * fertility(x, B, E, 0);
      slope[SIZE_SUM] = survival * (x - smallest);
    };
  }
}
