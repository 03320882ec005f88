import type { NormResult, Verdict } from "../results.ts";
import { fitOrder, fitOrderOfDifferences } from "./fit-order.ts";

export const ROUND_OFF = 1e-13;
const STALLED = 0.3;
const FITTED_LEVELS = 3;

export interface ErrorSequence {
  /** From coarse to fine. */
  readonly h: readonly number[];
  readonly errors: readonly (number | null | undefined)[];
  /** Errors up to this are round-off. */
  readonly floor?: number;
  /** Each error is the difference from the next finer level, so `h` is one longer than `errors`. */
  readonly differences?: boolean;
}

export function finiteOrNull(value: unknown): number | null {
  return typeof value === "number" && Number.isFinite(value) ? value : null;
}

/** The order and verdict of errors that should tend to zero. */
export function orderOfErrors({ h, floor = ROUND_OFF, differences, ...given }: ErrorSequence): NormResult {
  const errors = given.errors.map((error) =>
    finiteOrNull(typeof error === "number" ? Math.abs(error) : null),
  );
  const fit = (levels: readonly number[]): number => {
    const spacings = levels.map((level) => h[level]);
    const sizes = levels.map((level) => Math.max(errors[level] ?? NaN, floor));
    const finer = levels.map((level) => h[level + 1]);
    return differences ? fitOrderOfDifferences(spacings, finer, sizes) : fitOrder(spacings, sizes);
  };
  const above = errors.flatMap((error, level) => (error !== null && error > floor ? [level] : []));
  const pairOrders = errors.map((_, level) =>
    above.includes(level - 1) && above.includes(level) ? finiteOrNull(fit([level - 1, level])) : null,
  );
  const result = (verdict: Verdict, order?: number): NormResult => ({
    errors,
    pairOrders,
    ...(Number.isFinite(order) && { order }),
    verdict,
  });

  const finest = errors.length - 1;
  if (finest < 1 || errors.includes(null)) return result("invalid");
  const reachesFloor = !above.includes(finest);
  if (reachesFloor && above.length < FITTED_LEVELS) return result("exact");
  if (!reachesFloor && !above.includes(finest - 1)) return result("diverging", fit([finest - 1, finest]));

  const order = fit(above.slice(-FITTED_LEVELS));
  // A fit alone would hide errors that fall steeply and then level off or rise.
  const last = fit(above.slice(-2));
  if (last >= STALLED && order > 0) return result("converging", order);
  if (reachesFloor) return result("exact");
  if (Math.abs(last) < STALLED) return result("stalled", order);
  return result("diverging", order > 0 ? last : order);
}
