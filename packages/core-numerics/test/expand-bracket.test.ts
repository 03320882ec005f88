import { expect, test } from "vitest";
import { expandBracket } from "../src/expand-bracket.ts";
import { findRoot } from "../src/find-root.ts";

test.each([-4e6, -0.3, 0, 1, 1e30])("the root %d is bracketed whichever way the function runs", (root) => {
  for (const sign of [1, -1]) {
    const f = (x: number) => sign * Math.expm1(x - root);
    const bracket = expandBracket(f, { increasing: sign > 0 });
    expect(bracket && findRoot(f, bracket) / (root || 1)).toBeCloseTo(root ? 1 : 0, 12);
  }
});

test("there is no bracket without a root, past the limits or through NaN", () => {
  expect(expandBracket((x) => 2 + Math.tanh(x), { increasing: true })).toBeUndefined();
  expect(expandBracket((x) => x - 10, { increasing: true, max: 9 })).toBeUndefined();
  expect(expandBracket((x) => Math.sqrt(x) + 1, { increasing: true })).toBeUndefined();
});
