import { findRoot } from "@lotka/core-numerics/find-root";
import { convergeScenario } from "@lotka/harness/converge/converge-scenario";
import { describe, expect, test } from "vitest";
import { Peak } from "../src/results/peak.ts";
import { DRIFTING, generationsScenario, sumGenerations } from "../src/verification/exact/generations.ts";
import { EXAMPLE, settled } from "../src/verification/exact/selection.ts";
import { against, distributionOf } from "../src/verification/measure.ts";
import { check, EXAMPLE_KEYS, run } from "./support.ts";

describe.each(["fitted", "paper"])("%s", (scheme) => {
  test.each([0, 0.5])(
    "stays finite at a bounded cost for epsilon from 1 to 1e-8, with a share %s of mutants",
    async (share) => {
      for (let power = 0; power <= 8; power++) {
        const epsilon = 10 ** -power;
        const set = {
          ...EXAMPLE_KEYS,
          scheme,
          epsilon,
          "mutation.share": share,
          time: { end: 10, step: 0.5 },
        };
        const { summary, series, fields } = await run({ ...set, "grid.age": 20 });
        const values = [
          ...Object.values(series).flat(),
          ...Object.values(fields).flatMap((f) => [...f.values]),
        ];
        expect(values.every(Number.isFinite)).toBe(true);
        expect(summary.steps).toBeLessThanOrEqual((40 + 20) * 20);
        expect(summary.iterations).toBeLessThan(400);
        if (power < 2) continue;
        expect(Math.abs(summary.meanTrait - 2.15)).toBeLessThan(0.2);
        expect(summary.traitVariance / epsilon).toBeGreaterThan(0.1);
        expect(summary.traitVariance / epsilon).toBeLessThan(0.5);
      }
    },
  );

  test("moves the peak the way that a skewed kernel points, at its mean times the birth rate", async () => {
    const mutation = { share: 0.2, kernel: "1 + z" };
    const { summary } = await run({
      scheme,
      epsilon: 1e-4,
      death: 0.5,
      mutation,
      grid: { age: 160, trait: 40 },
    });
    expect(Math.abs(summary.meanTrait - 0.6 - (2 * 3 * 0.2) / 3)).toBeLessThan(
      scheme === "paper" ? 0.07 : 0.002,
    );
  });
});

describe("the reconstruction", () => {
  test.each([1, 1e2, 1e6, 1e12])(
    "integrates a peak of curvature %d to 1e-9 with under 250 points",
    (curvature) => {
      const peak = new Peak(20).fit(
        Float64Array.from({ length: 21 }, (_, k) => (-curvature * (k - 9.3) ** 2) / 2),
      );
      let [points, mass, square] = [0, 0, 0];
      for (let cell = 0; cell < 20; cell++) {
        peak.integrate(cell, 0, 1, (offset, part) => {
          [points, mass, square] = [points + 1, mass + part, square + part * offset ** 2];
        });
      }
      expect(peak.position).toBeCloseTo(9.3, 10);
      expect(mass / Math.sqrt((2 * Math.PI) / curvature)).toBeCloseTo(1, 9);
      expect((curvature * square) / mass).toBeCloseTo(1, 8);
      expect(points).toBeLessThan(250);
    },
  );

  test("finds a peak far narrower than one of three cells", async () => {
    const { summary } = await run({ epsilon: 1e-8, "grid.trait": 3 });
    expect(summary.dominantTrait).toBeCloseTo(1, 7);
    expect(summary.traitVariance / 1e-8).toBeCloseTo(1 / 6, 6);
  });

  test("follows a peak that jumps to a distant, fitter trait", async () => {
    const set = { epsilon: 1e-4, death: "4*((x - 0.5)*(x - 1.5))^2 + 0.3*(2 - x)", "grid.trait": 60 };
    const { series } = await run({ ...set, time: { end: 10, save: 0.5 } });
    expect(series.dominantTrait.filter((trait) => trait > 0.7 && trait < 1.3)).toEqual([]);
    expect([series.dominantTrait[1] < 0.7, series.dominantTrait.at(-1) > 1.3]).toEqual([true, true]);
  });
});

