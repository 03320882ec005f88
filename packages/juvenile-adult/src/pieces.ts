import { integrateCells } from "@lotka/core-numerics/integrate-cells";
import { breakpoints, compile, type Output, type Tree } from "@lotka/formula";

/** Cells cut at further places. */
export interface Pieces {
  readonly edges: Float64Array;
  /** The cell that each piece lies in. */
  readonly cells: Int32Array;
}

/** Cuts the cells between `edges` at the increasing `places`, but for those that only rounding keeps off an edge. */
export function cutAt(edges: Float64Array, places: readonly number[]): Pieces {
  const cut = new Float64Array(edges.length + places.length).fill(edges[0]);
  const cells = new Int32Array(cut.length);
  let [count, next] = [0, 0];
  for (let cell = 0; cell + 1 < edges.length; cell++) {
    const end = edges[cell + 1];
    const blur = 1e-13 * end;
    for (; places[next] < end - blur; next++) {
      if (places[next] <= cut[count] + blur) continue;
      cells[count++] = cell;
      cut[count] = places[next];
    }
    cells[count++] = cell;
    cut[count] = end;
  }
  return { edges: cut.subarray(0, count + 1), cells: cells.subarray(0, count) };
}

/** Age cells, cut wherever one of the formulas has a feature that quadrature could step over. */
export function agePieces(edges: Float64Array, ...trees: Tree[]): Pieces {
  const places = trees.flatMap((tree) => breakpoints(tree, "a")?.(edges) ?? []);
  return cutAt(
    edges,
    places.sort((a, b) => a - b),
  );
}

/** The integral of a formula in age over each cell, however narrow its pulses. */
export function integrateOverAge(formula: Output, edges: Float64Array): Float64Array {
  const pieces = agePieces(edges, "tree" in formula ? formula.tree : formula);
  const areas = integrateCells(compile(formula, ["a"]), pieces.edges);
  const sums = new Float64Array(edges.length - 1);
  for (let i = 0; i < areas.length; i++) sums[pieces.cells[i]] += areas[i];
  return sums;
}

export function meansOverAge(formula: Output, edges: Float64Array): Float64Array {
  return integrateOverAge(formula, edges).map((area, j) => area / (edges[j + 1] - edges[j]));
}
