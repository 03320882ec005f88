import { brief } from "./brief.ts";
import { InputError, type Fault } from "./errors.ts";

const GIB = 2 ** 30;

export const LIMITS = { bytes: 3 * GIB, steps: 1e9, reportedTimes: 1e6, sweepPoints: 1e6 } as const;

/** A size for a message. It may have overflowed. */
export function describeSize(size: number): string {
  return Number.isFinite(size) ? `about ${brief(size, 3)}` : "countless";
}

/** Refuses work that would pass a limit, naming each limit that it passes. */
export function checkLimits({ bytes = 0, steps = 0 }: { bytes?: number; steps?: number }): void {
  const faults: Fault[] = [];
  if (!(bytes <= LIMITS.bytes)) {
    faults.push({
      key: "grid",
      message: `this needs ${describeSize(bytes / GIB)} GiB, over the limit of 3 GiB of working memory; use a coarser resolution`,
    });
  }
  if (!(steps <= LIMITS.steps)) {
    faults.push({
      key: "time",
      message: `this needs ${describeSize(steps)} steps, over the limit of 10^9 time steps; use an earlier end, a longer step or a coarser grid`,
    });
  }
  if (faults.length > 0) throw new InputError(faults);
}
