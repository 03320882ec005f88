import type { Ratio } from "./document.ts";

/** The ratio with its verdict, if it has a target. A value that is not finite was not measured, and meets none. */
export function judgeRatio(ratio: Omit<Ratio, "met">): Ratio {
  const { value, atLeast, atMost } = ratio;
  const measured = value !== null && Number.isFinite(value);
  const met = measured && value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity);
  return {
    ...ratio,
    value: measured ? value : null,
    met: (atLeast ?? atMost) === undefined ? undefined : met,
  };
}
