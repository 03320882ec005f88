import { stepCount, type Formula } from "@lotka/model";
import { compile } from "@lotka/formula";
import { cellMeans, curveFrom, exactMeans, shapeOf, type Curve, type Shape } from "./curve.ts";

const BLOCK = 256;

/**
 * A formula in t. The last step may pass the end, where the formula need not be valid and must not matter,
 * so there it is continued by reflection in its last point, which keeps its value and slope.
 */
export function timeCurve(formula: Formula, end: number): Curve {
  const value = compile(formula, ["t"]);
  if (!formula.reads("t")) return { ...curveFrom(value), constant: true };
  const beyond = (t: number): number => {
    const inside = end * (1 - 1e-13);
    const last = value(inside);
    const reflected = 2 * last - value(Math.max(0, inside - (t - end)));
    return formula.min >= 0 ? Math.max(reflected, last / 2) : reflected;
  };
  return { at: (t) => (t <= end ? value(t) : beyond(t)), ...shapeOf(formula.tree, "t", end) };
}

/** A run's end and its step. */
export interface Clock {
  readonly end: number;
  readonly step: number;
}

export function cutsStepShort({ end, step }: Clock): boolean {
  return stepCount(end, step) * step - end > 1e-9 * step;
}

/** Whether a curve breaks between the start of the last `steps` steps and the end. */
export function breaksNearEnd({ breaks }: Shape, { end, step }: Clock, steps: number): boolean {
  return breaks(Float64Array.of(Math.max(0, stepCount(end, step) - steps) * step, end)).length > 0;
}

/** The mean of a curve over each step, or over each of its `parts`. Memory does not grow with the end. */
export function intervalMeans(curve: Curve, clock: Clock, parts: number = 1): (index: number) => number {
  if (curve.constant) {
    const value = curve.at(0);
    return () => value;
  }
  const { end, step } = clock;
  const width = step / parts;
  const steps = stepCount(end, step);
  // The outputs at the end are then interpolated linearly, so the last step takes the mean up to the end throughout.
  const held =
    cutsStepShort(clock) && breaksNearEnd(curve, clock, 1)
      ? exactMeans(curve, (steps - 1) * step, end, 1)
      : undefined;
  let first = 0;
  let means: Float64Array = new Float64Array(0);
  return (index) => {
    if (held && index >= parts * (steps - 1)) return held[0];
    if (index < first || index >= first + means.length) {
      const size = Math.max(1, Math.min(BLOCK, parts * steps - index));
      first = index;
      means = cellMeans(curve, index * width, (index + size) * width, size);
    }
    return means[index - first];
  };
}
