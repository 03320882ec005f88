import type { Table } from "./tree.ts";

/**
 * A table, or its slope along the axes marked in `derivatives`, as a function. At a knot the slope is that
 * of the next interval, and at the last knot that of the last.
 */
export function interpolant(table: Table, derivatives: readonly number[]): (...at: number[]) => number {
  const { values } = table;
  const [xs, ys] = table.axes;
  const alongX = blender(xs, derivatives[0] > 0);
  const nextX = xs.length > 1 ? 1 : 0;
  if (table.axes.length === 1) {
    return (x) => {
      const i = interval(xs, x);
      return alongX(x, i, values[i], values[i + nextX]);
    };
  }
  const alongY = blender(ys, derivatives[1] > 0);
  const nextY = ys.length > 1 ? 1 : 0;
  return (x, y) => {
    const i = interval(xs, x);
    const j = interval(ys, y);
    const low = i * ys.length + j;
    const high = low + nextX * ys.length;
    const first = alongY(y, j, values[low], values[low + nextY]);
    return alongX(x, i, first, alongY(y, j, values[high], values[high + nextY]));
  };
}

function blender(
  knots: Float64Array,
  slope: boolean,
): (at: number, index: number, low: number, high: number) => number {
  if (knots.length === 1) return (at, _, low) => (Number.isNaN(at) ? NaN : slope ? 0 : low);
  return (at, index, low, high) => {
    const width = knots[index + 1] - knots[index];
    const share = (at - knots[index]) / width;
    if (Number.isNaN(share)) return NaN;
    if (slope) return share < 0 || share > 1 ? 0 : (high - low) / width;
    return share <= 0 ? low : share >= 1 ? high : low + share * (high - low);
  };
}

function interval(knots: Float64Array, at: number): number {
  let low = 0;
  let high = knots.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (knots[middle] <= at) low = middle;
    else high = middle;
  }
  return low;
}
