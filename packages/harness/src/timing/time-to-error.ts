export interface TimeToError {
  readonly seconds: number;
  /** Set where the curve does not cross the error: the true time is then beyond `seconds`. */
  readonly bound?: "at least" | "at most";
}

/**
 * The time after which a work-precision curve stays within `error`, interpolated on log scales. Its points go
 * from cheap to costly. An early one that is accurate by a lucky cancellation does not count.
 */
export function timeToError(
  points: readonly { seconds: number; error: number }[],
  error: number,
): TimeToError {
  const last = points.findLastIndex((point) => !(point.error <= error));
  if (last < 0) return { seconds: points[0].seconds, bound: "at most" };
  if (last === points.length - 1) return { seconds: points[last].seconds, bound: "at least" };
  const [above, below] = [points[last], points[last + 1]];
  const share = Math.log(above.error / error) / Math.log(above.error / below.error);
  // An error of 0, or one that is not finite, gives no slope.
  return { seconds: above.seconds * (below.seconds / above.seconds) ** (share > 0 ? share : 1) };
}
