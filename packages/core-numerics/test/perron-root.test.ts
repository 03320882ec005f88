import { expect, test } from "vitest";
import { perronRoot } from "../src/perron-root.ts";

const ones = (size) => new Float64Array(size).fill(1);
const walk = (down, up) => (u, product) =>
  u.forEach((value, i) => (product[i] = value + down * (u[i - 1] ?? 0) + up * (u[i + 1] ?? 0)));

test.each([1, 1e-150, 1e150])(
  "it finds the root of a close cluster scaled by %d, across restarts",
  async (scale) => {
    const multiply = (u, product) =>
      walk(0.5, 0.5)(
        u.map((value) => scale * value),
        product,
      );
    const { value, vector, converged } = await perronRoot(multiply, ones(150), { restart: 40 });
    expect(converged).toBe(true);
    expect(value / scale).toBeCloseTo(1 + Math.cos(Math.PI / 151), 10);
    expect(vector[10] / vector[0]).toBeCloseTo(Math.sin((11 * Math.PI) / 151) / Math.sin(Math.PI / 151), 3);
  },
);

test("it finds the root of an unsymmetric operator", async () => {
  const { value } = await perronRoot(walk(0.8, 0.45), ones(20));
  expect(value).toBeCloseTo(1 + 1.2 * Math.cos(Math.PI / 21), 8);
});

test("the zero operator has root 0, and one that gives NaN has none", async () => {
  expect(await perronRoot((_, product) => void product.fill(0), ones(4))).toMatchObject({
    value: 0,
    converged: true,
  });
  expect((await perronRoot((_, product) => void product.fill(NaN), ones(4))).value).toBeNaN();
});

test("it says when its products run out", async () => {
  expect((await perronRoot(walk(0.5, 0.5), ones(150), { maxProducts: 5 })).converged).toBe(false);
});
