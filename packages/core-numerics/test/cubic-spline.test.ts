import { expect, test } from "vitest";
import { CubicSpline } from "../src/cubic-spline.ts";

const through = (f, cells) => new CubicSpline(cells).fit(Array.from({ length: cells + 1 }, (_, k) => f(k)));

test.each([3, 4, 5, 11])("a cubic is reproduced on %i cells", (cells) => {
  const cubic = (x) => 2 - x + 0.3 * x ** 2 - 0.07 * x ** 3;
  const spline = through(cubic, cells);
  for (let x = -0.5; x < cells + 0.5; x += 0.13) expect(spline.at(x)).toBeCloseTo(cubic(x), 11);
});

test("the second derivative is continuous, and so is the third at the second and last but one node", () => {
  const c = through(Math.sin, 8).coefficients;
  for (let k = 0; k < 7; k++) expect(c[4 * k + 2] + 3 * c[4 * k + 3]).toBeCloseTo(c[4 * k + 6], 13);
  for (let k = 0; k < 7; k++)
    expect(c[4 * k + 1] + 2 * c[4 * k + 2] + 3 * c[4 * k + 3]).toBeCloseTo(c[4 * k + 5], 13);
  expect(c[3]).toBeCloseTo(c[7], 13);
  expect(c[27]).toBeCloseTo(c[31], 13);
});

test("fewer than three cells are refused", () => {
  expect(() => new CubicSpline(2)).toThrow("at least 3 cells");
});
