export interface Bracket {
  readonly a: number;
  readonly b: number;
  /** The function's values at the ends, where the caller has them. */
  readonly fa?: number;
  readonly fb?: number;
  /** Absolute, added to a few units of round-off. Default: 0. */
  readonly tolerance?: number;
}

/**
 * Chandrupatla's (1997) method: inverse quadratic steps where they are safe, else bisection. It yields each
 * point and is sent the value there, so that asynchronous functions can use it too. Infinite values are fine.
 * It returns NaN if the ends do not bracket a root or a value is NaN.
 */
export function* rootSearch(bracket: Bracket): Generator<number, number, number> {
  let { a, b } = bracket;
  let fa = bracket.fa ?? (yield a);
  let fb = bracket.fb ?? (yield b);
  if (fa === 0) return a;
  if (fb === 0) return b;
  if (!(Math.sign(fa) * Math.sign(fb) < 0)) return NaN;
  let share = 0.5;
  for (;;) {
    const x = a + share * (b - a);
    const fx = yield x;
    if (Number.isNaN(fx)) return NaN;
    const sameSide = fx > 0 === fa > 0;
    const [c, fc] = sameSide ? [a, fa] : [b, fb];
    if (!sameSide) [b, fb] = [a, fa];
    [a, fa] = [x, fx];

    const best = Math.abs(fa) < Math.abs(fb) ? a : b;
    const tolerance = 2 * Number.EPSILON * Math.abs(best) + (bracket.tolerance ?? 0) / 2 + 1e-300;
    const least = tolerance / Math.abs(b - a);
    if (fx === 0 || least >= 0.5) return best;
    const xi = (a - b) / (c - b);
    const phi = (fa - fb) / (fc - fb);
    share =
      phi * phi < xi && (1 - phi) ** 2 < 1 - xi
        ? (fa / (fb - fa)) * (fc / (fb - fc)) + ((c - a) / (b - a)) * (fa / (fc - fa)) * (fb / (fc - fb))
        : 0.5;
    share = Math.min(1 - least, Math.max(least, share));
  }
}

/** A root of `f` between two points where its signs differ; NaN if they do not. */
export function findRoot(f: (x: number) => number, bracket: Bracket): number {
  const search = rootSearch(bracket);
  let state = search.next();
  while (!state.done) state = search.next(f(state.value));
  return state.value;
}

export async function findRootAsync(f: (x: number) => Promise<number>, bracket: Bracket): Promise<number> {
  const search = rootSearch(bracket);
  let state = search.next();
  while (!state.done) state = search.next(await f(state.value));
  return state.value;
}
