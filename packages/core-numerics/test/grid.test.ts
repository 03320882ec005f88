import { expect, test } from "vitest";
import { cellCentres, cellEdges } from "../src/grid.ts";

test("the last edge is the end itself, whatever the rounding of the width", () => {
  expect(49 * (1 / 49)).not.toBe(1);
  expect(cellEdges(0, 1, 49)[49]).toBe(1);
});

test("the centres lie half way between the edges", () => {
  expect([...cellEdges(-1, 1, 4)]).toEqual([-1, -0.5, 0, 0.5, 1]);
  expect([...cellCentres(-1, 1, 4)]).toEqual([-0.75, -0.25, 0.25, 0.75]);
});
