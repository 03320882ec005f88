import { expect, test } from "vitest";
import { expression, interpolate, mayJump, variable } from "../src/index.ts";

test("comparisons, choices, floor, mod and tables may jump along the variable that they read", () => {
  const table = { axes: [Float64Array.of(0, 1)], values: Float64Array.of(2, 3) };
  const trees = [
    expression`2*(a < 1)`,
    expression`a ? 1 : 2`,
    expression`exp(floor(a))`,
    expression`t + mod(a, 2)`,
    interpolate(table, [variable("a")]),
  ];
  expect(trees.map((tree) => mayJump(tree, "a"))).toEqual(trees.map(() => true));
  expect(trees.map((tree) => mayJump(tree, "t"))).toEqual(trees.map(() => false));
});

test("kinks, and jumps along another variable, do not count", () => {
  expect(mayJump(expression`max(0, abs(a) - 1)`, "a")).toBe(false);
  expect(mayJump(expression`t < 1 ? a : 2*a`, "a")).toBe(false);
});
