import { describe, expect, test } from "vitest";
import { seriesErrors } from "../src/verification/measure.ts";
import { logistic, maturation, moments, pulledApart, relax } from "../src/verification/problems.ts";
import { analyze, plan, relative, run } from "./support.ts";

const contest = { growth: "(1 - x)/(1 + B)", mortality: "0.25 + 0.5*B", fertility: 1, initial: "1 - x" };

describe("long runs", () => {
  test("ten times the end time costs at most twelve times the work, keeps as few nodes, and lands on analyze", async () => {
    const stand = { ...contest, weight: "1 + x", fertility: "2*x" };
    const [short, long] = await Promise.all(
      [40, 400].map((end) => run({ ...stand, time: { end, step: 0.08 } })),
    );
    expect(long.summary.nodeSteps / short.summary.nodeSteps).toBeLessThan(12);
    expect(long.fields.competition.values.length).toBeLessThan(1.2 * short.fields.competition.values.length);
    const { summary } = await analyze(stand);
    expect(relative(long.summary.population, summary.steadyPopulation)).toBeLessThan(1e-5);
    expect(relative(long.summary.meanSize, summary.steadyMeanSize)).toBeLessThan(1e-5);
  });

  test.each([
    ["after a shock", { growth: "(1 - x)*(0.1 + B^2)", mortality: 0.5, inflow: 1 }],
    ["with winters", { ...contest, growth: "mod(t, 1) < 0.57 ? (1 - x)/(1 + B) : 0" }],
    ["where nobody dies", { inflow: 1 }],
  ])("the cost is about linear in time %s", async (_, data) => {
    const [short, long] = await Promise.all(
      [40, 160].map((end) => run({ ...data, time: { end, step: 0.1 } })),
    );
    expect(long.summary.nodeSteps / short.summary.nodeSteps).toBeLessThan(6);
  });

  test("merge: false keeps every node of both passes", async () => {
    const { summary } = await run({ ...contest, merge: false, time: { end: 10, step: 0.1 } });
    expect(summary.nodeSteps).toBe(100 * 21 + 4950 + 200 * 41 + 19_900);
  });
});

describe("cohorts that are pulled apart", () => {
  test("a grid with one cell under the whole population still finds its mean size", async () => {
    const errorWith = async (merge) =>
      seriesErrors(await run(pulledApart.data, { "grid.x": 20, merge }), pulledApart.solution).meanSize;
    expect(await errorWith(true)).toBeLessThan(2e-5);
    expect(await errorWith(false)).toBeGreaterThan(1e-3);
  });

  test("cells that growth stretches a thousandfold are split", async () => {
    // Logistic growth from a uniform start on [0, 1]: the mean of x e/(1 + x (e - 1)), with e = exp(t).
    const e = Math.exp(7);
    const errorWith = async (merge) => {
      const { summary } = await run({ growth: "x*(1 - x)", merge, time: { end: 7, step: 0.05 } });
      return relative(summary.meanSize, (e / (e - 1)) * (1 - 7 / (e - 1)));
    };
    expect(await errorWith(true)).toBeLessThan((await errorWith(false)) / 10);
  });
});

