import type { Curve } from "@lotka/model";
import { isFiniteNumber } from "../page/numbers.ts";

/** The most points that one stretch keeps. */
const KEPT = 6;

/**
 * A curve of at most about `limit` points. Each stretch of it keeps its first point, its extremes in
 * both coordinates and its first gap, so that no spike is lost and no gap is bridged unseen.
 */
export function thinCurve(curve: Curve, limit: number): Curve {
  const length = Math.min(curve.x.length, curve.y.length);
  if (length <= limit) return curve;
  const stretch = Math.ceil(length / Math.max(1, Math.floor(limit / KEPT)));
  const kept = new Set<number>();
  for (let start = 0; start < length; start += stretch) {
    let [left, right, low, high] = [Infinity, -Infinity, Infinity, -Infinity];
    const at = { first: start, left: start, right: start, low: start, high: start, gap: -1 };
    for (let i = start; i < Math.min(start + stretch, length); i++) {
      const [x, y] = [curve.x[i], curve.y[i]];
      if (!isFiniteNumber(x) || !isFiniteNumber(y)) {
        if (at.gap < 0) at.gap = i;
        continue;
      }
      if (x < left) [left, at.left] = [x, i];
      if (x > right) [right, at.right] = [x, i];
      if (y < low) [low, at.low] = [y, i];
      if (y > high) [high, at.high] = [y, i];
    }
    for (const index of Object.values(at).sort((a, b) => a - b)) if (index >= 0) kept.add(index);
  }
  const indices = [...kept.add(length - 1)];
  const pick = (values: Curve["x"]): Curve["x"] => indices.map((i) => values[i]);
  return { ...curve, x: pick(curve.x), y: pick(curve.y), bars: curve.bars && pick(curve.bars) };
}

/** At most `limit` evenly spread indices below `length`, with both ends, and those of `also` besides. */
export function spread(length: number, limit: number, also: readonly number[] = []): number[] {
  const count = Math.min(length, Math.max(2, Math.floor(limit)));
  const even = Array.from({ length: count }, (_, i) =>
    Math.round((i * (length - 1)) / Math.max(1, count - 1)),
  );
  return [...new Set([...even, ...also])].sort((a, b) => a - b);
}

/** At most about `points` points in all: fewer `thin` curves if there are very many, and fewer points on each. */
export function thinCurves(curves: readonly Curve[], points: number): readonly Curve[] {
  const family = curves.filter(({ style }) => style === "thin");
  const members = spread(family.length, points / 60).map((index) => family[index]);
  const kept = [...members, ...curves.filter(({ style }) => style !== "thin")];
  if (kept.reduce((sum, { x }) => sum + x.length, 0) <= points) return kept;
  return kept.map((curve) => thinCurve(curve, Math.max(2 * KEPT, points / kept.length)));
}

export const pointCount = (curves: readonly Curve[]): number =>
  curves.reduce((sum, { x }) => sum + x.length, 0);
