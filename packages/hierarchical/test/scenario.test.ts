import { integrate } from "@lotka/core-numerics/integrate";
import { compile } from "@lotka/formula";
import { describe, expect, test } from "vitest";
import { ratesOf } from "../src/rates.ts";
import { manufactured } from "../src/verification/problems.ts";
import { check, run } from "./support.ts";

test.each([
  [{ initial: undefined }, /initial: is required/],
  [{ grid: { x: 4, spacing: "log" } }, /starts above 0/],
  [{ exact: 1, manufactured: { density: 1 } }, /exact: cannot stand beside/],
  [{ growth: "0.5 - x" }, /growth: is -0.5 at x = 1/],
  [{ inflow: "B" }, /inflow/],
])("%j is refused", async (data, message) => {
  await expect(run(data)).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringMatching(message),
  });
});

describe("the paper scheme", () => {
  test.each([
    [{ mortality: "E" }, /shared environment/],
    [{ domain: { x: [0.1, 1] }, grid: { x: 4, spacing: "log" } }, /logarithmic/],
    [{ merge: true }, /merging/],
    [{ growth: 1 }, /outflow/],
    [{ growth: "t < 1 ? 1 - x : 0" }, /stalled/],
  ])("refuses %j by name", async (data, message) => {
    await expect(run({ ...data, scheme: "paper" })).rejects.toThrow(message);
  });

  test("stops at a shock, gives the time and suggests cohort", async () => {
    const shock = { scheme: "paper", growth: "(1 - x)*(0.1 + B^2)", initial: "x < 0.5 ? 1/(1 - x) : 0" };
    await expect(run(shock, { "grid.x": 100 })).rejects.toMatchObject({
      name: "SolverError",
      message: expect.stringMatching(/at t = 0\.[78].*scheme: cohort/),
    });
  });

  test("warns when the density is unbounded at the largest size, and only then", async () => {
    const warningsAt = async (mortality) => (await run({ scheme: "paper", mortality })).warnings;
    expect(await warningsAt(0.5)).toEqual([expect.stringMatching(/tail exponent -0.5/)]);
    expect(await warningsAt(2)).toEqual([]);
  });

  test("copes with growth whose slope in B is infinite at the top", async () => {
    const data = { growth: "(1 - x)/(1 + sqrt(B))", mortality: 2, initial: "(1 - x)^2", grid: { x: 100 } };
    const { summary } = await run({ ...data, scheme: "paper", time: { end: 0.5 }, inflow: 0.6 });
    expect(summary.population).toBeCloseTo(0.3 + (1 / 3 - 0.3) * Math.exp(-1), 2);
  });
});

test("the manufactured forcing leaves no residual in the equation or at the birth size", () => {
  const rates = ratesOf(check(manufactured).scenario);
  const [growth, mortality, fertility, inflow, source, u, weight] = (
    ["growth", "mortality", "fertility", "inflow", "source", "exact", "weight"] as const
  ).map((key) => compile(rates[key].tree, ["x", "t", "B", "E"]));
  const B = (x, t) => integrate((s) => weight(s) * u(s, t), x, 1);
  const along = (rate, x, t) => rate(x, t, B(x, t), B(0, t)) * u(x, t);
  const [t, d] = [0.3, 1e-4];
  for (const x of [0.1, 0.5, 0.9]) {
    const change = u(x, t + d) - u(x, t - d) + along(growth, x + d, t) - along(growth, x - d, t);
    expect(change / (2 * d) + along(mortality, x, t)).toBeCloseTo(0, 6);
  }
  const born = inflow(0, t, 0, B(0, t)) + source(0, t) + integrate((x) => along(fertility, x, t), 0, 1);
  expect(born).toBeCloseTo(along(growth, 0, t), 9);
});
