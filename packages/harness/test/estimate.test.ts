import { simulate } from "@lotka/model";
import { describe, expect, test } from "vitest";
import { runWithErrors } from "../src/estimate/run-with-errors.ts";
import { toy } from "./toy.ts";

// Too large for the estimate to fall back on finer runs.
const large = { x: 1000, steps: 1000 };

/** Runs a toy whose limit is 1, and gives its bar over its true error and the extra work over the run's own. */
async function estimate(value, keys = large, options = {}, runOptions = {}) {
  const runs = [];
  const onRun = (x, steps) => runs.push(x * steps);
  const result = await runWithErrors(toy(value, keys, { ...options, onRun }), runOptions);
  const extra = runs.slice(1).reduce((sum, work) => sum + work, 0) / runs[0];
  return { ...result, ratio: result.errors.value / Math.abs(result.summary.value - 1), extra };
}

describe("an error bar", () => {
  test("costs a third of the run, changes no value, and is only for quantities", async () => {
    const { ratio, extra, summary, errors, warnings } = await estimate("1 + h^2 + k^2");
    expect(ratio).toBeCloseTo(2, 3);
    expect(extra).toBeLessThan(0.32);
    expect(summary).toEqual((await simulate(toy("1 + h^2 + k^2", large))).summary);
    expect([Object.keys(errors), warnings]).toEqual([["value"], []]);
  });

  test.each([
    ["odd counts", "1 + h^2 + k^2", { x: 37, steps: 30001 }, {}],
    ["an order below the scheme's", "1 + h^0.7", large, {}],
    ["axes of different order", "1 + 1e3*h^2 + k", large, { orders: [2, 1] }],
    ["an axis of high order that carries the error", "1 + 1e8*h^4 + k^2", large, { orders: [4, 2] }],
    ["an axis at its minimum that carries the error", "1 + 0.01*h^2 + k^2", { x: 2, steps: 1e6 }, {}],
    ["a step that cannot be lengthened", "1 + h^2 + 50*k^2", { ...large, safe: 900 }, {}],
    ["a step bound that relaxes slowly", "1 + h^2 + 50*k^2", { ...large, safe: "300 + 0.7/h" }, {}],
    ["a coarsest run that fails", "1 + h^2", { ...large, fails: "h > 1/300" }, {}],
    ["both coarse runs failing", "1 + h^2", { ...large, fails: "h > 1/600" }, {}],
    ["a coarsest run that blows up", "1 + h^2 + (h > 1/300 ? 1e9 : 0)", large, {}],
  ])("holds the error, at most ten times over, with %s", async (_, value, keys, options) => {
    const { ratio, warnings } = await estimate(value, keys, options);
    expect(ratio).toBeGreaterThan(1);
    expect(ratio).toBeLessThan(10);
    expect(warnings).toEqual([]);
  });

  test.each([
    [[2, 1], "k", "1e3*h^2"],
    [[2, 2], "k^2", "1e3*h^3"],
    [[4, 2], "k^2", "1e6*h^4"],
    [[4, 4], "1e6*k^4", "1e9*h^5"],
  ])("holds the error however two terms cancel, at orders %j", async (orders, first, second) => {
    for (let weight = 0.01; weight < 100; weight *= 1.1) {
      const { ratio } = await estimate(`1 + ${first} - ${weight}*${second}`, large, { orders });
      expect(ratio, `weight ${weight}`).toBeGreaterThan(1);
    }
  });

  test("does not count on an order above the scheme's", async () => {
    const difference = 1e3 * (0.002 ** 3 - 0.001 ** 3);
    expect((await estimate("1 + 1e3*h^3")).errors.value).toBeGreaterThan(difference / 3);
  });

  test("of a quantity that is exact is round-off, and that of zero is zero", async () => {
    expect((await estimate("1")).errors.value).toBeLessThan(1e-12);
    expect(await estimate("0")).toMatchObject({ errors: { value: 0 }, warnings: [] });
  });

  test("of a quantity near zero is judged against its scale", async () => {
    const { errors, warnings } = await estimate("1e-9*sin(1/h)", large, { output: { scale: () => 1 } });
    expect(errors.value).toBeLessThan(1e-7);
    expect(warnings).toEqual([]);
  });

  test.each([
    ["values that do not settle", "exp(-3000*h)", large],
    ["every other run failing", "1 + h^2", { ...large, fails: "h != 1/1000" }],
    ["an axis at its minimum that decides the answer", "1 + 20*h^2 + k^2", { x: 2, steps: 1e6 }],
  ])("gives way to a warning with %s", async (_, value, keys) => {
    const { errors, warnings } = await estimate(value, keys);
    expect(errors).toEqual({});
    expect(warnings).toEqual([expect.stringContaining("too coarse to judge value")]);
  });

  test("of a tiny grid comes from finer runs, with a warning", async () => {
    const { ratio, warnings } = await estimate("1 + h^2 + k^2", { x: 2, steps: 2 });
    expect(ratio).toBeGreaterThan(1);
    expect(warnings).toEqual([expect.stringContaining("too coarse")]);
  });

  test("stops when its signal aborts", async () => {
    const controller = new AbortController();
    const onRun = (x) => x < 1000 && controller.abort(new Error("stop"));
    await expect(
      runWithErrors(toy("1 + h^2", large, { onRun }), { signal: controller.signal }),
    ).rejects.toThrow("stop");
  });
});

