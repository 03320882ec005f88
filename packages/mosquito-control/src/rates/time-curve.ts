import { stepCount, type Formula } from "@lotka/model";
import { compile } from "@lotka/formula";
import { cellMeans, shapeOf, type Curve } from "./curve.ts";

const BLOCK = 256;

/**
 * A formula in t. The last step may pass the end, where the formula need not be valid and must not matter,
 * so there it is continued by reflection in its last point, which keeps its value and slope.
 */
export function timeCurve(formula: Formula, end: number): Curve {
  const value = compile(formula, ["t"]);
  const beyond = (t: number): number => {
    const inside = end * (1 - 1e-13);
    const last = value(inside);
    const reflected = 2 * last - value(Math.max(0, inside - (t - end)));
    return formula.min >= 0 ? Math.max(reflected, last / 2) : reflected;
  };
  return { at: (t) => (t <= end ? value(t) : beyond(t)), ...shapeOf(formula.tree, "t", end) };
}

/** The mean of a curve over the interval [index, index + 1] times `width`. Memory does not grow with the end. */
export function intervalMeans(curve: Curve, width: number, end: number): (index: number) => number {
  const count = stepCount(end, width);
  let first = 0;
  let means: Float64Array = new Float64Array(0);
  return (index) => {
    if (index < first || index >= first + means.length) {
      const size = Math.max(1, Math.min(BLOCK, count - index));
      first = index;
      means = cellMeans(curve, index * width, (index + size) * width, size);
    }
    return means[index - first];
  };
}
