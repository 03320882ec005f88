import type { ColumnKernel } from "@lotka/formula";

/** The largest difference so far between a density at nodes and the exact one. */
export class ErrorMeter {
  largest = 0;
  readonly #exact: ColumnKernel;
  readonly #results = [new Float64Array(0)];
  readonly #columns: Float64Array[] = [];
  readonly #time = new Float64Array(1);

  constructor(exact: ColumnKernel) {
    this.#exact = exact;
  }

  /** A node whose density is NaN carries none, and is passed over. */
  measure(time: number, count: number, size: Float64Array, density: Float64Array): void {
    if (this.#results[0].length < count) this.#results[0] = new Float64Array(size.length);
    this.#columns[0] = size;
    this.#time[0] = time;
    this.#exact(count, this.#results, this.#columns, this.#time);
    const exact = this.#results[0];
    let largest = this.largest;
    for (let j = 0; j < count; j++) {
      const error = Math.abs(density[j] - exact[j]);
      if (error > largest) largest = error;
    }
    this.largest = largest;
  }
}
