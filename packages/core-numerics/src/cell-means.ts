import { integrateCells } from "./integrate-cells.ts";

/** The mean of `f` between each two of the increasing `edges`. It copes with jumps and kinks anywhere. */
export function cellMeans(f: (x: number) => number, edges: ArrayLike<number>): Float64Array {
  return integrateCells(f, edges).map((area, i) => area / (edges[i + 1] - edges[i]));
}
