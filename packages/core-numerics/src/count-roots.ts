import { add, complex, divide, scale, type Complex } from "./complex.ts";

/** The rectangle left < Re z < right, |Im z| < top. */
export interface Box {
  readonly left: number;
  readonly right: number;
  readonly top: number;
}

const SIDE_SAMPLES = 16;
const MOST_HALVINGS = 60;

/**
 * The number of roots in a box, by the argument principle, of an analytic function that is real on the real
 * axis. The left side is sampled every `spacing`, which must resolve the function's oscillation, and at the
 * `heights` of roots known to lie near it. The other sides must keep clear of roots. NaN if it cannot tell.
 */
export function countRoots(
  f: (z: Complex) => Complex,
  { left, right, top }: Box,
  { spacing, heights = [] }: { spacing: number; heights?: readonly number[] },
): number {
  const turn = (from: Complex, to: Complex, first: Complex, last: Complex, depth: number): number => {
    const ratio = divide(last, first);
    const angle = Math.atan2(ratio.im, ratio.re);
    if (!(Math.abs(angle) > Math.PI / 3)) return angle;
    if (depth === MOST_HALVINGS) return NaN;
    const middle = scale(add(from, to), 0.5);
    const value = f(middle);
    return turn(from, middle, first, value, depth + 1) + turn(middle, to, value, last, depth + 1);
  };
  const shares = (count: number): number[] => Array.from({ length: count }, (_, i) => i / count);
  const down = shares(Math.max(SIDE_SAMPLES, Math.ceil(top / spacing)))
    .map((share) => share * top)
    .concat(top, ...heights.filter((height) => height > 0 && height < top))
    .sort((a, b) => b - a);
  const path = [
    ...shares(SIDE_SAMPLES).map((share) => complex(right, share * top)),
    ...shares(SIDE_SAMPLES).map((share) => complex(right + share * (left - right), top)),
    ...down.map((height) => complex(left, height)),
  ];
  const values = path.map((z) => f(z));
  let angle = 0;
  for (let i = 1; i < path.length; i++) angle += turn(path[i - 1], path[i], values[i - 1], values[i], 0);
  // The lower half of the boundary mirrors the upper.
  return Math.round(angle / Math.PI) + 0;
}
