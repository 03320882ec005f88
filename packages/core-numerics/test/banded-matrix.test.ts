import { expect, test } from "vitest";
import { BandedMatrix } from "../src/banded-matrix.ts";

test.each([
  [1, 0, 0],
  [9, 1, 1],
  [12, 3, 1],
  [12, 1, 4],
  [6, 20, 20],
])("a system of size %i with %i lower and %i upper diagonals is solved twice", (size, lower, upper) => {
  const entry = (i, j) => (i - j > lower || j - i > upper ? 0 : Math.sin(1 + 7 * i * i + 3 * j + i * j));
  const matrix = new BandedMatrix(size, lower, upper);
  for (let i = 0; i < size; i++)
    for (let j = 0; j < size; j++) if (entry(i, j)) matrix.add(i, j, entry(i, j));
  expect(matrix.factor()).toBe(true);
  for (const shape of [Math.cos, Math.sqrt]) {
    const exact = Float64Array.from({ length: size }, (_, i) => shape(i));
    const right = exact.map((_, i) => exact.reduce((sum, value, j) => sum + entry(i, j) * value, 0));
    matrix.solve(right);
    right.forEach((value, i) => expect(value).toBeCloseTo(exact[i], 9));
  }
});

test("a zero on the diagonal is passed by exchanging rows", () => {
  const matrix = new BandedMatrix(2, 1);
  matrix.add(0, 1, 2);
  matrix.add(1, 0, 4);
  const right = Float64Array.of(6, 4);
  matrix.factor();
  matrix.solve(right);
  expect([...right]).toEqual([1, 3]);
});

test.each([0, NaN, Infinity])("a pivot of %d is reported", (value) => {
  const matrix = new BandedMatrix(1, 0);
  matrix.add(0, 0, value);
  expect(matrix.factor()).toBe(false);
});
