import { expect, test } from "vitest";
import { jumps } from "../src/index.ts";
import { read } from "./support.ts";

test.each([
  ["x < 0.3 ? 1 : 4", [[0.3, 3]]],
  ["x < 0 ? 2 : 0", [[0, 2]]],
  [
    "floor(1.5*x)",
    [
      [-2 / 3, 1],
      [0, 1],
      [2 / 3, 1],
    ],
  ],
  ["x < 0.3 ? 0.3 : x", []],
  ["abs(x) + tanh(1000*x)", []],
  ["x < 1", []],
])("the jumps of %s inside [-1, 1] are found with their sizes", (text, expected) => {
  expect(jumps(read(text), "x", [-1, -0.5, 0.1, 1])).toEqual(
    expected.map(([place, size]) => ({ place: expect.closeTo(place, 12), size: expect.closeTo(size, 9) })),
  );
});
