import { expect, test } from "vitest";
import { analyze, example, expectNear } from "./support.ts";

test("rates that jump with age give the reproduction number of their closed form, on any grid", async () => {
  const set = {
    "aquatic.mortality": 2.8,
    "aquatic.emergence": "a > 1.3",
    "females.mortality": 1,
    "females.fecundity": "6*(a > 0.7)",
    "grid.age": 7,
  };
  const emerging = (Math.exp(-0.65) - Math.exp(-2)) / 0.5;
  const laying = 6 * (Math.exp(-0.7) - Math.exp(-4));
  expectNear((await analyze(example, set)).summary.reproductionNumber, 0.5 * emerging * laying, 1e-8);
});

test("the nominal values are means up to the end time, however short a dose", async () => {
  const { summary } = await analyze(example, { "control.effort": "5 + 2800*(abs(t - 1.2345) < 0.0005)" });
  expectNear(summary.steadyEmergence, 2.2087824, 1e-6);
});

test("without a steady state the totals are 0, and there is no growth rate", async () => {
  const { summary, warnings } = await analyze(example, { "control.effort": 7.5 });
  expect(Object.keys(summary).filter((name) => summary[name] !== 0)).toEqual([
    "reproductionNumber",
    "criticalEffort",
  ]);
  expect(summary.steadyEmergence).toBe(0);
  expect(warnings).toEqual([]);
});

test("under mate limitation the reproduction number is 0, and the larger, stable state is found", async () => {
  const { summary } = await analyze(example, { "females.fecundity": "3.68*exp(-0.5*a)*(m > 0.5)" });
  expect(summary.reproductionNumber).toBe(0);
  expect(summary).not.toHaveProperty("criticalEffort");
  expectNear(summary.steadyEmergence, 2.2087824, 1e-6);
  expectNear(summary.growthRate, -0.71116377, 1e-6);
});

test("a population that only the adults' competition limits is found, however far below the capacity", async () => {
  const unlimited = await analyze(example, { "aquatic.capacity": 1e40 });
  // Without growth there is no crowding at all, and the effort stands in for it.
  const uncrowded = await analyze(example, { "aquatic.growth": 0, "control.effort": 5.7 - 8 });
  expectNear(unlimited.summary.steadyEmergence, uncrowded.summary.steadyEmergence, 1e-8);
});

test.each([
  ["nothing limits the growth", { competition: 0 }],
  ["a rate jumps at the very size", { "aquatic.mortality": "p > 5 ? 10 : 0.3" }],
  ["the rates vary too fast for maxAge", { "aquatic.mortality": 1e300 }],
  ["reproductionNumber is left out", { "aquatic.growth": 400 }],
])("it warns that %s", async (text, set) => {
  expect((await analyze(example, set)).warnings).toContainEqual(expect.stringContaining(text));
});
