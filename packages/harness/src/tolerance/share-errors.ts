import { chooseLadder } from "../estimate/choose-ladder.ts";
import { probeAxis } from "../estimate/probe-axis.ts";
import type { Trials } from "../estimate/trials.ts";
import type { Planned } from "../resolution/counts.ts";

/** For each quantity, the size of the error that each axis causes, in the order of the plan's axes. */
export type Shares = ReadonlyMap<string, readonly number[]>;

/** Refines each axis alone from half the resolution. A quantity whose probes fail is left out. */
export async function shareErrors(base: Planned, trials: Trials, names: readonly string[]): Promise<Shares> {
  const { axes } = base.plan;
  if (axes.length === 1) return new Map();
  const [from] = chooseLadder(base, [2, 4]).rungs;
  const shares = new Map(names.map((name): [string, number[]] => [name, []]));
  for (const axis of axes) {
    const coarsened = from[axis.name] < axis.count;
    const probe = await probeAxis(base, trials, {
      axis,
      from,
      count: coarsened ? axis.count : 2 * axis.count,
    });
    if (!probe) return new Map();
    const gain = probe.ratio ** axis.order;
    for (const [name, errors] of shares) {
      errors.push((Math.abs(probe.after[name] - probe.before[name]) * (coarsened ? 1 : gain)) / (gain - 1));
    }
  }
  return new Map([...shares].filter(([, errors]) => errors.every(Number.isFinite) && errors.some(Boolean)));
}
