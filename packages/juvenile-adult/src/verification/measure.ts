import type { RunResult } from "@lotka/model";
import { rangeOf, seriesFrom } from "@lotka/model/measure";

export const TOTALS = ["juveniles", "adults", "resource"] as const;

type Summary = Readonly<Record<string, number>>;

export function relativeErrors(found: Summary, exact: Summary): Record<string, number> {
  return Object.fromEntries(
    TOTALS.map((name) => [name, found[name] === exact[name] ? 0 : Math.abs(found[name] / exact[name] - 1)]),
  );
}

/** The largest relative error of the juveniles, the adults and the resource. */
export function largestError(found: Summary, exact: Summary): number {
  return Math.max(...Object.values(relativeErrors(found, exact)));
}

/** The equilibrium of an analysis, under the names of a run. */
export function steadyState({ steadyJuveniles, steadyAdults, steadyResource }: Summary): Summary {
  return { juveniles: steadyJuveniles, adults: steadyAdults, resource: steadyResource };
}

/** The mean time between upward crossings of the resource through the middle of its range, from `from` on. */
export function periodOf(run: RunResult, from: number): number {
  const [times, levels] = [seriesFrom(run, "t", from), seriesFrom(run, "resource", from)];
  const [least, most] = rangeOf(levels);
  const offsets = levels.map((level) => level - (least + most) / 2);
  const crossings = offsets.flatMap((offset, i) =>
    offsets[i - 1] < 0 && offset >= 0
      ? times[i] - (offset * (times[i] - times[i - 1])) / (offset - offsets[i - 1])
      : [],
  );
  return (crossings[crossings.length - 1] - crossings[0]) / (crossings.length - 1);
}
