import { cutAt, sumOverCells, type Pieces } from "@lotka/core-numerics/cut-at";
import { integrateCells } from "@lotka/core-numerics/integrate-cells";
import { breakpoints, compile, type Output, type Tree } from "@lotka/formula";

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
  return sumOverCells(integrateCells(compile(formula, ["a"]), pieces.edges), pieces);
}

export function meansOverAge(formula: Output, edges: Float64Array): Float64Array {
  return integrateOverAge(formula, edges).map((area, j) => area / (edges[j + 1] - edges[j]));
}
