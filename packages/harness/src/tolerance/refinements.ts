import type { Axis } from "@lotka/model";
import type { Counts } from "../resolution/counts.ts";

/** A quantity whose bar must shrink. */
export interface Goal {
  /** Its bar over the bar that is allowed. */
  readonly excess: number;
  /** The share of its error that each axis causes. They add up to 1. */
  readonly shares: readonly number[];
  readonly order: number;
}

/** Aiming a little inside the tolerance is cheaper than missing it. */
const AIM = 0.75;
/** Orders and times are predicted only this far, in cell steps. */
const MOST_GROWTH = 256;
const MOST_FACTOR = 16;

/**
 * Ever finer resolutions, the last of which should meet every goal if that is within reach. Each refines the axis
 * that buys the most for its work. Counts stay multiples of `units`, so that what fell on a cell edge still does.
 */
export function refinements(axes: readonly Axis[], units: Counts, goals: readonly Goal[]): Counts[] {
  const shortfall = (counts: Counts): number =>
    goals.reduce((sum, { excess, shares, order }) => {
      const left = axes.reduce(
        (error, axis, i) =>
          error + shares[i] * (axis.count / counts[axis.name]) ** Math.min(axis.order, order),
        0,
      );
      return sum + Math.max(0, Math.log((excess * left) / AIM));
    }, 0);
  const growth = (counts: Counts): number =>
    axes.reduce((all, { name, count }) => (all * counts[name]) / count, 1);

  const path: Counts[] = [];
  let counts: Counts = Object.fromEntries(axes.map(({ name, count }) => [name, count]));
  while (shortfall(counts) > 0) {
    const from = counts;
    const options = axes.map(({ name, count }) => {
      const unit = units[name] ?? count;
      const next = { ...from, [name]: unit * Math.ceil((1.15 * from[name]) / unit) };
      const worth = (shortfall(from) - shortfall(next)) / Math.log(next[name] / from[name]);
      return { next, worth, far: next[name] > MOST_FACTOR * count || growth(next) > MOST_GROWTH };
    });
    const best = options.reduce((a, b) => (b.worth > a.worth ? b : a));
    if (best.far && path.length > 0) break;
    path.push((counts = best.next));
  }
  return path;
}
