import { expect, test } from "vitest";
import { analyze, relative } from "./support.ts";

test("with outflow, a life ends at the largest size and there is no tail exponent", async () => {
  const { summary } = await analyze({ growth: 0.5, mortality: 1, inflow: 3 });
  expect(relative(summary.steadyPopulation, 3 * -Math.expm1(-2))).toBeLessThan(1e-9);
  expect(summary).not.toHaveProperty("tailExponent");
});

test("a narrow window of fertility is not stepped over", async () => {
  const { summary } = await analyze({
    growth: 1,
    mortality: 1,
    fertility: "x > 0.5 && x < 0.5001 ? 1e4 : 0",
  });
  expect(relative(summary.reproductionNumber, 1e4 * (Math.exp(-0.5) - Math.exp(-0.5001)))).toBeLessThan(1e-6);
});

test("offspring of the one newborn in 10^17 that matures still count", async () => {
  const { summary } = await analyze({
    growth: 1,
    mortality: "x < 0.5 ? 80 : 0",
    fertility: "x < 0.5 ? 0 : 1e17",
  });
  expect(relative(summary.reproductionNumber, 0.5e17 * Math.exp(-40))).toBeLessThan(1e-7);
});

test("a rate that is negative only beyond the steady state does not stop the search", async () => {
  const { summary } = await analyze({ mortality: 1, fertility: "4*(1 - E/10)" });
  expect(summary.steadyPopulation).toBeCloseTo(7.5, 7);
});

test("an inflow that vanishes with E counts as breeding", async () => {
  const { summary } = await analyze({ mortality: 1, inflow: "3*E/(1 + E)" });
  expect(summary.reproductionNumber).toBeCloseTo(3, 8);
  expect(summary.steadyPopulation).toBeCloseTo(2, 7);
});

test("the steady density is that of the closed form", async () => {
  const { axes, values } = (await analyze({ mortality: 3, inflow: 2 })).fields.density;
  expect(values.length).toBeGreaterThan(100);
  axes[0].values.forEach((x, i) => expect(values[i]).toBeCloseTo(2 * (1 - x) ** 2, 7));
});

test("below the threshold the state is empty, without a mean size", async () => {
  const { summary, warnings } = await analyze({ mortality: "1 + B", fertility: 0.5 });
  expect(summary).toMatchObject({ steadyPopulation: 0, steadyBirths: 0, steadyCompetition: 0 });
  expect([summary.steadyMeanSize, warnings]).toEqual([undefined, []]);
});

test.each([
  ["grows without bound", { mortality: 1, fertility: 2 }, undefined],
  ["grows without bound", { mortality: "1 + B/(1 + B)", fertility: 3 }, undefined],
  ["crowding helps", { mortality: "1 + 0.1*E^2", fertility: "0.5 + E" }, 0],
  ["jumps near E = 2", { mortality: 1, fertility: "E < 2 ? 3 : 0.5" }, undefined],
])("it warns that %s for %j", async (message, data, population) => {
  const { summary, warnings } = await analyze(data);
  expect([summary.steadyPopulation, warnings]).toEqual([population, [expect.stringContaining(message)]]);
});

test("where only the environment kills, R0 is left out but the steady state is found", async () => {
  const { summary } = await analyze({ mortality: "E/4", fertility: 1 });
  expect(summary.steadyPopulation).toBeCloseTo(4, 7);
  expect(summary).not.toHaveProperty("reproductionNumber");
});

test.each([
  [{ mortality: "1 + sin(t)" }, /mortality: reads the time/],
  [{ mortality: "B" }, /live for ever/],
  [{ mortality: "1 - x" }, /live for ever/],
])("%j is refused", async (data, message) => {
  await expect(analyze(data)).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringMatching(message),
  });
});
