export function dot(left: Float64Array, right: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < left.length; i++) sum += left[i] * right[i];
  return sum;
}

/** The Euclidean norm, also of a vector whose squares would overflow or underflow. */
export function norm(vector: Float64Array): number {
  const squares = dot(vector, vector);
  if (squares > 1e-280 && squares < Infinity) return Math.sqrt(squares);
  const largest = vector.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return largest && largest * Math.sqrt(vector.reduce((sum, value) => sum + (value / largest) ** 2, 0));
}

/** Orthonormal vectors, each allocated when first needed and then kept for the next use. */
export class KrylovBasis {
  readonly #size: number;
  readonly #vectors: Float64Array[] = [];

  constructor(size: number) {
    this.#size = size;
  }

  vector(index: number): Float64Array {
    return (this.#vectors[index] ??= new Float64Array(this.#size));
  }

  /**
   * Makes a vector orthogonal to those before it and of length 1, by `passes` of modified Gram-Schmidt.
   * Returns its coefficients on them, then its remaining length: a column of Arnoldi's Hessenberg matrix.
   */
  orthonormalise(index: number, passes: number = 1): number[] {
    const vector = this.vector(index);
    const column = new Array<number>(index + 1).fill(0);
    for (let pass = 0; pass < passes; pass++) {
      for (let k = 0; k < index; k++) {
        const other = this.#vectors[k];
        const share = dot(vector, other);
        for (let i = 0; i < vector.length; i++) vector[i] -= share * other[i];
        column[k] += share;
      }
    }
    const length = norm(vector);
    if (length > 0) for (let i = 0; i < vector.length; i++) vector[i] /= length;
    column[index] = length;
    return column;
  }

  combine(weights: readonly number[], result: Float64Array): Float64Array {
    result.fill(0);
    weights.forEach((weight, k) => {
      const vector = this.#vectors[k];
      for (let i = 0; i < result.length; i++) result[i] += weight * vector[i];
    });
    return result;
  }
}
