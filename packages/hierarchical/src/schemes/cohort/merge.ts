import type { Cohorts } from "./cohorts.ts";
import type { Gauge } from "./gauge.ts";

/** Bounds that follow from the resolution alone. */
export interface Spacing {
  /** The widest that a cell starts, as a share of the domain. No merged cell is wider. */
  readonly widest: number;
  /** The least fineness that merging respects, which bounds the nodes of a population that grows for ever. */
  readonly finest: number;
}

/** The most times the error of a typical unmerged cell that a merged one may have. */
const MOST_ALLOWED = 3000;
/** A merged cell may have the error of an unmerged one once there are this many cells per unit of fineness. */
const AMPLE = 1.6;
/** The remainder where extrapolation cancels nothing. */
const ROUGH = 30;

/**
 * The fifth root of the error of a typical cell of one step's newborns, had it never been merged. It is
 * proportional to the step, and is the yardstick for merging: what that loses then shrinks at fourth order too.
 */
function finenessOf({ count, label }: Cohorts, gauge: Gauge): number {
  let sum = 0;
  let total = 0;
  for (let upper = count - 3; upper >= 0 && label[upper] >= 0; upper -= 2) {
    const share = gauge.share(upper, upper + 2);
    const contrast = gauge.contrast(upper, upper + 2);
    const steps = Math.max(1, label[upper + 2] - label[upper]);
    sum += (share * contrast * (share / contrast) ** 0.2 || 0) / steps;
    total += share;
  }
  return total > 0 ? sum / total : 0;
}

/** Of the four fine cells in a merge: their numbers of individuals, and their widths. */
const numbers = new Float64Array(4);
const widths = new Float64Array(4);

/** How much four values change, relative to their mean. */
function spreadOf(v: Float64Array): number {
  const change = Math.abs(v[0] - v[1]) + Math.abs(v[1] - v[2]) + Math.abs(v[2] - v[3]);
  return (4 * change) / (v[0] + v[1] + v[2] + v[3]) || 0;
}

/** Their third difference, which shows a jump or kink among them. */
function kinkOf(v: Float64Array): number {
  return (4 * Math.abs(v[0] - v[3] + 3 * (v[2] - v[1]))) / (v[0] + v[1] + v[2] + v[3]) || 0;
}

/**
 * The error left after extrapolation by merging the four fine cells from node j on, per individual and unit of
 * contrast. Only twins, the equal halves of a stretch of labels, keep the errors of the passes as 4 to 1. Twins
 * start at a multiple of their joint length, so that no cell is left without one.
 */
function remainder(fine: Cohorts, j: number, contrast: number): number {
  const { size, label } = fine;
  const length = label[j + 4] - label[j];
  if (label[j + 2] - label[j] !== length / 2 || label[j] % length !== 0) return ROUGH;
  for (let i = 0; i < 4; i++) {
    numbers[i] = Math.abs(fine.between(j + i));
    widths[i] = Math.abs(size[j + i] - size[j + i + 1]) + 1e-13 * Math.abs(size[j]);
  }
  const spread = contrast + spreadOf(numbers) + spreadOf(widths);
  return Math.min(ROUGH, spread * (spread * spread + kinkOf(numbers) + kinkOf(widths)));
}

function dissolveByLabel(cohorts: Cohorts, j: number): void {
  const { label } = cohorts;
  cohorts.dissolve(j, (label[j + 1] - label[j]) / (label[j + 1] - label[j - 1]));
}

/**
 * Merges neighbouring cells of the coarse pass that have become alike or negligible, and the same stretch of the
 * fine pass from four cells to two. Both then hold what they would, had those individuals been given cells twice as
 * wide from birth, so extrapolation still cancels the second-order error. The error allowed rises steeply with the
 * number of nodes: a short run loses next to nothing, and a long one soon settles at a few nodes per unit of fineness.
 */
export function mergeInStep(coarse: Cohorts, fine: Cohorts, gauge: Gauge, { widest, finest }: Spacing): void {
  const fineness = Math.max(finest, finenessOf(fine, gauge));
  const allowed = Math.min(MOST_ALLOWED, ((coarse.count * fineness) / AMPLE) ** 16) * fineness ** 5;
  for (let j = 1; j < coarse.count - 2; j++) {
    const upper = 2 * j - 2;
    const lower = 2 * j + 2;
    if (gauge.width(upper, lower) > widest) continue;
    const contrast = gauge.contrast(upper, lower);
    if (gauge.share(upper, lower) * contrast * remainder(fine, upper, contrast) > allowed) continue;
    dissolveByLabel(coarse, j);
    dissolveByLabel(fine, 2 * j - 1);
    dissolveByLabel(fine, 2 * j + 1);
    j++;
  }
  coarse.compact();
  fine.compact();
}

/** After a shock, where one pass of second order is left: joins close neighbours at their mean size and B. */
export function mergeAlone(cohorts: Cohorts, gauge: Gauge, { widest }: Spacing): void {
  const { size, up, down } = cohorts;
  const allowed = widest ** 3 / 256;
  for (let j = 1; j < cohorts.count - 3; j++) {
    if (gauge.width(j - 1, j + 2) > widest) continue;
    if (gauge.share(j - 1, j + 2) * gauge.contrast(j, j + 1) ** 2 > allowed) continue;
    const [first, second] = [up[j] + down[j], up[j + 1] + down[j + 1]];
    size[j] += (second / (first + second) || 0) * (size[j + 1] - size[j]);
    up[j] = (first * up[j] + second * (first + up[j + 1])) / (first + second) || 0;
    down[j] = Math.max(0, first + second - up[j]);
    cohorts.discard(j + 1);
    j += 2;
  }
  cohorts.compact();
}
