import type { Axis } from "@lotka/model";
import { countsOf, fewestSteps, TIME, type Counts, type Planned } from "../resolution/counts.ts";

/** Two coarser resolutions. An axis that cannot be coarsened twice is held at its count in both. */
export interface Ladder {
  readonly rungs: readonly [middle: Counts, coarse: Counts];
  readonly free: readonly Axis[];
  readonly held: readonly Axis[];
}

/** Fewer cells or steps than this say nothing about the error. */
const FEWEST = 2;
/** Closer spacings than this magnify every irregularity of the error. */
const LEAST_RATIO = 1.2;

/** The fewest steps on `grid` that are as far inside the step bound as the scenario's own need to be. */
export function safeSteps(base: Planned, grid: Counts): number {
  const own = countsOf(base.plan);
  const share = Math.min(1, (own[TIME] ?? 1) / fewestSteps(base, own));
  return Math.ceil(share * fewestSteps(base, grid));
}

/** The ladder whose spacings are `ratios` times the scenario's, as nearly as whole counts and bounds allow. */
export function chooseLadder(base: Planned, ratios: readonly [number, number]): Ladder {
  const { axes } = base.plan;
  const middle = { ...countsOf(base.plan) };
  const coarse = { ...middle };
  const free: Axis[] = [];
  // Time goes last, since its bound depends on the grid.
  for (const axis of axes.toSorted((a, b) => Number(a.name === TIME) - Number(b.name === TIME))) {
    const { name, count } = axis;
    const least = (grid: Counts): number =>
      Math.max(axis.minimum, FEWEST, name === TIME ? safeSteps(base, grid) : 0);
    const second = Math.max(Math.round(count / ratios[1]), least(coarse));
    const between = count * (second / count) ** (Math.log(ratios[0]) / Math.log(ratios[1]));
    const first = Math.max(Math.round(Math.max(count / ratios[0], between)), least(middle));
    const enough = Math.max(LEAST_RATIO, ratios[0] ** 0.5);
    if (count / first < enough || first / second < LEAST_RATIO) continue;
    [middle[name], coarse[name]] = [first, second];
    free.push(axis);
  }
  return { rungs: [middle, coarse], free, held: axes.filter((axis) => !free.includes(axis)) };
}
