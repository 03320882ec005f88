import { expect, test } from "vitest";
import { branchOf, compile, expression } from "../src/index.ts";

const branch = (tree) => compile(branchOf([tree], ["x", "y"]), ["x", "y"]);

test("a formula with no jump in the named variables has no branches", () => {
  expect(branchOf([expression`abs(x) + (t < 1 ? x : 2)`], ["x"])).toBeUndefined();
});

test("the branch changes across a switch on two variables, and nowhere else", () => {
  const at = branch(expression`x < y ? sin(x) : mod(x, 2)`);
  expect(at(0.5, 1)).toBe(at(3, 4));
  expect(at(1, 0)).toBe(at(1.9, 1));
  expect(new Set([at(0.5, 1), at(1, 0), at(2.1, 0)]).size).toBe(3);
});

test("a switch inside the branch that is not taken does not count", () => {
  const at = branch(expression`x > 0 ? (sqrt(x) < y ? 1 : 2) : 3`);
  expect(at(-1, -5) - at(-1, 5)).toBe(0);
  expect(at(1, 0)).not.toBe(at(1, 2));
});
