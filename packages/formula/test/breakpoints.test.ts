import { expect, test } from "vitest";
import { breakpoints, expression, interpolate, variable } from "../src/index.ts";

const table = { axes: [Float64Array.of(0.21, 0.22, 3)], values: Float64Array.of(0, 1, 0) };

test.each([
  ["both edges of a window", expression`x > 0.3 && x < 0.3001`, [0.3, 0.3001]],
  ["a window about a kink", expression`abs(x - 0.3) < 0.001`, [0.299, 0.3, 0.301]],
  ["a window about a turning point", expression`(x - 0.3)^2 < 1e-6 ? y : 0`, [0.299, 0.3, 0.301]],
  ["each short season", expression`mod(x + 0.1, 0.4) < 0.01`, [0.3, 0.31, 0.7, 0.71]],
  ["the peak of a narrow bell", expression`exp(-((x - 0.3)/1e-5)^2)`, [0.3]],
  ["the corners of a clipped ramp", expression`min(0.7, max(x, 0.2))`, [0.2, 0.7]],
  ["the knots of a table", interpolate(table, [variable("x")]), [0.21, 0.22]],
])("breakpoints finds %s between two samples", (_, tree, expected) => {
  expect(breakpoints(tree, "x")([0, 1])).toEqual(expected.map((place) => expect.closeTo(place, 13)));
});

test("breakpoints gives no finder for a smooth formula, or for a switch that another variable moves", () => {
  expect(breakpoints(expression`exp(-x) + sin(x)`, "x")).toBeUndefined();
  expect(breakpoints(expression`x < y ? 1 : 0`, "x")).toBeUndefined();
});

test("breakpoints bounds its work on a formula that switches without end", () => {
  expect(breakpoints(expression`floor(1e12*x)`, "x")([0, 1]).length).toBeLessThanOrEqual(20_000);
});
