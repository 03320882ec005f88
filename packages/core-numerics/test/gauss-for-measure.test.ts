import { expect, test } from "vitest";
import { gaussForMeasure } from "../src/gauss-for-measure.ts";
import { gaussLegendre } from "../src/gauss-legendre.ts";

const fine = gaussLegendre(40);

test("the uniform measure gives the Gauss-Legendre rule", () => {
  const [found, known] = [gaussForMeasure(fine, 8), gaussLegendre(8)];
  for (let i = 0; i < 8; i++) {
    expect(found.points[i]).toBeCloseTo(known.points[i], 13);
    expect(found.weights[i]).toBeCloseTo(known.weights[i], 13);
  }
});

test("five points give the moments of the density 3 x^2 up to degree 9", () => {
  const measure = { ...fine, weights: fine.weights.map((weight, i) => 3 * weight * fine.points[i] ** 2) };
  const { points, weights } = gaussForMeasure(measure, 5);
  for (let degree = 0; degree < 10; degree++) {
    const moment = weights.reduce((sum, weight, i) => sum + weight * points[i] ** degree, 0);
    expect(moment).toBeCloseTo(3 / (3 + degree), 13);
  }
});

test("a measure of two atoms is its own rule", () => {
  const rule = gaussForMeasure({ points: Float64Array.of(0.2, 1), weights: Float64Array.of(0.25, 0.75) }, 6);
  expect([...rule.points]).toEqual([expect.closeTo(0.2, 13), expect.closeTo(1, 13)]);
  expect([...rule.weights]).toEqual([expect.closeTo(0.25, 13), expect.closeTo(0.75, 13)]);
});