describe("a tolerance", () => {
  const small = { x: 16, steps: 16 };

  test("is met by refining only the axis that carries the error", async () => {
    const { tolerance, summary, errors, resolution } = await estimate(
      "1 + h^2 + 1e-6*k^2",
      small,
      {},
      { tolerance: 1e-6 },
    );
    expect(tolerance).toEqual({ requested: 1e-6, met: true });
    expect(Math.abs(summary.value - 1)).toBeLessThan(errors.value);
    expect(errors.value).toBeLessThan(1e-6 * summary.value);
    expect(resolution.time).toBe(16);
    expect(resolution.x).toBeLessThan(2500);
  });

  test("is met where axes of different order cancel", async () => {
    const { tolerance, summary } = await estimate(
      "1 + 16*h^2 - k",
      small,
      { orders: [2, 1] },
      { tolerance: 1e-4 },
    );
    expect(tolerance.met).toBe(true);
    expect(Math.abs(summary.value - 1)).toBeLessThan(1e-4);
  });

  test("keeps the step bound, even from a start that breaks it or fails", async () => {
    const keys = { ...small, safe: "0.1/h^2", fails: "h > 0.05" };
    const { tolerance, resolution } = await estimate("1 + h^2", keys, {}, { tolerance: 1e-4 });
    expect(tolerance.met).toBe(true);
    expect(resolution.time).toBeGreaterThanOrEqual(0.1 * resolution.x ** 2 - 1e-6);
  });

  test("that is already met changes nothing", async () => {
    expect((await estimate("1 + h^2", small, {}, { tolerance: 0.1 })).resolution).toEqual({
      x: 16,
      time: 16,
    });
  });

  test.each([
    ["time", "1 + h^2", { maxSeconds: 1e-6, tolerance: 1e-9 }, "time limit"],
    ["digits", "1 + h^4 + k^4", { tolerance: 1e-17 }, "round-off"],
    ["memory", "1 + h^0.5", { tolerance: 1e-9, maxSeconds: 1e12 }, "3 GiB"],
    ["progress", "1 + 1e-3*sin(1/h)", { tolerance: 1e-9, maxSeconds: 1e12 }, /no longer shrinks|3 GiB/],
  ])("gives its best result and says why when it runs out of %s", async (_, value, options, cause) => {
    const { tolerance, warnings, errors } = await estimate(value, small, {}, options);
    expect(tolerance.met).toBe(false);
    expect(warnings.at(-1)).toMatch(cause);
    expect(errors.value).toBeGreaterThan(options.tolerance);
  });
});
