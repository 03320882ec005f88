import fc from "fast-check";
import { expect, test } from "vitest";
import { formatEstimate } from "../src/format-estimate.ts";

test.each([
  [1.23456789, 0.001201, "1.2346", "0.0013"],
  [1.5, 0.0012, "1.5000", "0.0012"],
  [-123456, 1150, "-123500", "1200"],
  [1.23456, 0.0995, "1.23", "0.10"],
  [0.123456789012, 3.21e-9, "0.1234567890", "3.3e-9"],
  [1.23456e300, 2e297, "1.2346e+300", "2.0e+297"],
  [1.23456e-300, 2e-303, "1.2346e-300", "2.0e-303"],
  [-1e-9, 0.02, "0.000", "0.020"],
  [-0.0007, 0.02, "-0.001", "0.020"],
  [0, 1e-12, "0", "1.0e-12"],
  [1 / 3, 1e-200, "0.3333333333333333", "1.0e-200"],
  [2, 0, "2", "0"],
])("%d with the bar %d reads %s and %s", (value, bar, shownValue, shownBar) => {
  expect(formatEstimate(value, bar)).toEqual({ value: shownValue, bar: shownBar });
});

test("without a usable bar, a value has six digits and a count has all of them", () => {
  expect(formatEstimate(Math.PI)).toEqual({ value: "3.14159" });
  expect(formatEstimate(12345678901)).toEqual({ value: "12345678901" });
  expect(formatEstimate(Math.PI, NaN)).toEqual({ value: "3.14159" });
  expect(formatEstimate(Math.PI, Infinity)).toEqual({ value: "3.14159" });
});

test("the bar never shrinks, and rounding moves the value by a small part of it", () => {
  const size = fc.double({ min: 1e-300, max: 1e300, noNaN: true });
  const holds = fc.property(size, size, (value, bar) => {
    const shown = formatEstimate(value, bar);
    expect(Number(shown.bar) / bar).toBeGreaterThan(1 - 1e-14);
    expect(Number(shown.bar) / bar).toBeLessThanOrEqual(1.1 + 1e-14);
    expect(Math.abs(Number(shown.value) - value)).toBeLessThanOrEqual(0.056 * bar + 1e-15 * value);
  });
  fc.assert(holds, { seed: 1, numRuns: 500 });
});
