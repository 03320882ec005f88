import type { Axis } from "@lotka/model";
import { TIME, type Counts, type Planned } from "../resolution/counts.ts";
import { safeSteps } from "./choose-ladder.ts";
import type { Summary, Trials } from "./trials.ts";

/** What refining one axis alone does to the results. */
export interface Probe {
  readonly axis: Axis;
  readonly ratio: number;
  readonly before: Summary;
  readonly after: Summary;
}

/**
 * Refines `axis` alone from the resolution `from`. Both runs take the steps that the finer one needs, so that the
 * error in time cancels. Nothing if either fails.
 */
export async function probeAxis(
  base: Planned,
  trials: Trials,
  { axis, from, count }: { axis: Axis; from: Counts; count: number },
): Promise<Probe | undefined> {
  const to = { ...from, [axis.name]: count };
  if (!trials.plan(to)) return undefined;
  const steps =
    TIME in from && axis.name !== TIME ? { [TIME]: Math.max(from[TIME], safeSteps(base, to)) } : undefined;
  const before = await trials.run({ ...from, ...steps });
  const after = before && (await trials.run({ ...to, ...steps }));
  return before && after && { axis, ratio: count / from[axis.name], before, after };
}