describe("fitted", () => {
  test("is within 1 % at epsilon 0.001 on 5 age cells, where paper on 1000 is not", async () => {
    const errors = against(settled(EXAMPLE, { epsilon: 0.001, end: 1 }).distribution);
    const set = { ...EXAMPLE_KEYS, epsilon: 0.001, time: { end: 1, step: 1 } };
    const error = async (scheme, age) =>
      errors(distributionOf(await run({ ...set, scheme, grid: { age, trait: 40 } }))).L1;
    expect(await error("fitted", 5)).toBeLessThan(0.01);
    expect(await error("paper", 1000)).toBeGreaterThan(0.02);
  });

  test("counts those who leave at the last age in the growth rate", async () => {
    const { summary } = await run({ "domain.a": [0, 1], birth: 2, death: 0 });
    expect(summary.growthRate).toBeCloseTo(
      findRoot((rate) => 2 - 2 * Math.exp(-rate) - rate, { a: 1, b: 2 }),
      7,
    );
  });

  test("loses the mutants that are born outside the domain", async () => {
    // Mutations span ten times the domain, so a tenth of the newborns stays in it.
    const { summary } = await run({
      epsilon: 10,
      "time.end": 60,
      birth: 10,
      death: 0.5,
      mutation: { share: 1, kernel: 1 },
      "grid.age": 400,
    });
    expect(summary.growthRate).toBeCloseTo(0.5, 2);
  });

  test("never lets a peak at an edge outgrow the fittest trait", async () => {
    const set = { epsilon: 1e-3, death: "2 - x", "mutation.share": 0.5, time: { end: 20, step: 0.5 } };
    const { series, warnings } = await run(set);
    expect(Math.max(...series.growthRate)).toBeLessThanOrEqual(3);
    expect(warnings).toEqual([expect.stringContaining("reaches an edge of domain.x")]);
  });

  test("gives values between its long steps to the order of those steps", async () => {
    const model = { ...DRIFTING, epsilon: 1e-3 };
    const { series } = await run({ time: { end: 2, step: 0.05, save: 0.77 } }, generationsScenario(model));
    expect(series.meanTrait[1]).toBeCloseTo(sumGenerations({ ...model, end: 0.77 }).meanTrait, 3);
  });

  test("goes on from an exponent so steep that mutants outnumber residents by e^1000", async () => {
    const set = {
      epsilon: 1e-4,
      birth: "a > 1 ? 3 : 0",
      "mutation.share": 0.4,
      "initial.exponent": "-1000*(x - 0.6)^2",
    };
    const { summary } = await run({ ...set, "time.step": 0.1 });
    expect(summary.meanTrait).toBeGreaterThan(0.6);
    expect(summary.meanTrait).toBeLessThan(1.2);
  });

  test("is studied in time only over steps that span a lifetime, and has order 2 there", async () => {
    const checked = check({ epsilon: 1e-3, "mutation.share": 0.5, "grid.age": 10, "time.step": 0.025 });
    const { levels, quantities } = await convergeScenario(checked, { refine: ["time"] });
    expect(levels.at(-1).resolution.time).toBe(160);
    expect(quantities.meanTrait.order).toBeCloseTo(2, 0);
  });

  test("finds a pulse of deaths that is a hundredth of a cell wide", async () => {
    const { summary } = await run({
      "domain.a": [0, 2],
      "grid.age": 5,
      death: "abs(a - 0.337) < 0.002 ? 1e9 : 0",
    });
    const rate = findRoot((rate) => 3 * -Math.expm1(-0.335 * rate) - rate, { a: 1e-3, b: 1 });
    expect(summary.growthRate).toBeCloseTo(rate, 3);
  });

  test("keeps waves of births that outlast twenty lifetimes", async () => {
    const set = {
      "domain.a": [0, 1.1],
      birth: "a > 1 ? 10 : 0",
      death: 0,
      "initial.density": "a < 0.1 ? 1 : 0",
    };
    const { series } = await run({
      ...set,
      epsilon: 1,
      grid: { age: 110, trait: 3 },
      time: { end: 42, save: 0.1 },
    });
    const late = series.meanAge.slice(-11);
    expect(Math.max(...late) - Math.min(...late)).toBeGreaterThan(0.2);
  });
});

test.each(["fitted", "paper", "direct"])(
  "%s starts from the population as given, and repeats the first growth rate",
  async (scheme) => {
    const { series } = await run({ scheme, "grid.age": 800, time: { end: 0.01, step: 0.005 } });
    expect(series.logPopulation[0]).toBeCloseTo(Math.log(Math.sqrt(0.05 * Math.PI) / 3), 1);
    expect(series.meanTrait[0]).toBeCloseTo(0.6, 3);
    expect(series.growthRate[0]).toBe(series.growthRate[1]);
  },
);
