import type { Linearised } from "./linearised-rates.ts";

/**
 * The juveniles' rows of a step's linear system, for j = 1..J, with k the step:
 *   (1 + k m1/2) du + (k/2) D du + (k/2) m1_r u dr = -k (m1 u + D u)
 * D is the central difference, one-sided at j = J. They are tridiagonal in du, and one elimination gives
 * du = free + perBirth du_0 + perResource dr. The off-diagonals have opposite signs, so no pivoting is needed.
 */
export class JuvenileRows {
  readonly free: Float64Array;
  readonly perBirth: Float64Array;
  readonly perResource: Float64Array;
  readonly #upper: Float64Array;
  readonly #step: number;
  readonly #courant: number;

  constructor(nodes: number, step: number, cellWidth: number) {
    this.free = new Float64Array(nodes);
    this.perBirth = new Float64Array(nodes);
    this.perResource = new Float64Array(nodes);
    this.#upper = new Float64Array(nodes);
    this.#step = step;
    this.#courant = step / cellWidth;
    this.perBirth[0] = 1;
  }

  solve(density: Float64Array, { value: mortality, slope }: Linearised): void {
    const { free, perBirth, perResource } = this;
    const upper = this.#upper;
    const half = this.#step / 2;
    const last = density.length - 1;
    for (let j = 1; j <= last; j++) {
      const inner = j < last;
      const coupling = this.#courant / (inner ? 4 : 2);
      const difference = density[inner ? j + 1 : j] - density[j - 1];
      const inverse = 1 / (1 + half * mortality[j] + (inner ? 0 : coupling) + coupling * upper[j - 1]);
      upper[j] = coupling * inverse;
      free[j] = (coupling * (free[j - 1] - 2 * difference) - 2 * half * mortality[j] * density[j]) * inverse;
      // Far from age 0 this decays into the subnormal numbers, which are slow to compute with.
      perBirth[j] = Math.abs(perBirth[j - 1]) > 1e-200 ? upper[j] * perBirth[j - 1] : 0;
      perResource[j] = (coupling * perResource[j - 1] - half * slope[j] * density[j]) * inverse;
    }
    for (let j = last - 1; j > 0; j--) {
      free[j] -= upper[j] * free[j + 1];
      perBirth[j] -= upper[j] * perBirth[j + 1];
      perResource[j] -= upper[j] * perResource[j + 1];
    }
  }
}
