import { expect, test } from "vitest";
import { Gmres } from "../src/gmres.ts";

const size = 60;
const exact = Float64Array.from({ length: size }, (_, i) => Math.sin(i));
const drift = {
  multiply: (u, product) =>
    u.forEach((value, i) => (product[i] = 3 * value - 2 * (u[i - 1] ?? 0) - 0.5 * (u[i + 1] ?? 0))),
};
const right = new Float64Array(size);
drift.multiply(exact, right);

test.each([5, 100])("it solves an unsymmetric system when restarted every %i iterations", async (restart) => {
  const solution = new Float64Array(size);
  expect(await new Gmres(size, restart).solve(drift, right, solution)).toBe(true);
  solution.forEach((value, i) => expect(value).toBeCloseTo(exact[i], 8));
});

test("an exact preconditioner needs one iteration, whatever the size of the numbers", async () => {
  const system = {
    multiply: (u, product) => u.forEach((value, i) => (product[i] = (i + 1) * value)),
    precondition: (u, solution) => u.forEach((value, i) => (solution[i] = value / (i + 1))),
  };
  const solution = new Float64Array(3);
  const tiny = Float64Array.of(1e-200, 2e-200, 3e-200);
  expect(await new Gmres(3).solve(system, tiny, solution, { maxIterations: 1 })).toBe(true);
  solution.forEach((value) => expect(value / 1e-200).toBeCloseTo(1, 12));
});

test("a right-hand side of zeros gives zeros", async () => {
  const solution = new Float64Array(size).fill(1);
  expect(await new Gmres(size).solve(drift, new Float64Array(size), solution)).toBe(true);
  expect(solution).toEqual(new Float64Array(size));
});

test("it reports too few iterations, a singular system and NaN as failures", async () => {
  const gmres = new Gmres(size);
  const solution = new Float64Array(size);
  expect(await gmres.solve(drift, right, solution, { maxIterations: 3 })).toBe(false);
  expect(await gmres.solve({ multiply: (_, product) => product.fill(0) }, right, solution)).toBe(false);
  expect(await gmres.solve(drift, right.with(0, NaN), solution)).toBe(false);
});
