import { expect, test } from "vitest";
import { phi } from "../src/phi.ts";

test("phi keeps its digits near 0", () => {
  expect(phi(0)).toBe(1);
  expect(phi(1e-10)).toBeCloseTo(1 + 5e-11, 15);
  expect(phi(1)).toBeCloseTo(Math.E - 1, 15);
});

test("phi is exact to rounding on both sides of where its series ends", () => {
  for (const z of [-0.07, -0.0624, -0.01, 0.03, 0.0624, 0.07])
    expect(Math.abs(phi(z) - Math.expm1(z) / z)).toBeLessThan(5e-16);
});

test("phi has its limits at infinity and passes NaN on", () => {
  expect([Infinity, -Infinity, NaN].map(phi)).toEqual([Infinity, 0, NaN]);
});
