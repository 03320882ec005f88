import { InputError, type Axis } from "@lotka/model";
import {
  atCounts,
  cellSteps,
  countsOf,
  fewestSteps,
  TIME,
  type Counts,
  type Planned,
} from "../resolution/counts.ts";

/** A study refines past the scenario's own resolution while its finest level stays below this size. */
const AFFORDABLE = 3e7;
const FEWEST_CELLS = 4;

/** Levels that halve the spacing of `axes`, the finest at 2^top times the scenario's counts. */
function ladder(base: Planned, axes: readonly Axis[], levels: number, top: number): Planned[] {
  const own = countsOf(base.plan);
  // Rounding only the coarsest level keeps every ratio at exactly 2.
  const grids: Counts[] = Array.from({ length: levels }, (_, level) => ({
    ...own,
    ...Object.fromEntries(
      axes.map(({ name, count }) => [name, Math.ceil(count * 2 ** (top + 1 - levels)) * 2 ** level]),
    ),
  }));
  if (!(TIME in own)) return grids.map((grid) => atCounts(base, grid));

  // One factor on all the step counts keeps every level as far inside the step bound as the scenario is.
  const share = Math.min(1, own[TIME] / fewestSteps(base, own));
  const factor = Math.max(1, ...grids.map((grid) => (share * fewestSteps(base, grid)) / grid[TIME]));
  const first = Math.ceil(factor * grids[0][TIME] - 1e-9);
  return grids.map((grid) => atCounts(base, { ...grid, [TIME]: (first * grid[TIME]) / grids[0][TIME] }));
}

/** From coarse to fine. They start at the scenario's resolution if that is cheap, and otherwise end near it. */
export function chooseLevels(base: Planned, axes: readonly Axis[], levels: number): Planned[] {
  const fits = (top: number): boolean =>
    axes.every(({ count, minimum }) => count * 2 ** (top + 1 - levels) >= Math.max(minimum, FEWEST_CELLS));
  let top = 0;
  while (top < levels - 1 && !fits(top)) top++;
  let chosen = ladder(base, axes, levels, top);
  // A scheme may stop using an axis once it is fine enough.
  const lostIn = (found: readonly Planned[]): Axis | undefined =>
    axes.find(({ name }) => !(name in countsOf(found[levels - 1].plan)));
  const lost = lostIn(chosen);
  if (lost) {
    throw new InputError(
      `the axis ${lost.name} plays no part at the finest level; start from a coarser one, use fewer levels or refine the others`,
    );
  }
  while (++top < levels && 2 * cellSteps(chosen[levels - 1].plan) <= AFFORDABLE) {
    try {
      const finer = ladder(base, axes, levels, top);
      if (cellSteps(finer[levels - 1].plan) > AFFORDABLE || lostIn(finer)) break;
      chosen = finer;
    } catch (error) {
      if (error instanceof InputError) break;
      throw error;
    }
  }
  return chosen;
}
