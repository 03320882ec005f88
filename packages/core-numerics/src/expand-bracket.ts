import type { Bracket } from "./find-root.ts";

export interface Expansion {
  /** Default: 0. */
  readonly from?: number;
  /** The first stride, which then doubles. Default: 1. */
  readonly step?: number;
  /** Whether the function rises with its argument, which tells the way to the root. */
  readonly increasing: boolean;
  /** The search stays between these. Default: all finite numbers. */
  readonly min?: number;
  readonly max?: number;
}

/** A bracket for `findRoot` around the root of a monotone function; undefined if it keeps its sign or is NaN. */
export function expandBracket(f: (x: number) => number, expansion: Expansion): Bracket | undefined {
  const { from = 0, step = 1, increasing, min = -Number.MAX_VALUE, max = Number.MAX_VALUE } = expansion;
  let [a, fa] = [from, f(from)];
  if (fa === 0) return { a, b: a, fa, fb: fa };
  const direction = fa < 0 === increasing ? 1 : -1;
  const limit = direction > 0 ? max : min;
  for (let stride = Math.abs(step) || 1; a !== limit && !Number.isNaN(fa); stride *= 2) {
    const b = Math.min(max, Math.max(min, a + direction * stride));
    const fb = f(b);
    if (Math.sign(fa) * Math.sign(fb) <= 0) return { a, b, fa, fb };
    [a, fa] = [b, fb];
  }
  return undefined;
}
