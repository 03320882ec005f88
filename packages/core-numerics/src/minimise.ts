export interface Minimum {
  readonly x: number;
  readonly value: number;
  /** Whether it lies at `from` or `to`. */
  readonly atEnd: boolean;
}

const GOLDEN = (3 - Math.sqrt(5)) / 2;

/** Golden-section search inside [low, high], which never gives up its best point `x`. */
function refine(f: (x: number) => number, low: number, high: number, x: number, value: number): number[] {
  const tolerance = 1e-10 * (high - low) + 4 * Number.EPSILON * Math.max(Math.abs(low), Math.abs(high));
  while (high - low > tolerance) {
    const trial = x + GOLDEN * (high - x > x - low ? high - x : low - x);
    const trialValue = f(trial);
    if (trialValue < value) {
      [low, high] = trial > x ? [x, high] : [low, x];
      [x, value] = [trial, trialValue];
    } else if (trial > x) high = trial;
    else low = trial;
  }
  return [x, value];
}

/**
 * The least value of `f` on [from, to]: a scan of `points` (default 400; in equal ratios with `log`), then a
 * search around the three lowest dips. Infinity or NaN marks a place to skip; undefined if all are skipped.
 */
export function minimise(
  f: (x: number) => number,
  { from, to, points = 400, log = false }: { from: number; to: number; points?: number; log?: boolean },
): Minimum | undefined {
  const last = points - 1;
  const xs = Array.from({ length: points }, (_, i) =>
    i === last ? to : log ? from * (to / from) ** (i / last) : from + ((to - from) * i) / last,
  );
  const values = xs.map((x) => f(x)).map((value) => (Number.isNaN(value) ? Infinity : value));
  const dips = [...xs.keys()]
    .filter((i) => values[i] < Infinity && !(values[i - 1] <= values[i]) && !(values[i + 1] < values[i]))
    .sort((i, j) => values[i] - values[j]);
  let best: Minimum | undefined;
  for (const i of dips.slice(0, 3)) {
    const [low, high] = [xs[Math.max(0, i - 1)], xs[Math.min(last, i + 1)]];
    const [x, value] = refine(f, low, high, xs[i], values[i]);
    // Round-off in f can draw the search a little way in from an end.
    const atEnd = (i === 0 || i === last) && Math.abs(x - xs[i]) <= 1e-6 * (high - low);
    if (!best || value < best.value)
      best = atEnd ? { x: xs[i], value: values[i], atEnd } : { x, value, atEnd };
  }
  return best;
}
