import { expect, test } from "vitest";
import { cellMeans } from "../src/cell-means.ts";

test("cellMeans weighs the two sides of a jump by their shares of an uneven cell", () => {
  const means = cellMeans((x) => (x < 1.6 ? 5 : 1), [0, 1, 3, 3.5]);
  [5, 2.2, 1].forEach((mean, i) => expect(means[i]).toBeCloseTo(mean, 9));
});

test("cellMeans of no cells is empty", () => {
  expect(cellMeans(Math.exp, [1])).toHaveLength(0);
});
