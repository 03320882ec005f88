import type { Problem } from "../../problem.ts";
import { largest, populatedNodes } from "../../results/census.ts";
import type { Cohorts } from "./cohorts.ts";

/** A transient has gone once it has fallen by this many e-folds. */
const FOLDS = 18;
/** Traits rarer than exp(-DEPTH) of the commonest do not matter. */
const DEPTH = 15;
const FEWEST_LIFETIMES = 5;
/** The grid hides waves if it damps them by one of these many e-folds, while in truth they fall by under half of it. */
const DAMPED_FOLDS = [14, 8, 4, 2, 1];

/**
 * Whether every wave of births dies out at least at the rate `decay` per cell, by Nyquist's criterion: the
 * transform g(w) = SUM share_j exp((decay - i w) j) must not cross the real axis beyond 1 for any w > 0. With `blur`,
 * the damping that this much variance causes is undone first.
 */
function wavesDecay(shares: Float64Array, decay: number, blur: number = 0): boolean {
  const weighted = shares.map((share, j) => share * Math.exp(decay * j));
  const last = weighted.findLastIndex((share) => share > 1e-12);
  let variation = weighted[0] + weighted[last];
  for (let j = 0; j < last; j++) variation += Math.abs(weighted[j + 1] - weighted[j]);
  // Summing by parts bounds |g| by variation/(2 sin(w/2)).
  const highest = 2 * Math.asin(Math.min(1, (variation / 2) * Math.exp((blur * Math.PI ** 2) / 2)));
  const stride = Math.PI / (4 * last);
  let [lastImaginary, lastSize] = [0, 0];
  for (let frequency = stride; frequency < highest + 2 * stride; frequency += stride) {
    const [cos, sin] = [Math.cos(frequency), -Math.sin(frequency)];
    let real = 0;
    let imaginary = 0;
    for (let j = last; j >= 0; j--) {
      const next = real * cos - imaginary * sin + weighted[j];
      imaginary = real * sin + imaginary * cos;
      real = next;
    }
    const size = Math.hypot(real, imaginary) * Math.exp((blur * frequency ** 2) / 2);
    if (real > 0 && lastImaginary > 0 && imaginary <= 0) {
      if (lastSize + ((size - lastSize) * lastImaginary) / (lastImaginary - imaginary) >= 1) return false;
    }
    [lastImaginary, lastSize] = [imaginary, size];
  }
  return true;
}

/** Tells when the initial age profile has been forgotten. With births in a narrow window that takes long. */
export class Settling {
  readonly #problem: Problem;
  readonly #cohorts: Cohorts;
  /** For each trait, the earliest fast time at which it was found settled. */
  readonly #settled: Float64Array;

  constructor(problem: Problem, cohorts: Cohorts) {
    this.#problem = problem;
    this.#cohorts = cohorts;
    this.#settled = new Float64Array(problem.traits.length).fill(Infinity);
  }

  /** Whether the traits that make up this population have all settled by the given time. */
  holds(logTotals: Float64Array, fastTime: number): boolean {
    const { maxAge, ageStep } = this.#problem;
    if (fastTime < FEWEST_LIFETIMES * maxAge) return false;
    // The founders themselves are gone after one lifetime, whatever their ages.
    const decay = (FOLDS * ageStep) / (fastTime - maxAge);
    for (const k of populatedNodes(logTotals, DEPTH)) {
      if (this.#settled[k] <= fastTime) continue;
      if (!wavesDecay(this.#cohorts.sharesOf(k), decay)) return false;
      this.#settled[k] = fastTime;
    }
    return true;
  }

  /** Whether the commonest trait still has waves of births that the age cells, and any wider ones, smooth away. */
  hidesWaves(logTotals: Float64Array, fastTime: number): boolean {
    const { maxAge, ageStep } = this.#problem;
    if (fastTime < FEWEST_LIFETIMES * maxAge) return false;
    const k = logTotals.indexOf(largest(logTotals));
    const decays = (folds: number, blur?: number): boolean =>
      wavesDecay(this.#cohorts.sharesOf(k), (folds * ageStep) / fastTime, blur);
    for (const damped of DAMPED_FOLDS) {
      if (decays(damped / 2, this.#cohorts.blur[k])) return false;
      if (decays(damped)) return true;
    }
    return false;
  }
}
