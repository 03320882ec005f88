import { round } from "./svg.ts";

/**
 * The path along which a grid's values cross `level`, by marching squares. A square with a missing corner
 * is skipped: d3-contour would outline the hole and the border, which here would read as boundaries.
 */
export function contourPath(
  at: (i: number, j: number) => number,
  xs: readonly number[],
  ys: readonly number[],
  level: number,
): string {
  let path = "";
  for (let i = 0; i + 1 < xs.length; i++)
    for (let j = 0; j + 1 < ys.length; j++) {
      const corners = [at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)];
      if (!corners.every(Number.isFinite)) continue;
      const x = [xs[i], xs[i + 1], xs[i + 1], xs[i]];
      const y = [ys[j], ys[j], ys[j + 1], ys[j + 1]];
      let crossings = 0;
      for (let from = 0; from < 4; from++) {
        const to = (from + 1) % 4;
        if (corners[from] > level === corners[to] > level) continue;
        const t = (level / 2 - corners[from] / 2) / (corners[to] / 2 - corners[from] / 2) || 0;
        const point = [x[from] + t * (x[to] - x[from]), y[from] + t * (y[to] - y[from])];
        path += (crossings++ % 2 === 0 ? "M" : "L") + point.map(round).join();
      }
    }
  return path;
}
