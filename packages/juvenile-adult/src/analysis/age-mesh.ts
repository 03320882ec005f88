const DEGREE = 16;
const NODES = DEGREE + 1;
const TOLERANCE = 1e-13;
const MOST_PIECES = 20_000;

const angle = (i: number): number => (Math.PI * (DEGREE - i)) / DEGREE;
const halved = (i: number): number => (i === 0 || i === DEGREE ? 0.5 : 1);
const indices = Array.from({ length: NODES }, (_, i) => i);

/** Chebyshev points on [0, 1]. The ends move just inside, to stay on this side of a jump or a pole. */
const POINTS = indices.map((i) => Math.min(1 - 1e-15, Math.max(1e-15, (1 + Math.cos(angle(i))) / 2)));

/** Row k turns values at the points into the coefficient of the Chebyshev polynomial T_k. */
const COEFFICIENTS = indices.map((k) =>
  indices.map((j) => (2 / DEGREE) * halved(k) * halved(j) * Math.cos(k * angle(j))),
);

/** An antiderivative of T_k, at x = cos(theta). */
function antiderivative(k: number, theta: number): number {
  const term = (n: number): number => (n === 0 ? 0 : Math.cos(n * theta) / (2 * n));
  return term(k + 1) - term(k - 1);
}

/** Row i turns values at the points into their polynomial's integral from 0 to point i. */
const INTEGRALS = indices.map((i) => {
  const areas = indices.map((k) => (antiderivative(k, angle(i)) - antiderivative(k, Math.PI)) / 2);
  return Float64Array.from(indices, (j) =>
    areas.reduce((sum, area, k) => sum + area * COEFFICIENTS[k][j], 0),
  );
});

export interface Resolved {
  readonly f: (age: number) => number;
  /** The integral of |f| over all ages, against which errors are measured. */
  readonly size: number;
  /** The largest value of |f| times the width of a piece. Default: no limit. */
  readonly mostPerPiece?: number;
}

function resolves({ f, size, mostPerPiece = Infinity }: Resolved, from: number, width: number): boolean {
  let [last, nextToLast] = [0, 0];
  for (let j = 0; j < NODES; j++) {
    const area = width * f(from + POINTS[j] * width);
    if (Math.abs(area) > mostPerPiece) return false;
    last += area * COEFFICIENTS[DEGREE][j];
    nextToLast += area * COEFFICIENTS[DEGREE - 1][j];
  }
  return !(Math.abs(last) + Math.abs(nextToLast) > TOLERANCE * size);
}

/** Halves the pieces between `edges` until a polynomial holds every function on each: jumps and kinks are fenced in. */
export function refineEdges(edges: ArrayLike<number>, functions: readonly Resolved[]): number[] {
  const done = [edges[0]];
  const pending = Array.from(edges).slice(1).reverse();
  const narrowest = 1e-15 * pending[0];
  while (pending.length > 0) {
    const [from, to] = [done[done.length - 1], pending[pending.length - 1]];
    const canSplit =
      to - from > Math.max(4e-15 * to, narrowest ** 2 / pending[0]) && done.length < MOST_PIECES;
    if (canSplit && !functions.every((resolved) => resolves(resolved, from, to - from)))
      pending.push((from + to) / 2);
    else done.push(...pending.splice(-1));
  }
  return done;
}

/** Chebyshev points on each of a row of pieces, on which functions are sampled and integrated. */
export class AgeMesh {
  readonly ages: Float64Array;
  readonly #widths: readonly number[];

  constructor(edges: readonly number[]) {
    this.#widths = edges.slice(1).map((edge, i) => edge - edges[i]);
    this.ages = new Float64Array(NODES * this.#widths.length);
    this.#widths.forEach((width, piece) => {
      for (let i = 0; i < NODES; i++) this.ages[piece * NODES + i] = edges[piece] + POINTS[i] * width;
    });
  }

  /** The integral from the first edge to each age. */
  cumulate(values: Float64Array): Float64Array {
    const sums = new Float64Array(values.length);
    for (let first = 0; first < values.length; first += NODES) {
      const before = first === 0 ? 0 : sums[first - 1];
      const width = this.#widths[first / NODES];
      for (let i = 0; i < NODES; i++) {
        const row = INTEGRALS[i];
        let sum = 0;
        for (let j = 0; j < NODES; j++) sum += row[j] * values[first + j];
        sums[first + i] = before + width * sum;
      }
    }
    return sums;
  }

  /** The integral of a product over all the pieces. */
  integrate(values: Float64Array, weight: Float64Array): number {
    const row = INTEGRALS[DEGREE];
    let sum = 0;
    for (let i = 0; i < values.length; i++)
      sum += this.#widths[Math.floor(i / NODES)] * row[i % NODES] * values[i] * weight[i];
    return sum;
  }
}
