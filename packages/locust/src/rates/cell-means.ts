import { cutAt, sumOverCells } from "@lotka/core-numerics/cut-at";
import { cellCentres, cellEdges } from "@lotka/core-numerics/grid";
import { integrateCells } from "@lotka/core-numerics/integrate-cells";
import {
  branchOf,
  breakpoints,
  compile,
  compileGrid,
  constant,
  expression,
  interpolate,
  mayJump,
  reads,
  separate,
  variable,
  type Range,
  type Tree,
} from "@lotka/formula";
import { largestSize, rangeOf } from "@lotka/model/measure";
import type { Extent } from "../grid.ts";
import { MOST_TERMS } from "./factorise.ts";

interface Means {
  readonly values: Float64Array;
  /** Whether the values at the centres would misrepresent the cells. */
  readonly needed: boolean;
}

/** A share of a factor's range. A Gaussian passes it when its deviation is under 0.9 cells. */
const NOTABLE = 0.05;
/** Keeps rounding from deciding a tie, such as a straight cell beside a kink makes. */
const MARGIN = 1e-7;
const MAP_SAMPLES = 1e6;

function differ(means: Float64Array, centres: Float64Array): boolean {
  const [least, most] = rangeOf(means);
  const allowed = NOTABLE * (most - least) + MARGIN * largestSize(means);
  return means.some((mean, i) => Math.abs(mean - centres[i]) > allowed);
}

/** The centres sum a pulse that vanishes at both ends almost exactly, unless it is too narrow or has kinks. */
function misSummed(means: Float64Array, centres: Float64Array): boolean {
  const isolated = Math.abs(means[0]) + Math.abs(means[means.length - 1]) < 1e-4 * largestSize(means);
  const excess = means.reduce((sum, mean, i) => sum + centres[i] - mean, 0);
  return isolated && Math.abs(excess) > 1e-5 * means.reduce((sum, mean) => sum + Math.abs(mean), 0);
}

/** A smooth factor's mean exceeds its centre value by 1/24 of the second difference. A feature inside a cell does not. */
function hidesFeature(means: Float64Array, centres: Float64Array): boolean {
  const last = centres.length - 1;
  if (last < 2) return false;
  const bends = centres.map((_, cell) => {
    const i = Math.min(Math.max(cell, 1), last - 1);
    return (centres[i - 1] - 2 * centres[i] + centres[i + 1]) / 24;
  });
  const allowed = largestSize(bends) + MARGIN * largestSize(means);
  return means.some((mean, i) => Math.abs(mean - centres[i] - bends[i]) > allowed);
}

function meansOnLine(tree: Tree, { name, from, to, cells }: Extent): Means {
  const at = compile(tree, [name]);
  const edges = cellEdges(from, to, cells);
  const centres = cellCentres(from, to, cells).map((centre) => at(centre));
  const pieces = cutAt(edges, breakpoints(tree, name)?.(edges) ?? []);
  const areas = sumOverCells(integrateCells(at, pieces.edges, { tolerance: 1e-9, halvings: 60 }), pieces);
  // A mortality such as 1/(maxAge - a) has no mean over the last cell.
  const values = areas.map((area, i) =>
    Number.isFinite(at(edges[i]) + at(edges[i + 1])) ? area / (edges[i + 1] - edges[i]) : centres[i],
  );
  const jumpsInside = pieces.cells.length > cells && branchOf([tree], [name]) !== undefined;
  return {
    values,
    needed: jumpsInside || [differ, misSummed, hidesFeature].some((test) => test(values, centres)),
  };
}

/** From a regular sample of each cell, since an outline such as a circle has no breakpoints along one axis. */
function meansOnMap(tree: Tree, [x, y]: readonly Extent[]): Means {
  const sample = (split: number): Float64Array => {
    const axes = [x, y].map(({ name, from, to, cells }) => ({
      name,
      points: cellCentres(from, to, split * cells),
    }));
    const fine = new Float64Array(x.cells * y.cells * split * split);
    compileGrid(tree, { axes })(fine);
    const means = new Float64Array(x.cells * y.cells);
    for (let i = 0, k = 0; i < split * x.cells; i++) {
      for (let j = 0; j < split * y.cells; j++)
        means[Math.floor(i / split) * y.cells + Math.floor(j / split)] += fine[k++] / split / split;
    }
    return means;
  };
  const most = mayJump(tree, "x") || mayJump(tree, "y") ? 32 : 4;
  const values = sample(Math.max(2, Math.min(most, Math.floor(Math.sqrt(MAP_SAMPLES / x.cells / y.cells)))));
  return { values, needed: branchOf([tree], ["x", "y"]) !== undefined || differ(values, sample(1)) };
}

/** All factors of a group become means or none does, so that a sum which is not negative stays so. */
function averageGroup(factors: readonly Tree[], group: readonly Extent[]): Tree[] | undefined {
  const means = factors.map((tree) => {
    if (reads(tree).size === 0) return undefined;
    return group.length > 1 ? meansOnMap(tree, group) : meansOnLine(tree, group[0]);
  });
  if (!means.some((mean) => mean?.needed)) return undefined;
  if (means.some((mean) => mean && !mean.values.every(Number.isFinite))) return undefined;
  const axes = group.map(({ from, to, cells }) => cellCentres(from, to, cells));
  const names = group.map(({ name }) => variable(name));
  return means.map((mean, k) => (mean ? interpolate({ axes, values: mean.values }, names) : factors[k]));
}

/**
 * A formula whose value at the centre of each cell is the mean of `tree` over that cell, along those `extents`
 * where it jumps inside a cell or has a feature narrower than one. Undefined if there is no need, or if the formula
 * is no sum of products of a factor for each extent, or for both of a map.
 */
export function cellMeans(
  tree: Tree,
  extents: readonly Extent[],
  ranges: Readonly<Record<string, Range>>,
): Tree | undefined {
  const read = extents.filter(({ name }) => reads(tree).has(name));
  if (read.length === 0) return undefined;
  const others = [...reads(tree)].filter((other) => !read.some(({ name }) => name === other));
  const [age, place] = [read.filter(({ name }) => name === "a"), read.filter(({ name }) => name !== "a")];
  for (const groups of [read.map((extent) => [extent]), [age, place].filter(({ length }) => length > 0)]) {
    const names = groups.map((group) => group.map(({ name }) => name));
    const products = separate(tree, [others, ...names], MOST_TERMS, ranges);
    if (!products) continue;
    const averaged = groups.map((group, g) =>
      averageGroup(
        products.map((factors) => factors[g + 1]),
        group,
      ),
    );
    if (averaged.every((factors) => !factors)) return undefined;
    return products.reduce((sum, [rest, ...factors], k) => {
      const product = factors.reduce(
        (all, factor, g) => expression`${all} * ${averaged[g]?.[k] ?? factor}`,
        rest,
      );
      return expression`${sum} + ${product}`;
    }, constant(0));
  }
  return undefined;
}