describe("abrupt data", () => {
  test("a pulse of initial density far narrower than a cell keeps its number and its path", async () => {
    const { summary } = await run({ initial: "exp(-((x - 0.313)/1e-4)^2)" });
    expect(relative(summary.population, 1e-4 * Math.sqrt(Math.PI))).toBeLessThan(1e-9);
    expect(summary.meanSize).toBeCloseTo(1 - 0.687 * Math.exp(-2), 7);
  });

  test("a jump of the initial density inside a cell costs no accuracy", async () => {
    const { summary } = await run({ ...contest, initial: "x < 0.333 ? 1 : 0" });
    expect(relative(summary.population, logistic(0.333, 0.75, 0.25, 2))).toBeLessThan(1e-6);
  });

  test("a harvest far shorter than a step takes its exact toll", async () => {
    const { summary } = await run({
      mortality: "t > 1.013 && t < 1.014 ? 500 : 0",
      time: { end: 2, step: 0.25 },
    });
    expect(relative(summary.population, Math.exp(-0.5))).toBeLessThan(1e-8);
  });

  test("a reported time at which a rate jumps is not interpolated across the jump", async () => {
    const { series } = await run({ inflow: "t < 1 ? 1 : 0", time: { end: 2.1, step: 0.3, save: 1 } });
    expect(series.population[1]).toBeCloseTo(2, 8);
  });

  test("the automatic step resolves a smooth pulse in time", async () => {
    const { summary } = await run({ inflow: "exp(-((t - 1.37)/0.02)^2)", initial: 0 });
    expect(relative(summary.population, 0.02 * Math.sqrt(Math.PI))).toBeLessThan(1e-9);
  });

  test("individuals who stop growing at maturity stop exactly there", async () => {
    const { summary, warnings } = await run({ growth: "x < 0.63 ? 1 : 0", initial: "x < 0.5" });
    expect(summary.meanSize).toBeCloseTo(0.63, 9);
    expect(warnings).toEqual([]);
  });

  test("the declared order drops to 2 for outflow and for a jump in size, but not for a smooth joint", () => {
    const orderOf = (data) => plan(data).axes[0].order;
    expect([{ growth: 1 }, maturation().data, { mortality: "max(0, B - 1)" }].map(orderOf)).toEqual([
      2, 2, 2,
    ]);
    expect([{ weight: "x < 0.5 ? (0.5 - x)^3 : 0" }, { inflow: "t < 1" }].map(orderOf)).toEqual([4, 4]);
  });
});

describe("the ends of the domain", () => {
  test("newborns that never grow are counted, and have no density", async () => {
    const { summary, fields } = await run({ growth: "x*(1 - x)", initial: 0, inflow: 2, mortality: 1 });
    expect(relative(summary.population, relax(0, 2, 1, 2))).toBeLessThan(1e-7);
    expect(summary.meanSize).toBe(0);
    expect(fields.density.axes[0].values).not.toContain(0);
  });

  test("with outflow and no births everyone leaves, and the mean size is then left out", async () => {
    const { summary, series } = await run({ growth: 1, time: { end: 2, save: 0.25 } });
    expect(series.population[1]).toBeCloseTo(0.75, 12);
    expect(summary.population).toBe(0);
    expect(summary).not.toHaveProperty("meanSize");
  });

  test("nodes that gather at the largest size do not count as crossing", async () => {
    const { data, solution } = moments({ speed: 20, mortality: 0.1, fertility: 0, inflow: 1 });
    const { summary, warnings } = await run(data, { "time.end": 5 });
    expect(relative(summary.meanSize, solution.meanSize(5))).toBeLessThan(1e-6);
    expect([summary.crossingTime, warnings]).toEqual([undefined, []]);
  });
});

describe("trouble", () => {
  test("a shock is reported, with a warning about the density", async () => {
    const shock = { growth: "(1 - x)*(0.1 + B^2)", initial: "x < 0.5 ? 1/(1 - x) : 0" };
    const { summary, warnings } = await run(shock, { "grid.x": 100, "time.end": 1 });
    expect(Math.abs(summary.crossingTime - 1 / (2 * Math.LN2))).toBeLessThan(0.01);
    expect(warnings).toEqual([expect.stringMatching(/overtook.*density there means nothing/)]);
  });

  test("a crossing without shelter is blamed on the step", async () => {
    const { warnings } = await run({ growth: "(1 - x)*(0.1 + 10*x)", time: { end: 5, step: 2.5 } });
    expect(warnings).toEqual([expect.stringMatching(/step is too large/)]);
  });

  test("a step too long for the fertility of newborns is an error that says so", async () => {
    await expect(run({ fertility: 10, time: { end: 2, step: 0.5 } })).rejects.toThrow(/shorter step/);
  });

  test("a population that overflows is an error, not a result", async () => {
    const data = { fertility: 10, initial: 1e300, time: { end: 5 } };
    await expect(run(data)).rejects.toMatchObject({
      name: "SolverError",
      message: expect.stringMatching(/overflow/),
    });
  });
});
