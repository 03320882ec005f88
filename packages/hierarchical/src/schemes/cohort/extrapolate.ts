import type { SizeRange } from "../../size-range.ts";
import type { Census } from "./census.ts";
import type { Cohorts } from "./cohorts.ts";
import type { Pass } from "./pass.ts";

/** Cells narrower than this share of the domain have lost their widths to rounding. */
const NARROWEST = 5e-9;

/** Richardson's value from two second-order ones, or the fine value where that would fall outside its range. */
export function extrapolate(
  fine: number,
  coarse: number,
  least: number = 0,
  most: number = Infinity,
): number {
  const value = fine + (fine - coarse) / 3;
  return value >= least && value <= most ? value : fine;
}

/** B at the nodes of the coarse pass, or at those of the fine one when it is alone. */
export function competitionAtNodes(fine: Census, coarse?: Census): Float64Array {
  if (!coarse) return fine.competition;
  let above = 0;
  return coarse.competition
    .subarray(0, coarse.count)
    .map((B, j) => (above = Math.max(above, extrapolate(fine.competition[2 * j], B))));
}

/**
 * Between two cells that still have their `original` length in labels, node j's individuals over its share of their
 * width. Between others, their mean densities interpolated to it. NaN where the node has no density.
 */
function densityAt(cohorts: Cohorts, j: number, original: number, range: SizeRange): number {
  const { size, label, up, down, seam } = cohorts;
  if (j === 0 || seam[j] === 1 || size[j - 1] > range.largest) return NaN;
  const above = size[j - 1] - size[j];
  const below = size[j] - size[j + 1];
  if (!(Math.min(above, below) > NARROWEST * range.scale(size[j]))) return NaN;
  if (label[j] - label[j - 1] === original && label[j + 1] - label[j] === original) {
    return (2 * (up[j] + down[j])) / (above + below);
  }
  return ((cohorts.between(j - 1) * below) / above + (cohorts.between(j) * above) / below) / (above + below);
}

/** The density at the nodes of the coarse pass, or at those of the fine one when it is alone. */
export class NodeDensities {
  count = 0;
  size = new Float64Array(0);
  /** NaN where a node has none. */
  density = new Float64Array(0);

  update(range: SizeRange, fine: Pass, coarse?: Pass): this {
    const [near, far] = [fine.cohorts, (coarse ?? fine).cohorts];
    const stride = coarse ? 2 : 1;
    const newest = far.count - 1;
    this.count = far.count;
    if (this.size.length < far.count) [this.size, this.density] = [far.size.slice(), far.size.slice()];
    const { size, density } = this;
    for (let j = 0; j < newest; j++) {
      const i = stride * j;
      size[j] = Math.min(range.largest, extrapolate(near.size[i], far.size[j], range.smallest));
      const value = densityAt(near, i, 1 / 2, range);
      density[j] = coarse ? extrapolate(value, densityAt(far, j, 1, range)) : value;
    }
    const newborn = extrapolate(fine.newbornDensity, (coarse ?? fine).newbornDensity);
    size[newest] = range.smallest;
    density[newest] = Number.isFinite(newborn) ? newborn : NaN;
    return this;
  }
}
