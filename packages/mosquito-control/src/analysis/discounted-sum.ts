/** While |z| A is below this, no power of exp(-z h) overflows and no term that underflowed can matter. */
const SAFE_EXPONENT = 300;
const MOST_ITERATIONS = 200;

/** The midpoint sum of weight(a) survival(a) exp(-z a), kept as a logarithm since it may leave any range. */
export class DiscountedSum {
  /** The mean age of the terms at the last `log`, which is minus its derivative. */
  meanAge = 0;
  readonly #step: number;
  readonly #logSurvival: Float64Array;
  readonly #weights?: Float64Array;
  readonly #terms: Float64Array;
  readonly #largest: number;
  #guess = 0;

  constructor(step: number, logSurvival: Float64Array, weights?: Float64Array) {
    this.#step = step;
    this.#logSurvival = logSurvival;
    this.#weights = weights;
    this.#terms = new Float64Array(logSurvival.length);
    this.#largest = this.#fill(this.#terms, 0);
  }

  /** Whether every weight is 0. */
  get vanishes(): boolean {
    return this.#largest === -Infinity;
  }

  log(z: number): number {
    if (this.vanishes) return -Infinity;
    const step = this.#step;
    const safe = Math.abs(z) * step * this.#terms.length < SAFE_EXPONENT;
    const terms = safe ? this.#terms : new Float64Array(this.#terms.length);
    const offset = safe ? this.#largest - (z * step) / 2 : this.#fill(terms, z);
    const ratio = safe ? Math.exp(-z * step) : 1;
    // Horner's rule for a polynomial in exp(-z h) and its derivative.
    let sum = 0;
    let slope = 0;
    for (let j = terms.length - 1; j >= 0; j--) {
      slope = slope * ratio + sum;
      sum = sum * ratio + terms[j];
    }
    this.meanAge = step * (0.5 + (ratio * slope) / sum);
    return offset + Math.log(step * sum);
  }

  /** The z at which the logarithm is `level`. It is convex in z, so Newton's method converges from anywhere. */
  solve(level: number): number {
    if (this.vanishes || level === Infinity) return -Infinity;
    let z = this.#guess;
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      const excess = this.log(z) - level;
      z += excess / this.meanAge;
      if (!(Math.abs(excess) > 1e-8 + 1e-14 * (Math.abs(level) + Math.abs(z) * this.meanAge))) break;
    }
    if (Number.isFinite(z)) this.#guess = z;
    return z;
  }

  /** The z >= 0 that equals `factor` times the sum. The difference is concave, so again Newton's method is safe. */
  fixedPoint(factor: number): number {
    if (factor === 0 || this.vanishes) return 0;
    let z = this.#guess;
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      const value = factor * Math.exp(this.log(z));
      const previous = z;
      z = (value * (1 + z * this.meanAge)) / (1 + value * this.meanAge);
      if (!(Math.abs(z - previous) * this.meanAge > 1e-8)) break;
    }
    return (this.#guess = z);
  }

  /** Writes the terms at `z`, divided by exp of the largest exponent, which it returns. */
  #fill(terms: Float64Array, z: number): number {
    const weights = this.#weights;
    let largest = -Infinity;
    for (let j = 0; j < terms.length; j++) {
      terms[j] = weights?.[j] === 0 ? -Infinity : this.#logSurvival[j] - z * (j + 0.5) * this.#step;
      largest = Math.max(largest, terms[j]);
    }
    for (let j = 0; j < terms.length; j++)
      terms[j] = Math.exp(terms[j] - largest) * (weights ? weights[j] : 1);
    return largest;
  }
}
