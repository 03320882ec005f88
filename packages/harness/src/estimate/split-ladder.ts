import type { Axis } from "@lotka/model";
import { countsOf, TIME, type Planned } from "../resolution/counts.ts";
import { safeSteps, type Ladder } from "./choose-ladder.ts";
import type { Summary, Trials } from "./trials.ts";

/** The grid axes of a higher order than the rest, and the results of climbing the ladder in them alone. */
export interface Split {
  readonly steep: readonly Axis[];
  /** From fine to coarse, with every other axis on the coarsest rung. */
  readonly rows: readonly Summary[];
}

/** The most that the two further runs may cost, as a share of the run itself. */
const BUDGET = 0.4;

/**
 * On coarse rungs the axes of high order dominate the differences. Judged at the lowest order they would widen the
 * bar tenfold or more, so two cheap runs tell their part from the rest. Nothing if those are dear, unsafe or fail.
 */
export async function splitLadder(base: Planned, trials: Trials, ladder: Ladder): Promise<Split | undefined> {
  const [middle, coarse] = ladder.rungs;
  const lowest = Math.min(...ladder.free.map(({ order }) => order));
  const steep = ladder.free.filter(({ name, order }) => name !== TIME && order > lowest);
  if (steep.length === 0) return undefined;
  const finer = [countsOf(base.plan), middle].map((rung) => ({
    ...coarse,
    ...Object.fromEntries(steep.map(({ name }) => [name, rung[name]])),
  }));
  const work = finer.reduce((sum, counts) => sum + (trials.plan(counts)?.plan.cost.work ?? Infinity), 0);
  if (work > BUDGET * base.plan.cost.work) return undefined;
  if (TIME in coarse && safeSteps(base, finer[0]) > coarse[TIME]) return undefined;
  const rows: Summary[] = [];
  for (const counts of [...finer, coarse]) {
    const row = await trials.run(counts);
    if (!row) return undefined;
    rows.push(row);
  }
  return { steep, rows };
}
