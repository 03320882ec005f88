import type { QuantityOrder } from "../results.ts";
import { fitOrderOfDifferences } from "./fit-order.ts";
import { finiteOrNull, ROUND_OFF } from "./order-of-errors.ts";

const GCI_SAFETY = 1.25;
/** An order this small is the round-off of equal differences. */
const ZERO_ORDER = 1e-6;

export interface ValueSequence {
  /** From coarse to fine. */
  readonly h: readonly number[];
  readonly values: readonly (number | null | undefined)[];
  /** Differences up to this are round-off. Default: 1e-13 of the values. */
  readonly floor?: number;
}

function defaultFloor(values: readonly number[]): number {
  const size = Math.max(...values.map(Math.abs));
  // Tiny values with no digit in common are the round-off of a zero; tiny values that agree have small units.
  const noise = size < ROUND_OFF && Math.max(...values) - Math.min(...values) >= size / 2;
  return noise ? 2 * ROUND_OFF : ROUND_OFF * size;
}

/** Order, Richardson's extrapolation and the grid convergence index from the three finest values (Celik et al. 2008). */
export function orderOfValues({ h, ...given }: ValueSequence): QuantityOrder {
  const values = given.values.map((value) => finiteOrNull(value) ?? NaN);
  const finest = values.length - 1;
  const floor = given.floor ?? defaultFloor(values.slice(-3));
  const changes = values.map((value, level) => value - values[level + 1]);
  const alternates = (level: number): boolean => changes[level - 2] > 0 !== changes[level - 1] > 0;
  const orders = values.map((_, level) => {
    const sizes = [changes[level - 2], changes[level - 1]].map(Math.abs);
    if (!sizes.every((size) => size > floor)) return null;
    const [coarse, middle, fine] = h.slice(level - 2);
    return finiteOrNull(fitOrderOfDifferences([coarse, middle], [middle, fine], sizes, alternates(level)));
  });
  const shown = {
    kind: "value",
    errors: changes.map((change) => finiteOrNull(Math.abs(change))),
    orders,
  } as const;

  if (finest < 2 || values.some(Number.isNaN)) return { verdict: "invalid", ...shown };
  const change = changes[finest - 1];
  if (Math.abs(change) <= floor) return { verdict: "exact", ...shown };
  const order = orders[finest];
  if (order === null) return { verdict: "diverging", ...shown };
  if (order < ZERO_ORDER) return { verdict: "diverging", order: order > -ZERO_ORDER ? 0 : order, ...shown };

  const error = change / Math.expm1(order * Math.log(h[finest - 1] / h[finest]));
  const extrapolated = values[finest] - error;
  const gci = GCI_SAFETY * Math.abs(error / values[finest]);
  return {
    verdict: alternates(finest) ? "oscillating" : "converging",
    order,
    ...(Number.isFinite(extrapolated) && { extrapolated }),
    ...(Number.isFinite(gci) && { gci }),
    ...shown,
  };
}
