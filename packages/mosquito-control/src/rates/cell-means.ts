import { cellEdges } from "@lotka/core-numerics/grid";
import { integrateCells } from "@lotka/core-numerics/integrate-cells";

/** A function of age or time. It is `rough` if it may jump. */
export interface Curve {
  readonly at: (x: number) => number;
  readonly rough: boolean;
}

/**
 * The means of a curve over equal cells, to second order. A smooth curve is read at the centres.
 * A rough one is integrated, so that a jump inside a cell costs no order.
 */
export function cellMeans({ at, rough }: Curve, from: number, to: number, cells: number): Float64Array {
  const width = (to - from) / cells;
  if (rough) return integrateCells(at, cellEdges(from, to, cells)).map((integral) => integral / width);
  const means = new Float64Array(cells);
  for (let j = 0; j < cells; j++) means[j] = at(from + (j + 0.5) * width);
  return means;
}
