/**
 * One stage's density at one time, with its two integrals. All but the youngest cell share a factor,
 * so that scaling the stage, or trying another effort, takes no pass over the cells.
 */
export class Profile {
  /** The density in the youngest cell. */
  newborn = 0;
  /** The density in cell j >= 1 is factor * older[j]. */
  factor = 1;
  readonly #older: Float64Array;
  readonly #weights: Float64Array;
  readonly #step: number;
  #olderTotal = 0;
  #olderWeighted = 0;

  constructor(weights: Float64Array, step: number) {
    this.#older = new Float64Array(weights.length);
    this.#weights = weights;
    this.#step = step;
  }

  get total(): number {
    return this.#step * (this.newborn + this.factor * this.#olderTotal);
  }

  /** The integral of the density times the stage's own weights. */
  get weighted(): number {
    return this.#step * (this.#weights[0] * this.newborn + this.factor * this.#olderWeighted);
  }

  /** The integral of the density times other weights. */
  dot(weights: Float64Array): number {
    const older = this.#older;
    let sum = 0;
    for (let j = 1; j < older.length; j++) sum += weights[j] * older[j];
    return this.#step * (weights[0] * this.newborn + this.factor * sum);
  }

  scale(factor: number): void {
    this.newborn *= factor;
    this.factor *= factor;
  }

  load(density: Float64Array): void {
    this.#older.set(density);
    this.newborn = density[0];
    this.factor = 1;
    this.#olderTotal = this.#olderWeighted = 0;
    for (let j = 1; j < density.length; j++) {
      this.#olderTotal += density[j];
      this.#olderWeighted += this.#weights[j] * density[j];
    }
  }

  store(density: Float64Array): void {
    const older = this.#older;
    const factor = this.factor;
    density[0] = this.newborn;
    for (let j = 1; j < older.length; j++) density[j] = factor * older[j];
  }

  /** Takes the survivors of `source`, one cell older, as its older cells. The oldest cell of `source` leaves. */
  follow(source: Profile, survival: Float64Array): void {
    const from = source.#older;
    const to = this.#older;
    const weights = this.#weights;
    const factor = source.factor;
    let total = (to[1] = survival[1] * source.newborn);
    let weighted = weights[1] * total;
    const cells = to.length;
    let j = 2;
    // Two cells at a time halve the chain of additions that each sum must wait for.
    for (; j + 1 < cells; j += 2) {
      const first = (to[j] = survival[j] * (factor * from[j - 1]));
      const second = (to[j + 1] = survival[j + 1] * (factor * from[j]));
      total += first + second;
      weighted += weights[j] * first + weights[j + 1] * second;
    }
    if (j < cells) {
      total += to[j] = survival[j] * (factor * from[j - 1]);
      weighted += weights[j] * to[j];
    }
    this.#olderTotal = total;
    this.#olderWeighted = weighted;
  }
}
