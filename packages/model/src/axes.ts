import type { Axis } from "./contract.ts";

/** The number of steps of at most `step` that reach `end`, ignoring round-off in the quotient. */
export function stepCount(end: number, step: number): number {
  const quotient = end / step;
  if (quotient === Infinity) return quotient;
  return Math.max(1, Math.ceil(quotient - Math.max(1e-9, 1e-15 * quotient)));
}

/** The axis whose count is the key `grid.NAME`. */
export function cellAxis(axis: Omit<Axis, "set">): Axis {
  return { ...axis, set: (count) => ({ [`grid.${axis.name}`]: count }) };
}

/** The axis of `count` equal steps up to `end`. */
export function timeAxis({ end, count, order }: { end: number; count: number; order: number }): Axis {
  return { name: "time", order, count, minimum: 1, set: (steps) => ({ "time.step": end / steps }) };
}
