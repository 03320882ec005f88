/** Writes the derivative of an autonomous system at `state` into `slope`. */
export type Derivative = (state: Float64Array, slope: Float64Array) => void;

const STAGES = [
  [1 / 5],
  [3 / 40, 9 / 40],
  [44 / 45, -56 / 15, 32 / 9],
  [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
  [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
  [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
];
const ERROR = [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40];
const MOST_REJECTIONS = 60;

/** The adaptive Runge-Kutta pair of orders 5 and 4 of Dormand and Prince (1980), one step at a time. */
export class DormandPrince {
  readonly state: Float64Array;
  /** The derivative at `state`. */
  readonly slope: Float64Array;
  /** The error allowed in a step is the tolerance times the sum of a component's size and its floor. */
  readonly floor: Float64Array;
  readonly #derivative: Derivative;
  readonly #tolerance: number;
  readonly #slopes: Float64Array[];
  readonly #trial: Float64Array;
  #step: number;

  constructor(
    derivative: Derivative,
    start: readonly number[],
    options: { step: number; tolerance: number },
  ) {
    this.state = Float64Array.from(start);
    this.#slopes = ERROR.map(() => new Float64Array(start.length));
    this.slope = this.#slopes[0];
    this.floor = new Float64Array(start.length);
    this.#trial = new Float64Array(start.length);
    this.#derivative = derivative;
    this.#tolerance = options.tolerance;
    this.#step = options.step;
    this.restart();
  }

  /** Call this after changing `state`. */
  restart(): void {
    this.#derivative(this.state, this.slope);
  }

  /** Takes one step of at most `longest` and returns its length: NaN if no step is accurate enough. */
  advance(longest: number = Infinity): number {
    for (let rejections = 0; rejections < MOST_REJECTIONS; rejections++) {
      const step = Math.min(this.#step, longest);
      const error = this.#attempt(step);
      const proposed = step * Math.min(5, Math.max(0.1, 0.9 * error ** -0.2 || 0));
      this.#step = error <= 1 && step < this.#step ? Math.max(this.#step, proposed) : proposed;
      if (!(error <= 1)) continue;
      this.state.set(this.#trial);
      this.slope.set(this.#slopes[STAGES.length]);
      return step;
    }
    return NaN;
  }

  /** The largest error of a step, over that allowed. */
  #attempt(step: number): number {
    const { state, floor } = this;
    const slopes = this.#slopes;
    const trial = this.#trial;
    for (let stage = 0; stage < STAGES.length; stage++) {
      const weights = STAGES[stage];
      for (let i = 0; i < state.length; i++) {
        let sum = 0;
        for (let k = 0; k <= stage; k++) sum += weights[k] * slopes[k][i];
        trial[i] = state[i] + step * sum;
      }
      this.#derivative(trial, slopes[stage + 1]);
    }
    let worst = 0;
    for (let i = 0; i < state.length; i++) {
      let sum = 0;
      for (let k = 0; k < ERROR.length; k++) sum += ERROR[k] * slopes[k][i];
      const size = Math.abs(state[i]) + Math.abs(step * slopes[0][i]) + floor[i] + Number.MIN_VALUE;
      worst = Math.max(worst, Math.abs(step * sum) / size);
    }
    return worst / this.#tolerance;
  }
}
