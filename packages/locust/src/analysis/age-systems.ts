import type { Problem, Stage } from "../problem.ts";

/** The rates of one column of ages: growth on its faces, and all losses in its cells. */
export interface Column {
  readonly growth: Float64Array;
  readonly loss: Float64Array;
}

/** For each cell, the weights of the two cells before it, of itself, of the next and of the column's last. */
export const ROW = 5;

/** The outflow over the last cell's density, for a level profile that falls to 0 in a steady layer. `mixing` is beta/h. */
function layerSpeed(growth: number, mixing: number): number {
  if (mixing === 0) return growth;
  const peclet = growth / mixing;
  return peclet <= 1e-4 ? 2 * mixing + (2 * growth) / 3 : growth / (1 + Math.expm1(-peclet) / peclet);
}

/**
 * Fills `means` with what that layer takes from each cell, over the last cell's density. It returns the ratio of
 * the same on a cell's younger face to its mean.
 */
function shapeLayer(means: Float64Array, growth: number, mixing: number): number {
  means.fill(0);
  const peclet = growth / mixing;
  if (!(peclet > 1e-3 && peclet < Infinity)) return 0;
  const [ratio, deficit] = [Math.exp(-peclet), -Math.expm1(-peclet) / peclet];
  for (let i = means.length - 2, mean = deficit / (1 - deficit); i >= 0 && mean > 1e-20; i--, mean *= ratio)
    means[i] = mean;
  return ratio / deficit;
}

/** By how many e-folds a steady density falls across a cell. `loss` is k h. */
function decayAcross(growth: number, mixing: number, loss: number): number {
  if (loss === 0) return 0;
  const discriminant = growth * growth + 4 * mixing * loss;
  if (discriminant < 0) return -Math.sqrt(-loss / mixing);
  return Math.max(-700, Math.min(700, (2 * loss) / (growth + Math.sqrt(discriminant))));
}

/**
 * For each of `count` columns, the steady age equation times the cell width,
 *
 *     F_i - F_{i-1} + h (k_i + shift) u_i = right_i,      with the inflow F_0 in right_1,
 *
 * with the fluxes of `muscl` but no limiter. These oscillate where the grid does not resolve the density,
 * so there the face value fades into that of an exponential profile, which keeps the solution positive.
 * As in kernel/layer.ts, the fluxes are those of the density without its layer, which ties each to the last cell.
 */
export class AgeSystems {
  readonly #rows: Float64Array;
  readonly #factors: Float64Array;
  readonly #decay: Float64Array;
  readonly #roughness: Float64Array;
  readonly #layer: Float64Array;
  readonly #ages: number;
  readonly #width: number;
  readonly #mixing: number;

  constructor({ ages, ageDiffusion }: Problem, { width }: Stage, count: number) {
    this.#rows = new Float64Array(ROW * ages * count);
    this.#factors = new Float64Array(ROW * ages * count);
    this.#decay = new Float64Array(ages);
    this.#roughness = new Float64Array(ages + 1);
    this.#layer = new Float64Array(ages + 1);
    this.#ages = ages;
    this.#width = width;
    this.#mixing = ageDiffusion / width;
  }

