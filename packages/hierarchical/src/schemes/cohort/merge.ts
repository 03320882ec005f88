import type { Cohorts } from "./cohorts.ts";
import type { Gauge } from "./gauge.ts";

/** How fine a run is. What merging may lose shrinks with these at the order of the scheme. */
export interface Fineness {
  /** An initial cell, as a share of the domain. No merged cell is wider. */
  readonly cell: number;
  /** The smaller of that and the step, as a share of the time in which the rates change a cohort. */
  readonly finest: number;
}

const ALLOWANCE = 1;

/** For four values that should lie on a smooth curve: their relative spread, and their third difference. */
function unevenness(a: number, b: number, c: number, d: number): [spread: number, kink: number] {
  const sum = a + b + c + d;
  if (!(sum > 0)) return [0, 0];
  return [
    (4 * (Math.abs(a - b) + Math.abs(b - c) + Math.abs(c - d))) / sum,
    (4 * Math.abs(a - d + 3 * (c - b))) / sum,
  ];
}

/**
 * The error left after extrapolation by merging the four fine cells from node j on, per individual and unit of
 * contrast. Only twins, the equal halves of a stretch of labels, keep the errors of the passes as 4 to 1. Twins
 * start at a multiple of their joint length, so that no cell is left without one.
 */
function remainder(fine: Cohorts, j: number, contrast: number): number {
  const { size, label } = fine;
  const length = label[j + 4] - label[j];
  if (label[j + 2] - label[j] !== length / 2 || label[j] % length !== 0) return 1;
  const gap = (i: number): number => Math.abs(size[j + i] - size[j + i + 1]) + 1e-13 * Math.abs(size[j]);
  const numbers = unevenness(fine.between(j), fine.between(j + 1), fine.between(j + 2), fine.between(j + 3));
  const gaps = unevenness(gap(0), gap(1), gap(2), gap(3));
  const spread = contrast + numbers[0] + gaps[0];
  return Math.min(1, spread * (spread * spread + numbers[1] + gaps[1]));
}

function dissolveByLabel(cohorts: Cohorts, j: number): void {
  const { label } = cohorts;
  cohorts.dissolve(j, (label[j + 1] - label[j]) / (label[j + 1] - label[j - 1]));
}

/**
 * Merges neighbouring cells of the coarse pass that have become alike or negligible, and the same stretch of the
 * fine pass from four cells to two. Both then hold what they would, had those individuals been given cells twice as
 * wide from birth, so extrapolation still cancels the second-order error.
 */
export function mergeInStep(coarse: Cohorts, fine: Cohorts, gauge: Gauge, { cell, finest }: Fineness): void {
  const allowed = ALLOWANCE * finest ** 5;
  for (let j = 1; j < coarse.count - 2; j++) {
    const [upper, lower] = [2 * j - 2, 2 * j + 2];
    const width = gauge.width(upper, lower);
    if (width > cell) continue;
    const share = gauge.share(upper, lower);
    const contrast = gauge.contrast(upper, lower);
    // A narrow cell holds few individuals, but its density is reported like any other.
    const importance = Math.max(share, share < width ? (finest * share) / width : finest * Math.sign(share));
    if (importance * contrast * remainder(fine, upper, contrast) > allowed) continue;
    dissolveByLabel(coarse, j);
    dissolveByLabel(fine, 2 * j - 1);
    dissolveByLabel(fine, 2 * j + 1);
    fine.seam[2 * j] = 0;
    j++;
  }
  coarse.compact();
  fine.compact();
}

/** After a shock, where one pass of second order is left: joins close neighbours at their mean size. */
export function mergeAlone(cohorts: Cohorts, gauge: Gauge, { cell, finest }: Fineness): void {
  const { size, up, down } = cohorts;
  const allowed = (finest / 2) ** 3 / 4;
  for (let j = 1; j < cohorts.count - 3; j++) {
    if (gauge.width(j - 1, j + 2) > cell) continue;
    if (gauge.share(j - 1, j + 2) * gauge.contrast(j, j + 1) ** 2 > allowed) continue;
    const [first, second] = [up[j] + down[j], up[j + 1] + down[j + 1]];
    size[j] += (second / (first + second) || 0) * (size[j + 1] - size[j]);
    up[j] = down[j] = (first + second) / 2;
    cohorts.discard(j + 1);
    j += 2;
  }
  cohorts.compact();
}
