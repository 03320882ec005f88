import { expect, test } from "vitest";
import { errorNorms } from "../src/error-norms.ts";

const undefinedNorms = { L1: NaN, L2: NaN, max: NaN };

test("the norms are the mean, root mean square and largest difference", () => {
  expect(errorNorms([4, -3, 1, 1], [1, 1, 1, 1])).toEqual({ L1: 1.75, L2: 2.5, max: 4 });
});

test("a NaN spoils every norm", () => {
  expect(errorNorms([NaN, 5], [0, 0])).toEqual(undefinedNorms);
});

test("an infinite value gives infinite norms", () => {
  expect(errorNorms([Infinity], [0])).toEqual({ L1: Infinity, L2: Infinity, max: Infinity });
});

test("no values, or unequal lengths, never look like a zero error", () => {
  expect(errorNorms([], [])).toEqual(undefinedNorms);
  expect(errorNorms([1], [1, 2])).toEqual(undefinedNorms);
});
