import { cutAt, sumOverCells, type Pieces } from "@lotka/core-numerics/cut-at";
import { cellEdges } from "@lotka/core-numerics/grid";
import { integrateCells } from "@lotka/core-numerics/integrate-cells";
import { breakpoints, mayJump, reads, type Tree } from "@lotka/formula";

/** Enough to find whether a formula has any breakpoint at all. */
const PROBES = 64;
/** A second difference of this share of a curve's range means that the cells do not resolve it. */
const SHARPEST_BEND = 0.05;

/** Where a function of age or time may jump, kink or peak. */
export interface Shape {
  /** It has such places, so that its value at a point can misrepresent a cell. */
  readonly rough: boolean;
  /** Those places between increasing samples. */
  readonly breaks: (samples: Float64Array) => number[];
}

export interface Curve extends Shape {
  readonly at: (x: number) => number;
  readonly constant?: boolean;
}

/** The shape of a formula along the variable `name`, from 0 to `end`. */
export function shapeOf(tree: Tree, name: string, end: number): Shape {
  const breaks = reads(tree).has(name) ? breakpoints(tree, name) : undefined;
  if (!breaks) return { rough: mayJump(tree, name), breaks: () => [] };
  return { rough: mayJump(tree, name) || breaks(cellEdges(0, end, PROBES)).length > 0, breaks };
}

/** A function that is built from curves of these shapes. */
export function curveFrom(at: Curve["at"], ...parts: Shape[]): Curve {
  const rough = parts.filter((part) => part.rough);
  const breaks: Shape["breaks"] = (samples) =>
    rough.flatMap((part) => part.breaks(samples)).sort((a, b) => a - b);
  return { at, rough: rough.length > 0, breaks };
}

/** Equal cells, cut where the shape breaks. */
export function piecesOf({ rough, breaks }: Shape, from: number, to: number, cells: number): Pieces {
  const edges = cellEdges(from, to, cells);
  return cutAt(edges, rough ? breaks(edges) : []);
}

function isResolved(values: Float64Array): boolean {
  let least = Infinity;
  let most = -Infinity;
  let bend = 0;
  for (let j = 0; j < values.length; j++) {
    least = Math.min(least, values[j]);
    most = Math.max(most, values[j]);
    if (j > 1) bend = Math.max(bend, Math.abs(values[j] - 2 * values[j - 1] + values[j - 2]));
  }
  return !(bend > SHARPEST_BEND * (most - least) + 1e-12 * Math.abs(most));
}

/** The means of a curve over equal cells, by adaptive quadrature between its breakpoints. */
export function exactMeans(curve: Curve, from: number, to: number, cells: number): Float64Array {
  const pieces = piecesOf(curve, from, to, cells);
  const width = (to - from) / cells;
  return sumOverCells(integrateCells(curve.at, pieces.edges), pieces).map((area) => area / width);
}

/**
 * The means of a curve over equal cells, to second order. One that is smooth on their scale is read at the
 * centres. Any other is integrated, so that a jump costs no order and no pulse slips between the centres.
 */
export function cellMeans(curve: Curve, from: number, to: number, cells: number): Float64Array {
  if (curve.rough) return exactMeans(curve, from, to, cells);
  const width = (to - from) / cells;
  const means = new Float64Array(cells);
  for (let j = 0; j < cells; j++) means[j] = curve.at(from + (j + 0.5) * width);
  return isResolved(means) ? means : exactMeans(curve, from, to, cells);
}
