import { expect, test } from "vitest";
import { cutAt, sumOverCells } from "../src/cut-at.ts";

test("cells are cut at the places inside them, and not at those on an edge, repeated or outside", () => {
  const pieces = cutAt(Float64Array.of(-2, -1, 0, 1), [-3, -1.5, -1.5, -1 - 1e-15, 0.25, 0.5, 7]);
  expect([...pieces.edges]).toEqual([-2, -1.5, -1, 0, 0.25, 0.5, 1]);
  expect([...sumOverCells(Float64Array.of(1, 2, 3, 4, 5, 6), pieces)]).toEqual([3, 3, 15]);
});
