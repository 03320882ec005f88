import { expect, test } from "vitest";
import { fitOscillation, largestSize, rangeOf, seriesFrom } from "../src/measure.ts";

test("a gap in a series makes its range and its size NaN, so that no check passes on it", () => {
  const series = { t: [0, 1, 2, 3], total: [null, -3, 2, 1] };
  expect(rangeOf(seriesFrom({ series }, "total", 1))).toEqual([-3, 2]);
  expect(largestSize(seriesFrom({ series }, "total", 1))).toBe(3);
  expect(rangeOf(seriesFrom({ series }, "total"))).toEqual([NaN, NaN]);
  expect(largestSize(seriesFrom({ series }, "total"))).toBeNaN();
});

test("a damped oscillation about any level gives back its rate and frequency", () => {
  const values = Array.from({ length: 50 }, (_, i) => 7 + Math.exp(-0.03 * i) * Math.cos(0.2 * i + 1));
  const { growthRate, frequency } = fitOscillation(values, 0.1);
  expect(growthRate).toBeCloseTo(-0.3, 9);
  expect(frequency).toBeCloseTo(2, 9);
});
