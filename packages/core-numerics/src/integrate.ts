import { cellEdges } from "./grid.ts";
import { integrateCells, type QuadratureOptions } from "./integrate-cells.ts";

export interface IntegrateOptions extends QuadratureOptions {
  /** Equal pieces to start from. A pulse narrower than a quarter of one can be missed. Default: 16. */
  readonly pieces?: number;
}

/** The integral of `f`, which may have jumps and kinks. It is not evaluated at the ends themselves. */
export function integrate(
  f: (x: number) => number,
  from: number,
  to: number,
  { pieces = 16, ...options }: IntegrateOptions = {},
): number {
  if (from === to) return 0;
  if (from > to) return -integrate(f, to, from, { pieces, ...options });
  return integrateCells(f, cellEdges(from, to, pieces), options).reduce((sum, value) => sum + value, 0);
}
