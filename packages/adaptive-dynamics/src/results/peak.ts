import { CubicSpline } from "@lotka/core-numerics/cubic-spline";
import { gaussLegendre } from "@lotka/core-numerics/gauss-legendre";

/** What lies more than this below the top adds nothing to a sum of doubles. */
const DEPTH = 40;
const { points: POINTS, weights: WEIGHTS } = gaussLegendre(7);

/** Takes a quadrature point, as its distance in cells from the top, and its mass. */
export type Visitor = (offset: number, mass: number) => void;

/**
 * The exponential of a spline through nodal logarithms, whose peak may be far narrower than a cell. Integrals
 * walk downhill from the high end of each monotone stretch, so their cost does not depend on the peak's width.
 */
export class Peak {
  readonly spline: CubicSpline;
  /** The spline's largest value, and its place in cells from the first node. */
  top = 0;
  position = 0;
  /** Four a cell: 0, the two turning points clipped to the cell, and 1. */
  readonly #breaks: Float64Array;
  #topCell = 0;
  #topShare = 0;

  constructor(cells: number) {
    this.spline = new CubicSpline(cells);
    this.#breaks = new Float64Array(4 * cells);
  }

  fit(logValues: Float64Array): this {
    const { cells, coefficients: c } = this.spline.fit(logValues);
    const breaks = this.#breaks;
    this.top = -Infinity;
    for (let cell = 0, at = 0; cell < cells; cell++, at += 4) {
      const root = Math.sqrt(c[at + 2] * c[at + 2] - 3 * c[at + 1] * c[at + 3]);
      const pivot = -(c[at + 2] + (c[at + 2] < 0 ? -root : root));
      const first = clip(pivot / (3 * c[at + 3]));
      const second = clip(c[at + 1] / pivot);
      breaks[at + 1] = Math.min(first, second);
      breaks[at + 2] = Math.max(first, second);
      breaks[at + 3] = 1;
      for (let i = 0; i < 4; i++) {
        const value = this.#value(cell, breaks[at + i]);
        if (value <= this.top) continue;
        this.top = value;
        this.#topCell = cell;
        this.#topShare = breaks[at + i];
      }
    }
    this.position = this.#topCell + this.#topShare;
    return this;
  }

  /** Visits the points of a rule for exp(spline - top) over a part of one cell, whose width counts as 1. */
  integrate(cell: number, from: number, to: number, visit: Visitor): void {
    for (let i = 4 * cell; i < 4 * cell + 3; i++) {
      const left = Math.max(from, this.#breaks[i]);
      const right = Math.min(to, this.#breaks[i + 1]);
      if (left >= right) continue;
      if (this.#value(cell, left) >= this.#value(cell, right)) this.#descend(cell, left, right, visit);
      else this.#descend(cell, right, left, visit);
    }
  }

  #value(cell: number, s: number): number {
    const c = this.spline.coefficients;
    return c[4 * cell] + s * (c[4 * cell + 1] + s * (c[4 * cell + 2] + s * c[4 * cell + 3]));
  }

  #descend(cell: number, high: number, low: number, visit: Visitor): void {
    let level = this.#value(cell, high) - this.top;
    if (level < -DEPTH) return;
    const c = this.spline.coefficients;
    const sign = low > high ? 1 : -1;
    // The cubic is expanded afresh about the start of each piece, so that no large terms cancel.
    const cubic = sign * c[4 * cell + 3];
    let curve = c[4 * cell + 2] + 3 * high * c[4 * cell + 3];
    let slope = Math.min(0, sign * (c[4 * cell + 1] + high * (c[4 * cell + 2] + curve)));
    const origin = cell - this.#topCell + (high - this.#topShare);
    const length = Math.abs(low - high);
    const cubicScale = Math.cbrt(Math.abs(cubic));
    for (let done = 0; done < length && level > -DEPTH;) {
      // Pieces may span more e-folds as their share of the integral falls.
      const scale = Math.max(Math.abs(slope) / 3, 1.2 * Math.sqrt(Math.abs(curve)), 2.5 * cubicScale);
      const width = Math.min(length - done, (1 - level / 12) / scale);
      for (let i = 0; i < POINTS.length; i++) {
        const s = width * POINTS[i];
        const mass = width * WEIGHTS[i] * Math.exp(level + s * (slope + s * (curve + s * cubic)));
        visit(origin + sign * (done + s), mass);
      }
      if (!(width > 0) || width === length - done) return;
      level += width * (slope + width * (curve + width * cubic));
      slope += width * (2 * curve + 3 * width * cubic);
      curve += 3 * width * cubic;
      done += width;
    }
  }
}

/** A missing turning point, which is NaN, becomes 0. */
function clip(share: number): number {
  return share > 0 ? Math.min(share, 1) : 0;
}
