import { describe, expect, test } from "vitest";
import { founding, foundingScenario } from "../src/verification/founding.ts";
import { example1, expectNear, expectWithinBar, idle, run, runWithBars } from "./support.ts";

const rates = { maturationAge: 1, birthRate: 2, juvenileMortality: 0.5, adultMortality: 1, resourceRate: 1 };
const founders = { ...foundingScenario(rates), time: { end: 3.5 } };
const exact = founding(rates);

test("the order stays 2 after the jump that founders without juveniles cause", async () => {
  const error = async (cells) =>
    (await run(founders, { "grid.age": cells })).summary.adults - exact.adults(3.5);
  expect(Math.log2((await error(50)) / (await error(100)))).toBeCloseTo(2, 1);
});

test.each([0.004, 0.9973, 1.0031, 2.71828])(
  "an end at %d, between two steps, is inside its bar",
  async (end) => {
    const result = await runWithBars(founders, { "time.end": end });
    for (const name of ["juveniles", "adults", "resource"]) {
      expect(Math.abs(result.summary[name] - exact[name](end))).toBeLessThan(0.01 ** 2);
      expectWithinBar(result, name, exact[name](end));
    }
  },
);

test("a time step shorter than the cell adds cells", async () => {
  expect((await run(example1, { "time.step": 0.003 })).resolution).toEqual({ age: 334 });
});

test("other units of time and of the resource give the same populations", async () => {
  const { summary } = await run(example1);
  const { summary: scaled } = await run(example1, {
    maturationAge: 86_400,
    birthRate: "b/86400",
    juvenileMortality: "(0.5 + 0.25/(1 + r/1e12))/86400",
    adultMortality: "(0.2 + 1.8/(1 + r/1e12))/86400",
    resourceGrowth: "5*(1 - r/1e13)/86400",
    consumption: { juvenile: "1/86400", adult: "1/86400" },
    initial: { juveniles: "b*exp(-a/86400)/86400", adults: 1, resource: 1e12 },
    "time.end": 5 * 86_400,
  });
  expectNear(scaled.consumers, summary.consumers, 1e-11);
  expectNear(scaled.resource, 1e12 * summary.resource, 1e-11);
});

describe("the resource", () => {
  test("too fast for an explicit step, still has its right level", async () => {
    const { summary, warnings } = await run(example1, { "constants.b": 0.7, "constants.c3": 250 });
    expect(summary.resource).toBeCloseTo(9.93, 2);
    expect(summary.implicitSteps).toBeGreaterThan(0);
    expect(warnings).toEqual([]);
  });

  // Adults starve at the rate 2/(1 + r) while r = 5 - (5 - r0) exp(-d t) fills up.
  test.each([
    [2, 0.5, 50],
    [2, 0.001, 200],
    [20, 0.5, 400],
    [2000, 0.01, 100],
  ])(
    "of a chemostat with flow %d, filling from %d, starves adults rightly on %d cells",
    async (d, r0, cells) => {
      const result = await runWithBars(idle, {
        adultMortality: "2/(1 + r)",
        resourceGrowth: `${d}*(5/r - 1)`,
        "initial.resource": r0,
        "grid.age": cells,
      });
      const hazard = (1 + Math.log((6 - (5 - r0) * Math.exp(-d)) / (1 + r0)) / d) / 3;
      expectNear(result.summary.adults, Math.exp(-hazard), 1 / cells ** 2);
      expectWithinBar(result, "adults", Math.exp(-hazard));
    },
  );

  test("recovers from a level far below the smallest number", async () => {
    const { summary } = await run(idle, { resourceGrowth: "t < 100 ? -20 : 20", "time.end": 200 });
    expectNear(summary.resource, 1, 1e-8);
  });

  test("that grows without bound stops the run with the time", async () => {
    await expect(run(idle, { resourceGrowth: 100, "time.end": 10 })).rejects.toThrow(
      /overflowed near t = 6\.\d/,
    );
  });
});

describe("rates that are rough in age", () => {
  // One brood of 0.25, whose survivors have all matured by the end.
  test.each([
    ["a step", "a < 0.3317 ? 3 : 0.2", 3 * 0.3317 + 0.2 * 0.6683],
    ["a kink", "max(0.1, 2 - 5.3*a)", 0.1 + 1.9 ** 2 / 10.6],
    ["a window inside one cell", "a > 0.4123 && a < 0.4124 ? 1e4 : 0", 1],
    ["steep infant mortality", "200*exp(-100*a)", 2],
    ["a pole at birth", "0.5/sqrt(a)", 1],
  ])("%s gives the exact survival to maturation", async (_, juvenileMortality, hazard) => {
    const set = { juvenileMortality, birthRate: "t < 0.25 ? 1 : 0", "time.end": 1.75 };
    expectNear((await run(idle, set)).summary.adults - 1, 0.25 * Math.exp(-hazard), 1e-7);
  });

  test("a jump of the initial density inside a cell keeps the number", async () => {
    const { summary } = await run(idle, { "initial.juveniles": "a > 0.41234 && a < 0.41235 ? 1e5 : 0" });
    expectNear(summary.adults, 2, 1e-9);
  });
});

describe("rates that are rough in time", () => {
  test.each([
    ["a season", "mod(t, 0.25) < 0.0617 ? 1 : 0", 4 * 0.0617],
    ["a window inside one step", "t > 0.4123 && t < 0.4124 ? 1e4 : 0", 1],
    ["a bell narrower than a step", "500*exp(-((t - 0.4123)/0.002)^2)", Math.sqrt(Math.PI)],
    ["a wave with the step as its period", "1 + cos(200*pi*t)", 1],
    ["day and night within a step", "max(0, sin(2*pi*365*t))", 1 / Math.PI],
  ])("%s has its exact hazard", async (_, adultMortality, hazard) => {
    expectNear((await run(idle, { adultMortality })).summary.adults, Math.exp(-hazard), 1e-4);
  });

  test("a switch just before an end between two steps is not smeared", async () => {
    const { summary } = await run(idle, { birthRate: "t < 0.512 ? 0 : 30", "time.end": 0.516 });
    expectNear(summary.juveniles, 30 * 0.004, 1e-9);
  });

  test("a switch just after the end does not reach back", async () => {
    const { summary } = await run(idle, { birthRate: "t < 0.518 ? 1 : 30", "time.end": 0.516 });
    expectNear(summary.juveniles, 0.516, 1e-9);
  });
});
