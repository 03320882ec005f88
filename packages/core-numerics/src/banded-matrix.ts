/** A square banded matrix with its LU factorisation, by partial pivoting: fill, factor once, solve often. */
export class BandedMatrix {
  readonly size: number;
  readonly lower: number;
  readonly upper: number;
  // Each row keeps `lower` spare entries on its right, for the fill-in of row exchanges.
  readonly #stride: number;
  readonly #values: Float64Array;
  readonly #pivots: Int32Array;

  /** `lower` and `upper` count the diagonals below and above the main one. */
  constructor(size: number, lower: number, upper: number = lower) {
    this.size = size;
    this.lower = Math.max(0, Math.min(lower, size - 1));
    this.upper = Math.max(0, Math.min(upper, size - 1));
    this.#stride = 2 * this.lower + this.upper;
    this.#values = new Float64Array(size * (this.#stride + 1));
    this.#pivots = new Int32Array(size);
  }

  clear(): void {
    this.#values.fill(0);
  }

  /** Adds to an entry, which must lie in the band. */
  add(row: number, column: number, value: number): void {
    this.#values[row * this.#stride + this.lower + column] += value;
  }

  /** Replaces the matrix by its factors. Returns false if it is singular or not finite. */
  factor(): boolean {
    const { size, lower, upper } = this;
    const values = this.#values;
    const stride = this.#stride;
    let reach = 0;
    for (let k = 0; k < size; k++) {
      const lastRow = Math.min(size - 1, k + lower);
      const top = k * stride + lower;
      let best = k;
      let largest = Math.abs(values[top + k]);
      for (let row = k + 1; row <= lastRow; row++) {
        const entry = Math.abs(values[row * stride + lower + k]);
        if (entry > largest) {
          best = row;
          largest = entry;
        }
      }
      if (!(largest > 0 && largest < Infinity)) return false;
      this.#pivots[k] = best;
      reach = Math.max(reach, Math.min(size - 1, best + upper));
      for (let column = k, other = best * stride + lower; best !== k && column <= reach; column++) {
        const kept = values[top + column];
        values[top + column] = values[other + column];
        values[other + column] = kept;
      }
      for (let row = k + 1; row <= lastRow; row++) {
        const start = row * stride + lower;
        const factor = (values[start + k] /= values[top + k]);
        if (factor === 0) continue;
        for (let column = k + 1; column <= reach; column++)
          values[start + column] -= factor * values[top + column];
      }
    }
    return true;
  }

  /** Replaces the right-hand side by the solution. Call `factor` first. */
  solve(right: Float64Array): void {
    const { size, lower, upper } = this;
    const values = this.#values;
    const stride = this.#stride;
    for (let k = 0; k < size; k++) {
      const value = right[this.#pivots[k]];
      right[this.#pivots[k]] = right[k];
      right[k] = value;
      const lastRow = Math.min(size - 1, k + lower);
      for (let row = k + 1; row <= lastRow; row++) right[row] -= values[row * stride + lower + k] * value;
    }
    for (let k = size - 1; k >= 0; k--) {
      const start = k * stride + lower;
      const last = Math.min(size - 1, k + lower + upper);
      let sum = right[k];
      for (let column = k + 1; column <= last; column++) sum -= values[start + column] * right[column];
      right[k] = sum / values[start + k];
    }
  }
}
