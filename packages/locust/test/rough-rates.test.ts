import { runWithErrors } from "@lotka/harness/estimate/run-with-errors";
import { describe, expect, test } from "vitest";
import { check, COHORT, females, relative, run } from "./support.ts";

describe("in time", () => {
  test.each([
    ["a window between two steps", "t > 2.01 && t < 2.02 ? 100 : 0", 1],
    ["a window that a probe of the step bound hits", "abs(t - 2.2) < 0.001 ? 500 : 0", 1],
    ["a window that opens with the run and recurs", "mod(t, 1) < 0.03 ? 5 : 0", 0.75],
    ["a narrow Gaussian", "100*exp(-((t - 2.3)/0.005)^2)", 0.5 * Math.sqrt(Math.PI)],
    ["a threshold of temperature", "T > 25 ? 0.5 : 0", Math.PI / 3],
  ])("muscl follows a mortality with %s, within its error bar", async (_, mortality, folds) => {
    const { summary, errors } = await runWithErrors(
      check({ temperature: "20 + 10*sin(t)", ...females({ mortality }) }),
    );
    const exact = COHORT * Math.exp(-folds);
    expect(relative(summary.females, exact)).toBeLessThan(2e-3);
    expect(Math.abs(summary.females - exact)).toBeLessThan(errors.females);
  });

  test("a cycle whose period is the step is not mistaken for a constant", async () => {
    const { summary } = await run({ "time.step": 0.1, ...females({ mortality: "1 + sin(20*pi*t + 1)" }) });
    expect(relative(summary.females, COHORT * Math.exp(-5))).toBeLessThan(1e-3);
  });

  test.each([">", ">="])(
    "a jump at the end of a step is sampled on each side, for %s",
    async (comparison) => {
      const { summary } = await run({
        "time.step": 0.1,
        ...females({ initial: 0, inflow: `t ${comparison} 2` }),
      });
      expect(summary.females).toBeCloseTo(30, 10);
    },
  );

  test("the paper scheme warns of a pulse that it steps over, and of no lasting change", async () => {
    const warnings = async (mortality) =>
      (await run({ scheme: "paper", ...females({ mortality }) })).warnings;
    expect(await warnings("t > 2.01 && t < 2.02 ? 100 : 0")).toEqual([
      expect.stringContaining("steps over it"),
    ]);
    expect(await warnings("t > 2.01 ? 1 : 0")).toEqual([]);
  });

  test("the automatic step of the paper scheme stays positive through a spike between its probes", async () => {
    const spike = females({ mortality: "t > 2.003 && t < 2.022 ? 5000 : 0" });
    const { summary } = await run({ scheme: "paper", grid: { age: 2000, x: 1 }, ...spike });
    expect(summary.minDensity).toBeGreaterThanOrEqual(0);
    expect(summary.females).toBeLessThan(1e-6);
  });

  test("a pole ends in an error that says when", async () => {
    await expect(run(females({ mortality: "1/abs(t - 0.0101)" }))).rejects.toThrow(/Near t = 0.0101 .* pole/);
  });
});

describe("in age and space", () => {
  test.each([
    ["a box", "x > 3.1 && x < 3.2 && a > 1.01 && a < 1.02 ? 1000 : 0", 1],
    ["a Gaussian", "exp(-((x - 3.2)/0.01)^2 - ((a - 2)/0.01)^2)", 1e-4 * Math.PI],
    ["a layer at age 0", "exp(-100*a)", 0.1],
    [
      "a faint layer beside a broad cohort",
      "exp(-((a - 7)/1.5)^2) + exp(-100*a)",
      15 * Math.sqrt(Math.PI) + 0.1,
    ],
  ])("a swarm that is %s between the centres keeps its number", async (_, initial, number) => {
    expect(relative((await run(females({ initial }))).summary.females, number)).toBeLessThan(1e-7);
  });

  test("a round patch on a map keeps its area", async () => {
    const map = { "domain.y": [0, 8], "grid.y": 9 };
    const { summary } = await run({
      ...map,
      ...females({ initial: "(x - 4)^2 + (y - 3.3)^2 < 0.5 && a < 3" }),
    });
    expect(relative(summary.females, 1.5 * Math.PI)).toBeLessThan(2e-3);
  });

  test("a laying window between the centres lays its eggs", async () => {
    const { summary } = await run({
      "time.end": 10,
      "grid.age": 80,
      ...females({ laying: "a > 9.1 && a < 9.15 ? 20 : 0" }),
    });
    expect(relative(summary.laid, COHORT)).toBeLessThan(1e-3);
  });

  test("a mortality with a pole at the maximum age does not shorten the step", async () => {
    const { summary } = await run(females({ mortality: "1/(20 - a)" }));
    expect(summary.steps).toBe((await run()).summary.steps);
    expect(relative(summary.females, COHORT * 0.66592)).toBeLessThan(1e-3);
  });

  test("growth that depends on age moves individuals without making or losing any", async () => {
    const { summary } = await run({ "time.end": 50, ...females({ growth: "max(0, 1 - a/10)" }) });
    expect(relative(summary.females, COHORT)).toBeLessThan(1e-9);
  });

  test.each([
    [
      { mortality: "x < 3.75 ? 0 : 2" },
      /^stages.females.mortality jumps inside a cell, at x = 3.75.* grid.x: 16 puts/,
    ],
    [{ laying: "x < pi" }, /^stages.females.laying jumps inside a cell.* Smooth the edge/],
    [{ mortality: "(x - 4)^2 + (y - 3.3)^2 < 0.5" }, /^stages.females.mortality jumps inside a cell/],
    [{ growth: "a < 7 ? 1 : 0.5" }, /^stages.females.growth jumps at a = 7/],
  ])("a jump that leaves first order is warned of: %o", async (keys, warning) => {
    const { warnings } = await run({ "domain.y": [0, 8], "grid.y": 9, ...females(keys) });
    expect(warnings).toEqual([expect.stringMatching(warning)]);
  });

  test.each([
    { mortality: "x < 4 ? 0 : 2" },
    { mortality: "x < 3.75 ? 0 : 2", diffusion: 10 },
    { growth: "a < 7 ? 1 : a/7" },
  ])("a jump on a face, one that diffusion evens out, and a kink are not: %o", async (keys) =>
    expect((await run(females(keys))).warnings).toEqual([]),
  );

  test("an initial density that misses every cell is warned of", async () => {
    expect((await run(females({ initial: "x > 30" }))).warnings).toEqual([
      expect.stringMatching(/^stages.females.initial is 0 in every cell/),
    ]);
  });
});

test("a ramp with a kink is sampled in the same way in any unit", async () => {
  const total = async (unit) => {
    const initial = `${unit}*(0.001 + 1.550483*min(1, 0.475*(x + 1)))`;
    const set = { "domain.x": [-1, 2], grid: { age: 3, x: 3 }, ...females({ initial }) };
    return (await run(set)).summary.females / unit;
  };
  const plain = await total(1);
  for (const unit of [1e-30, 1e-9, 0.3, 7, 1e3, 1e11, 1e30])
    expect(relative(await total(unit), plain)).toBeLessThan(1e-12);
});
