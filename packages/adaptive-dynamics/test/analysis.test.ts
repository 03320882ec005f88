import { expect, test } from "vitest";
import { analyze, run } from "./support.ts";

test("rates that do not depend on age give their closed forms", async () => {
  const { summary, warnings } = await analyze({ mutation: { share: 0.3, kernel: 1 } });
  expect(summary).toEqual({
    fittestTrait: expect.closeTo(1.2, 6),
    maxFitness: expect.closeTo(2.5, 8),
    reproductionNumber: expect.closeTo(-6 * Math.expm1(-4), 8),
    generationTime: expect.closeTo(1 / 3, 8),
    stableMeanAge: expect.closeTo(1 / 3, 8),
    fitnessCurvature: expect.closeTo(-2, 5),
    balanceVariance: expect.closeTo(0.05 * Math.sqrt(0.15), 7),
  });
  expect(warnings).toEqual([]);
});

test("a long run ends at the balance of mutation and selection", async () => {
  const set = { epsilon: 1e-4, "mutation.share": 0.5, time: { end: 100, save: 100 }, "grid.age": 80 };
  const [{ summary: found }, { summary: predicted }] = [await run(set), await analyze(set)];
  expect(found.traitVariance / predicted.balanceVariance).toBeCloseTo(1, 2);
  expect(found.dominantTrait).toBeCloseTo(predicted.fittestTrait, 4);
});

test("the higher of two summits wins, however narrow", async () => {
  const { summary } = await analyze({ death: "2 - exp(-(x - 0.5)^2) - exp(-((x - 1.603)/0.008)^2)" });
  expect(summary.fittestTrait).toBeCloseTo(1.603, 3);
});

test.each([
  ["no mutation", {}, ["balanceVariance"]],
  ["a kernel whose mean is not 0", { mutation: { share: 1, kernel: "1 + z" } }, ["balanceVariance"]],
  ["a summit at an edge", { death: "x", "mutation.share": 1 }, ["fitnessCurvature", "balanceVariance"]],
  [
    "a summit at a kink",
    { death: "abs(x - 1.234)", "mutation.share": 1 },
    ["fitnessCurvature", "balanceVariance"],
  ],
])("with %s, what is undefined is left out", async (_, set, missing) => {
  const { summary } = await analyze(set);
  expect(["fitnessCurvature", "balanceVariance"].filter((name) => !(name in summary))).toEqual(missing);
});

test("a flat landscape warns that the fittest trait is not unique", async () => {
  expect((await analyze({ death: 1 })).warnings).toEqual([
    expect.stringContaining("Other traits are as fit"),
  ]);
});
