import { stepCount } from "../axes.ts";
import type { BaseScenario } from "../contract.ts";
import { InputError } from "../errors.ts";
import { describeSize, LIMITS } from "../limits.ts";

const DEFAULT_INTERVALS = 200;

/** The times of a run's series. By default they fall on steps, so that nothing is interpolated. */
export function reportTimes({ end, save }: BaseScenario["time"], step?: number): number[] {
  const interval =
    save ??
    (step === undefined
      ? end / DEFAULT_INTERVALS
      : step * Math.ceil(stepCount(end, step) / DEFAULT_INTERVALS));
  const count = stepCount(end, interval);
  if (count > LIMITS.reportedTimes) {
    throw new InputError({
      key: "time.save",
      message: `gives ${describeSize(count)} reported times, over the limit of 10^6; use a longer interval`,
    });
  }
  // 15 digits give 0.3 for 3 * 0.1.
  return [...Array.from({ length: count }, (_, index) => Number((index * interval).toPrecision(15))), end];
}
