const MOST_TRIALS = 300;
const SOLVED = 1e-12;
/** Accepted once no double is left between two trials. */
const NEARLY_SOLVED = 1e-7;

/** Finds the growth rate at which a step leaves a total of 1: the secant method on 1/total - 1, kept in a bracket. */
export class UnitTotal {
  rate = 0;
  #change = 0;
  #slope: number;
  readonly #total: (rate: number) => number;
  readonly #stride: number;

  /** `total` is NaN for a rate so small that the density turns negative. `slope` estimates that of 1/total. */
  constructor(total: (rate: number) => number, { slope, stride }: { slope: number; stride: number }) {
    this.#total = total;
    this.#slope = slope;
    this.#stride = stride;
  }

  /** Returns whether it succeeded. If so, the last call of `total` was at `rate`. */
  solve(): boolean {
    let low = -Infinity;
    let high = Infinity;
    let lastRate = NaN;
    let lastExcess = NaN;
    let stride = this.#stride;
    let rate = this.rate + this.#change;
    for (let trial = 0; trial < MOST_TRIALS; trial++) {
      const excess = 1 / this.#total(rate) - 1;
      if (excess > 0) high = rate;
      else low = rate;
      const secant = (excess - lastExcess) / (rate - lastRate);
      if (secant > 0 && secant < Infinity) this.#slope = secant;
      let next = rate - excess / this.#slope;
      const stuck = next === rate || high - low <= 4 * Number.EPSILON * Math.abs(rate);
      if (Math.abs(excess) < (stuck ? NEARLY_SOLVED : SOLVED)) {
        this.#change = rate - this.rate;
        this.rate = rate;
        return true;
      }
      if (!(low < next && next < high)) {
        next =
          high === Infinity
            ? low + (stride *= 2)
            : low === -Infinity
              ? high - (stride *= 2)
              : (low + high) / 2;
      }
      if (!Number.isNaN(excess)) {
        lastRate = rate;
        lastExcess = excess;
      }
      rate = next;
    }
    return false;
  }
}
