import { expect, test } from "vitest";
import { gaussLegendre } from "../src/gauss-legendre.ts";

const moment = ({ points, weights }, power) => points.reduce((sum, x, i) => sum + weights[i] * x ** power, 0);

test.each([1, 2, 3, 8, 40])("the rule of %i points is exact up to twice that degree less one", (count) => {
  for (let power = 0; power < 2 * count; power++)
    expect(moment(gaussLegendre(count), power)).toBeCloseTo(1 / (power + 1), 14);
});

test("two points lie at 1/2 -+ 1/sqrt(12) and miss the fourth moment by 1/180", () => {
  const rule = gaussLegendre(2);
  expect(rule.points[0]).toBeCloseTo(0.5 - 1 / Math.sqrt(12), 15);
  expect(1 / 5 - moment(rule, 4)).toBeCloseTo(1 / 180, 15);
});