  /** Builds and factors one system, with `leak` as a further loss. False if it has no positive solution. */
  set(index: number, { growth, loss }: Column, shift: number, leak: number = 0): boolean {
    const [ages, mixing, decay, roughness] = [this.#ages, this.#mixing, this.#decay, this.#roughness];
    for (let i = 0; i < ages; i++) {
      decay[i] = decayAcross((growth[i] + growth[i + 1]) / 2, mixing, this.#width * (loss[i] + shift));
      const change = Math.abs(growth[i + 1] - growth[i]);
      roughness[i] = Math.max(
        Math.abs(decay[i]),
        change && change / (Math.max(growth[i], growth[i + 1]) + mixing),
      );
    }
    const rows = this.#rows;
    const layer = this.#layer;
    const toFace = shapeLayer(layer, growth[ages], mixing);
    let [inBefore, inHere, inNext, inLayer] = [0, 0, 0, 0];
    for (let i = 0, k = ROW * ages * index; i < ages; i++, k += ROW) {
      const fade = Math.min(1, Math.max(0, 2.5 * Math.max(roughness[i], roughness[i + 1]) - 1));
      const fitted = fade > 0 && decay[i] !== 0 ? (fade * decay[i]) / Math.expm1(decay[i]) : fade;
      const speed = growth[i + 1];
      const smooth = (1 - fade) * speed;
      const last = i === ages - 1;
      const before = last || i === 0 ? 0 : -smooth / 6;
      const next = last ? 0 : smooth / (i === 0 ? 2 : 3) - mixing;
      const here = last
        ? layerSpeed(speed, mixing) * (1 - fade + fitted)
        : smooth * (i === 0 ? 1 / 2 : 5 / 6) + fitted * speed + mixing;
      const stencil = before * layer[Math.max(0, i - 1)] + here * layer[i] + next * layer[i + 1];
      const ofLayer = last ? 0 : (1 - fade) * (stencil - (speed - growth[ages]) * toFace * layer[i + 1]);
      rows[k] = -inBefore;
      rows[k + 1] = before - inHere;
      rows[k + 2] = here - inNext + this.#width * (loss[i] + shift + leak);
      rows[k + 3] = next;
      rows[k + 4] = ofLayer - inLayer;
      inLayer = ofLayer;
      inBefore = before;
      inHere = here;
      inNext = next;
    }
    return this.#factor(ROW * ages * index);
  }

  /**
   * LU without row exchanges: the two multipliers, the inverse pivot, and the weights of the next and the last
   * cell. A pivot turns negative past the pole.
   */
  #factor(start: number): boolean {
    const [rows, factors] = [this.#rows, this.#factors];
    for (let i = 0, k = start; i < this.#ages; i++, k += ROW) {
      const [one, two] = [k - ROW, k - 2 * ROW];
      const far = i > 1 ? rows[k] * factors[two + 2] : 0;
      const near = i > 0 ? (rows[k + 1] - (i > 1 ? far * rows[two + 3] : 0)) * factors[one + 2] : 0;
      const last = rows[k + 4] - (i > 1 ? far * factors[two + 4] : 0) - (i > 0 ? near * factors[one + 4] : 0);
      const pivot = rows[k + 2] - (i > 0 ? near * rows[one + 3] : 0) + (i === this.#ages - 1 ? last : 0);
      if (!(pivot > 0)) return false;
      factors[k] = far;
      factors[k + 1] = near;
      factors[k + 2] = 1 / pivot;
      factors[k + 3] = rows[k + 3];
      factors[k + 4] = last;
    }
    return true;
  }

  /** Replaces the right-hand sides of all the systems by their solutions. */
  solve(values: Float64Array): void {
    const [factors, ages] = [this.#factors, this.#ages];
    for (let first = 0, end = ages - 1; first < values.length; first += ages, end += ages) {
      for (let i = first, far = 0, near = 0; i <= end; i++) {
        const value = values[i] - factors[ROW * i] * far - factors[ROW * i + 1] * near;
        far = near;
        near = values[i] = value;
      }
      const last = (values[end] *= factors[ROW * end + 2]);
      for (let i = end - 1, k = ROW * i, next = last; i >= first; i--, k -= ROW)
        next = values[i] = (values[i] - factors[k + 4] * last - factors[k + 3] * next) * factors[k + 2];
    }
  }

  multiply(values: Float64Array, product: Float64Array): void {
    const [rows, ages] = [this.#rows, this.#ages];
    for (let first = 0, end = ages - 1; first < values.length; first += ages, end += ages) {
      const last = values[end];
      for (let i = first, k = ROW * i, far = 0, near = 0; i <= end; i++, k += ROW) {
        const next = i < end ? values[i + 1] : 0;
        product[i] =
          rows[k] * far +
          rows[k + 1] * near +
          rows[k + 2] * values[i] +
          rows[k + 3] * next +
          rows[k + 4] * last;
        far = near;
        near = values[i];
      }
    }
  }
}
