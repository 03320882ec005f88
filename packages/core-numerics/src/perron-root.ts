import { BandedMatrix } from "./banded-matrix.ts";
import { KrylovBasis, norm } from "./krylov-basis.ts";

export interface PerronRoot {
  /** NaN if a product was not finite. */
  readonly value: number;
  /** Of length 1, with a positive sum. */
  readonly vector: Float64Array;
  readonly converged: boolean;
}

export interface PerronOptions {
  /** On the residual, relative to the root. Default: 1e-9. */
  readonly tolerance?: number;
  /** The largest Krylov space. Default: 100. */
  readonly restart?: number;
  /** Default: 2000. */
  readonly maxProducts?: number;
}

/**
 * The rightmost eigenvalue of a Hessenberg matrix, taken to be real, with its unit vector. Newton's method on
 * the characteristic polynomial descends to it from above, so a close second eigenvalue cannot capture it.
 */
function rightmostPair(columns: readonly number[][]): { value: number; weights: number[] } {
  const size = columns.length;
  const scale = Math.max(...columns.map((column) => column.reduce((sum, entry) => sum + Math.abs(entry), 0)));
  if (size === 1 || scale === 0) return { value: columns[0][0], weights: [1] };
  let value = 1.01 * scale;
  for (let iteration = 0; iteration < 200 * size; iteration++) {
    const step = newtonStep(columns, value);
    if (!(step > Number.EPSILON * Math.abs(value))) break;
    value -= step;
  }
  const shifted = new BandedMatrix(size, 1, size);
  columns.forEach((column, k) => {
    column.slice(0, size).forEach((entry, row) => shifted.add(row, k, -entry / scale));
    shifted.add(k, k, value / scale + 4 * Number.EPSILON);
  });
  const weights = new Float64Array(size).fill(1, 0, 1);
  const regular = shifted.factor();
  for (let pass = 0; regular && pass < 2; pass++) {
    shifted.solve(weights);
    const length = norm(weights);
    weights.forEach((weight, k) => (weights[k] = weight / length));
  }
  return { value, weights: [...weights] };
}

/** p/p' for the characteristic polynomial p, by Hyman's recurrence over the leading blocks. */
function newtonStep(columns: readonly number[][], at: number): number {
  let [values, slopes] = [[1], [0]];
  for (const [k, column] of columns.entries()) {
    let value = at * values[k];
    let slope = at * slopes[k] + values[k];
    for (let row = 0; row <= k; row++) {
      value -= column[row] * values[row];
      slope -= column[row] * slopes[row];
    }
    if (k + 1 === columns.length) return value / slope;
    values.push(value / column[k + 1]);
    slopes.push(slope / column[k + 1]);
    if (Math.abs(values[k + 1]) > 1e100)
      [values, slopes] = [values, slopes].map((list) => list.map((entry) => entry * 1e-100));
  }
  return NaN;
}

/** The spectral radius of a non-negative operator and its vector, by restarted Arnoldi from a positive `start`. */
export async function perronRoot(
  multiply: (vector: Float64Array, product: Float64Array) => void | Promise<void>,
  start: Float64Array,
  { tolerance = 1e-9, restart = 100, maxProducts = 2000 }: PerronOptions = {},
): Promise<PerronRoot> {
  const basis = new KrylovBasis(start.length);
  const vector = start.slice();
  for (let products = 0; ;) {
    basis.vector(0).set(vector);
    basis.orthonormalise(0);
    const columns: number[][] = [];
    for (let k = 0; k < restart; k++) {
      await multiply(basis.vector(k), basis.vector(k + 1));
      products++;
      const column = basis.orthonormalise(k + 1, 2);
      if (!column.every(Number.isFinite)) return { value: NaN, vector, converged: false };
      columns.push(column);
      const exhausted = k + 1 === start.length || column[k + 1] <= 1e-14 * Math.hypot(...column);
      const last = exhausted || k + 1 === restart || products >= maxProducts;
      // The small problem is solved less often as it grows.
      if (!last && k % Math.ceil((k + 1) / 12) !== 0) continue;
      const { value, weights } = rightmostPair(columns);
      const residual = Math.abs(column[k + 1] * weights[weights.length - 1]);
      const converged = exhausted || residual <= tolerance * Math.abs(value);
      if (!converged && !last) continue;
      basis.combine(weights, vector);
      if (vector.reduce((sum, entry) => sum + entry) < 0) vector.forEach((entry, i) => (vector[i] = -entry));
      if (converged || products >= maxProducts) return { value, vector, converged };
    }
  }
}
