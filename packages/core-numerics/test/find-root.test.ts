import { expect, test } from "vitest";
import { findRoot, findRootAsync } from "../src/find-root.ts";

test("a smooth root is found to round-off in a dozen evaluations", () => {
  let calls = 0;
  expect(findRoot((x) => (calls++, x * x - 2), { a: 0, b: 2 })).toBeCloseTo(Math.SQRT2, 14);
  expect(calls).toBeLessThanOrEqual(12);
});

test("the ends may come in either order, and may be the root", () => {
  expect(findRoot(Math.log, { a: 3, b: 0.1 })).toBeCloseTo(1, 14);
  expect(findRoot(Math.log, { a: 1, b: 2 })).toBe(1);
});

test("a jump, a flat root and an infinite end are all located", () => {
  expect(findRoot((x) => (x < 0.3 ? -1 : 5), { a: 0, b: 1 })).toBeCloseTo(0.3, 14);
  expect(findRoot((x) => (x - 0.7) ** 9, { a: 0, b: 1 })).toBeCloseTo(0.7, 14);
  expect(findRoot(Math.log, { a: 0, b: 5 })).toBeCloseTo(1, 14);
});

test("no change of sign, or a NaN, gives NaN", () => {
  expect(findRoot(Math.exp, { a: 0, b: 1 })).toBeNaN();
  expect(findRoot((x) => (Math.abs(x) < 1 ? NaN : x), { a: -2, b: 2 })).toBeNaN();
});

test("an asynchronous function has the same root", async () => {
  expect(await findRootAsync(async (x) => Math.cos(x), { a: 0, b: 3 })).toBeCloseTo(Math.PI / 2, 14);
});
