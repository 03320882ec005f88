import { abs, add, complex, divide, scale, subtract, type Complex } from "./complex.ts";
import { countRoots, type Box } from "./count-roots.ts";

export interface RootSearch {
  readonly starts: readonly Complex[];
  /** The longest move. It also sets the scale: for delays up to T, take about 1/T to 3/T. */
  readonly maxStep: number;
  /**
   * A box that holds every root to the right of `left`. With it, the argument principle checks that none
   * lies to the right of those found, and the box is searched if one does.
   */
  readonly enclose?: (left: number) => Omit<Box, "left">;
}

export interface Roots {
  /** Distinct roots with Im z >= 0, the rightmost first. A real root has Im z = 0 exactly. */
  readonly roots: Complex[];
  /** Whether the argument principle showed that the first is the rightmost. Always false without `enclose`. */
  readonly confirmed: boolean;
}

const MOST_ITERATIONS = 80;
const MOST_SAMPLES = 1e5;
const ROUNDS = 6;

/** Newton's method on a difference quotient while the moves are long, then the secant method. */
function converge(f: (z: Complex) => Complex, start: Complex, maxStep: number): Complex | undefined {
  let z = start;
  let previous: { z: Complex; value: Complex } | undefined;
  let best = { z, move: Infinity };
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const value = f(z);
    if (value.re === 0 && value.im === 0) return z;
    const size = abs(z) + 1e-3 * maxStep;
    if (!previous) {
      const near = add(z, complex(1e-7 * size));
      previous = { z: near, value: f(near) };
    }
    const move = divide(value, divide(subtract(value, previous.value), subtract(z, previous.z)));
    const length = abs(move);
    if (!Number.isFinite(length)) break;
    previous = length < 0.02 * Math.min(maxStep, size) ? { z, value } : undefined;
    z = subtract(z, scale(move, Math.min(1, maxStep / length)));
    if (length <= 1e-12 * size) return z;
    if (length / size < best.move) best = { z, move: length / size };
  }
  // Round-off leaves only half the digits of a double root.
  return best.move < 1e-7 ? best.z : undefined;
}

/**
 * Roots of a characteristic function, which is analytic and real on the real axis. It needs no derivative.
 * A start that does not converge, or that meets a value which is not finite, is dropped.
 */
export function rightmostRoots(f: (z: Complex) => Complex, { starts, maxStep, enclose }: RootSearch): Roots {
  const roots: Complex[] = [];
  const blur = (z: Complex): number => 1e-7 * (abs(z) + 1e-3 * maxStep);
  const searchFrom = (start: Complex): void => {
    const found = converge(f, start, maxStep);
    if (!found) return;
    const near = blur(found);
    const root = complex(found.re, Math.abs(found.im) > near ? Math.abs(found.im) : 0);
    if (roots.some(({ re, im }) => Math.abs(im - root.im) <= near && Math.abs(re - root.re) <= near)) return;
    roots.push(root);
    roots.sort((a, b) => b.re - a.re);
  };
  starts.forEach(searchFrom);

  const spacing = maxStep / 8;
  for (let round = 0; enclose && round < ROUNDS; round++) {
    const left = roots.length > 0 ? roots[0].re + blur(roots[0]) : -maxStep * 2 ** round;
    const { right, top } = enclose(left);
    if (!(top / spacing < MOST_SAMPLES)) break;
    const heights = roots.map(({ im }) => im);
    const missed = right > left ? countRoots(f, { left, right, top }, { spacing, heights }) : 0;
    if (missed === 0 && roots.length > 0) return { roots, confirmed: true };
    const columns = 2 + round;
    const rows = Math.ceil(Math.max(4, top / maxStep) * columns);
    for (let i = 0; i <= columns; i++) {
      const re = left + (right - left) * (i / columns) ** 2;
      for (let j = 0; j <= rows; j++) searchFrom(complex(re, (top * j) / rows));
    }
  }
  return { roots, confirmed: false };
}
