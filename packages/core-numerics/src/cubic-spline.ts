/** The not-a-knot cubic spline through values at equally spaced nodes. It can be refitted without allocating. */
export class CubicSpline {
  readonly cells: number;
  /** Four a cell: its cubic is c0 + c1 s + c2 s^2 + c3 s^3, with s from 0 to 1 across the cell. */
  readonly coefficients: Float64Array;
  readonly #curvatures: Float64Array;
  readonly #pivots: Float64Array;

  constructor(cells: number) {
    if (!(cells >= 3)) throw new RangeError(`A not-a-knot spline needs at least 3 cells, not ${cells}.`);
    this.cells = cells;
    this.coefficients = new Float64Array(4 * cells);
    this.#curvatures = new Float64Array(cells + 1);
    this.#pivots = new Float64Array(cells);
    for (let k = 2; k < cells - 1; k++) this.#pivots[k] = 1 / (4 - this.#pivots[k - 1]);
  }

  /** Takes the `cells + 1` nodal values. */
  fit(values: ArrayLike<number>): this {
    const { cells, coefficients } = this;
    const m = this.#curvatures;
    const pivots = this.#pivots;
    // m[k-1] + 4 m[k] + m[k+1] is six second differences. Without a knot at k, m[k] is just one.
    for (let k = 1; k < cells; k++) m[k] = values[k + 1] - values[k] - (values[k] - values[k - 1]);
    for (let k = 2; k < cells - 1; k++) m[k] = (6 * m[k] - m[k - 1]) * pivots[k];
    for (let k = cells - 2; k >= 2; k--) m[k] -= pivots[k] * m[k + 1];
    m[0] = 2 * m[1] - m[2];
    m[cells] = 2 * m[cells - 1] - m[cells - 2];
    for (let k = 0; k < cells; k++) {
      coefficients[4 * k] = values[k];
      coefficients[4 * k + 1] = values[k + 1] - values[k] - (2 * m[k] + m[k + 1]) / 6;
      coefficients[4 * k + 2] = m[k] / 2;
      coefficients[4 * k + 3] = (m[k + 1] - m[k]) / 6;
    }
    return this;
  }

  /** The value at `position`, counted in cells from the first node. The end cubics go on outside. */
  at(position: number): number {
    const cell = Math.max(0, Math.min(this.cells - 1, Math.floor(position)));
    const s = position - cell;
    const c = this.coefficients;
    return c[4 * cell] + s * (c[4 * cell + 1] + s * (c[4 * cell + 2] + s * c[4 * cell + 3]));
  }
}
