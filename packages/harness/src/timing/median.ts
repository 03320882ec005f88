import { signTest } from "./sign-test.ts";

const ascending = (values: readonly number[]): number[] => values.toSorted((a, b) => a - b);

/** NaN for no values. */
export function median(values: readonly number[]): number {
  const sorted = ascending(values);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/**
 * The narrowest pair of order statistics that holds the true median with a probability of 95 %, whatever the
 * distribution. Fewer than six values cannot reach that, and give their whole range.
 */
export function medianInterval(values: readonly number[]): [low: number, high: number] {
  const sorted = ascending(values);
  const n = sorted.length;
  let dropped = 0;
  while (signTest(dropped + 1, n) <= 0.025) dropped++;
  return [sorted[dropped], sorted[n - 1 - dropped]];
}
