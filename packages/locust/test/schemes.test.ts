import { SolverError } from "@lotka/model";
import { describe, expect, test } from "vitest";
import { heatBand } from "../src/engine/heat-band.ts";
import { BREEDING_MAP, COHORT, females, relative, run } from "./support.ts";

describe("diffusion", () => {
  test.each([1e-9, 0.3, 40, 1e12])("the band for %f hops damps each cosine as exp(hops L) does", (hops) => {
    const [cells, band] = [13, heatBand(hops, 13)];
    expect(Math.min(...band)).toBeGreaterThan(0);
    for (let mode = 0; mode < cells; mode++) {
      const wave = (Math.PI * mode) / cells;
      const gain = band.reduce((sum, weight, k) => sum + (k ? 2 : 1) * weight * Math.cos(k * wave), 0);
      expect(gain).toBeCloseTo(Math.exp(-4 * hops * Math.sin(wave / 2) ** 2), 14);
    }
  });

  test("sets no step limit for muscl, however fast", async () => {
    const { summary } = await run(females({ diffusion: 1e12, initial: "(x < 1)*exp(-(a - 5)^2)" }));
    expect(summary.steps).toBe((await run()).summary.steps);
    expect(summary.femaleCentroidX).toBeCloseTo(5, 12);
    expect(relative(summary.females, COHORT / 10)).toBeLessThan(1e-9);
  });
});

describe("steps", () => {
  test("a run takes equal steps, none longer than time.step", async () => {
    expect((await run({ "time.step": 0.03 })).summary.steps).toBe(167);
  });

  test("the automatic step is 0.9 of each scheme's bound", async () => {
    // The eggs' cells are 0.25 wide.
    expect((await run()).resolution.time).toBe(Math.ceil(5 / (0.9 * 0.125)));
    expect((await run({ scheme: "paper" })).resolution.time).toBe(Math.ceil(5 / (0.9 * 0.25)));
  });

  test("time.save changes no result", async () => {
    const set = { ...BREEDING_MAP, "time.end": 1 };
    expect((await run({ ...set, "time.save": 0.013 })).summary).toEqual((await run(set)).summary);
  });

  test("the paper scheme obeys a step past its bound, warns, and stops when it overflows", async () => {
    const set = { scheme: "paper", time: { end: 5000, step: 5 } };
    const error = await run(set).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(SolverError);
    expect(error.message).toMatch(/overflowed/);
    expect(error.warnings).toEqual([expect.stringContaining("is 20 times the step bound")]);
  });

  test("the paper scheme warns when the rates outgrow a step that was safe at first", async () => {
    const { warnings } = await run({ scheme: "paper", "time.step": 0.1, ...females({ mortality: "2*t" }) });
    expect(warnings).toEqual([expect.stringContaining("at t = 4.1")]);
  });
});

describe("outputs", () => {
  test("the females have no centroid while there are none", async () => {
    const { summary, series } = await run(females({ initial: 0, inflow: "t > 2" }));
    expect(series.femaleCentroidX[0]).toBeNull();
    expect(summary.femaleCentroidX).toBeCloseTo(5, 12);
    expect(summary).not.toHaveProperty("femaleCentroidY");
  });

  test("the summary is that of the densities", async () => {
    const { summary, fields } = await run({
      ...BREEDING_MAP,
      "time.end": 1,
      ...females({ laying: "a*x + y^2" }),
    });
    const [xs, ys, ages] = fields.females.axes.map(({ values }) => values);
    const integral = (weight) =>
      fields.females.values.reduce((sum, density, k) => {
        const place = Math.floor(k / 21);
        return sum + density * weight(ages[k % 21], xs[Math.floor(place / 19)], ys[place % 19]);
      }, 0) *
      ((20 / 21) * (10 / 23) * (7 / 19));
    expect(
      relative(
        summary.females,
        integral(() => 1),
      ),
    ).toBeLessThan(1e-13);
    expect(
      relative(
        summary.layingRate,
        integral((a, x, y) => a * x + y * y),
      ),
    ).toBeLessThan(1e-13);
    expect(summary.femaleCentroidY).toBeCloseTo(integral((_, __, y) => y) / summary.females, 12);
  });

  test("eggs hatch in the cold if their transition does not stop with their growth", async () => {
    const { summary } = await run({
      "time.step": 0.01,
      "stages.eggs": { maxAge: 10, growth: 0, transition: 0.2, initial: 1 },
    });
    expect(relative(summary.larvae, -100 * Math.expm1(-1))).toBeLessThan(1e-5);
  });
});
