import { expect, test } from "vitest";
import { minimise } from "../src/minimise.ts";

test("it finds the lower of two dips, though the scan favours the other", () => {
  const f = (x) => Math.min((x - 2) ** 2, 5 * Math.abs(x - 7.3) - 0.1);
  const { x, value, atEnd } = minimise(f, { from: 0, to: 10, points: 11 });
  expect(x).toBeCloseTo(7.3, 8);
  expect(value).toBeCloseTo(-0.1, 8);
  expect(atEnd).toBe(false);
});

test("a logarithmic scan resolves a dip near the low end of a wide range", () => {
  expect(minimise((x) => x + 1e-6 / x, { from: 1e-6, to: 1e6, log: true }).x).toBeCloseTo(1e-3, 9);
});

test("a minimum at an end is reported as such", () => {
  expect(minimise((x) => -x, { from: 0, to: 3 })).toEqual({ x: 3, value: -3, atEnd: true });
});

test("NaN and Infinity are skipped", () => {
  expect(minimise((x) => (x < 1 ? NaN : x > 2 ? Infinity : x), { from: 0, to: 3 }).x).toBeCloseTo(1, 9);
  expect(minimise(() => NaN, { from: 0, to: 1 })).toBeUndefined();
});
