import { compileColumns, constant, expression, reads, variable, type Tree } from "@lotka/formula";
import type { Formula } from "@lotka/model";
import { factorOutAge } from "../../factor-out-age.ts";
import { agePieces, meansOverAge } from "../../pieces.ts";
import { guardedMean } from "./guarded-mean.ts";

/** Fills a rate's values for the scalars (r, t). */
export type CellKernel = (scalars: Float64Array) => void;

const NO_COLUMNS: readonly Float64Array[] = [];

const centresOf = (edges: Float64Array): Float64Array =>
  edges.subarray(1).map((edge, j) => (edges[j] + edge) / 2);

/**
 * Writes a rate's mean over each age cell into `values`, so that a jump need not fall on an edge to keep the second
 * order. Factors in age are averaged once. A rate that has none is taken at the centre of each smooth piece.
 */
export function cellKernel(
  formula: Formula,
  values: Float64Array,
  end: number,
  edges: Float64Array,
): CellKernel {
  const into = (result: Float64Array, tree: Tree, fixed: Record<string, Float64Array>): CellKernel => {
    const kernel = compileColumns([guardedMean(formula, tree, end)], { fixed, scalars: ["r", "t"] });
    const results = [result];
    return (scalars) => kernel(result.length, results, NO_COLUMNS, scalars);
  };
  const terms = factorOutAge(formula.tree);
  if (terms) {
    const fixed: Record<string, Float64Array> = { a: centresOf(edges) };
    const tree = terms.reduce((sum, { factor, rest }, k) => {
      if (reads(factor).size > 0) fixed[`mean${k}`] = meansOverAge(factor, edges);
      return expression`${sum} + ${reads(factor).size > 0 ? variable(`mean${k}`) : factor} * ${rest}`;
    }, constant(0));
    return into(values, tree, fixed);
  }

  const { edges: cuts, cells } = agePieces(edges, formula.tree);
  if (cells.length === values.length) return into(values, formula.tree, { a: centresOf(edges) });
  const shares = Float64Array.from(
    cells,
    (cell, i) => (cuts[i + 1] - cuts[i]) / (edges[cell + 1] - edges[cell]),
  );
  const ofPieces = new Float64Array(cells.length);
  const fillPieces = into(ofPieces, formula.tree, { a: centresOf(cuts) });
  return (scalars) => {
    fillPieces(scalars);
    values.fill(0);
    for (let i = 0; i < cells.length; i++) values[cells[i]] += shares[i] * ofPieces[i];
  };
}
