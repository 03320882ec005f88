import { expect, test } from "vitest";
import { logSumExp } from "../src/log-sum-exp.ts";

test("values whose exponentials overflow or underflow are summed", () => {
  expect(logSumExp([1000, 1000, -Infinity])).toBeCloseTo(1000 + Math.LN2, 12);
  expect(logSumExp([-1000, -1000, 5], 2)).toBeCloseTo(-1000 + Math.LN2, 12);
});

test("an empty sum is -Infinity, and NaN and Infinity pass through", () => {
  expect([[], [-Infinity], [1, NaN], [1, Infinity]].map((values) => logSumExp(values))).toEqual([
    -Infinity,
    -Infinity,
    NaN,
    Infinity,
  ]);
});
