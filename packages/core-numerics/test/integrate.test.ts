import { expect, test } from "vitest";
import { integrateCells } from "../src/integrate-cells.ts";
import { integrate } from "../src/integrate.ts";

test("a smooth function is integrated to round-off, in either direction", () => {
  expect(integrate(Math.exp, 0, 3)).toBeCloseTo(Math.expm1(3), 12);
  expect(integrate(Math.exp, 3, 0)).toBeCloseTo(-Math.expm1(3), 12);
  expect(integrate(Math.exp, 3, 3)).toBe(0);
});

test.each([1e-7, 0.0626, 1 / 3, 0.5, 0.99999])("a jump or kink at %d costs no accuracy", (at) => {
  expect(integrate((x) => (x < at ? 2 : 1), 0, 1)).toBeCloseTo(1 + at, 10);
  expect(integrate((x) => Math.abs(x - at), 0, 1)).toBeCloseTo((at ** 2 + (1 - at) ** 2) / 2, 10);
});

test("a singularity at an end is never evaluated", () => {
  expect(integrate((x) => x ** -0.5, 0, 1)).toBeCloseTo(2, 8);
  expect(integrate((x) => Math.log(1 - x), 0, 1)).toBeCloseTo(-1, 9);
});

test("a jump on an edge stays out of the next cell and needs no halving", () => {
  let calls = 0;
  const values = integrateCells((x) => (calls++, x <= 1 ? 3 : 0), [0, 1, 2]);
  expect([...values, calls]).toEqual([3, 0, 14]);
});

test("NaN is passed on, no cells give no values, and noise takes bounded work", () => {
  expect(integrate(() => NaN, 0, 1)).toBeNaN();
  expect(integrateCells(Math.exp, [])).toHaveLength(0);
  expect(integrate((x) => Math.sin(1e12 * x) ** 2, 0, 1)).toBeCloseTo(0.5, 1);
});
