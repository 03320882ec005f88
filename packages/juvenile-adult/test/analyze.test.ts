import { fitOscillation, seriesFrom } from "@lotka/model/measure";
import { describe, expect, test } from "vitest";
import { analyze, example1, expectNear, run } from "./support.ts";

const example2 = {
  ...example1,
  maturationAge: 2,
  birthRate: 10,
  juvenileMortality: "0.2 + 9.8/(1 + 10*r)",
  adultMortality: "2.15 + 0.05/(1 + r)",
};
/** The adults' death rate is the juveniles' plus 0.5. */
const uniform = { ...example1, juvenileMortality: "2/(1 + r)", adultMortality: "0.5 + 2/(1 + r)" };

test("a small disturbance in run decays and turns as analyze says", async () => {
  const fleas = {
    ...example1,
    maturationAge: 8,
    birthRate: 1.2,
    juvenileMortality: "0.03 + 0.6*exp(-a/6)/(1 + r/0.15)",
    adultMortality: "0.06 + 0.3/(1 + r/0.05)",
    resourceGrowth: "0.8*(1 - r/0.6)",
    consumption: { juvenile: "0.004*(1 + a/2)/(1 + r/0.5)", adult: "0.03/(1 + r/0.5)" },
  };
  const { growthRate, frequency, steadyAdults, steadyResource } = (await analyze(fleas)).summary;
  const result = await run(fleas, {
    initial: {
      juveniles: `1.2*${steadyAdults}*exp(-0.03*a - 3.6*(1 - exp(-a/6))/(1 + ${steadyResource}/0.15))`,
      adults: steadyAdults,
      resource: 1.0001 * steadyResource,
    },
    time: { end: 300, save: 2 },
  });
  const fitted = fitOscillation(seriesFrom(result, "resource", 150), 2);
  expectNear(fitted.growthRate, growthRate, 5e-3);
  expectNear(fitted.frequency, frequency, 2e-4);
});

test("the rightmost eigenvalue need not be the slowest oscillation", async () => {
  const { growthRate, frequency } = (await analyze(example2)).summary;
  expect([growthRate, frequency]).toEqual([expect.closeTo(-0.24919, 5), expect.closeTo(2.68745, 5)]);
});

test("a huge birthRateMax keeps its digits", async () => {
  expectNear((await analyze(example2)).summary.birthRateMax, 2.2 * Math.exp(20), 1e-12);
});

test("a survival that underflows without food leaves birthRateMax out, and the equilibrium right", async () => {
  const { summary, warnings } = await analyze(example1, { juvenileMortality: "1/r", adultMortality: 1 });
  expect(summary).not.toHaveProperty("birthRateMax");
  expect(warnings).toEqual([expect.stringMatching(/birthRateMax is left out/)]);
  expectNear(summary.steadyResource, 1 / Math.LN2, 1e-12);
});

test("a narrow window of mortality counts in full", async () => {
  const set = { juvenileMortality: "abs(a - 0.4123) < 1e-5 ? 1e5/(1 + r) : 0", adultMortality: 1 };
  const { summary, warnings } = await analyze(example1, set);
  const resource = 2 / Math.LN2 - 1;
  expectNear(summary.steadyResource, resource, 1e-9);
  const lifetime = 0.41229 + 1e-5 / Math.LN2 + (1 - 0.41231) / 2;
  expectNear(summary.steadyAdults, (5 - resource / 2) / (1 + 2 * lifetime), 1e-9);
  expect(warnings).toEqual([]);
});

test("growthRate touches zero from below on both sides of birthRateMin", async () => {
  const { birthRateMin } = (await analyze(uniform)).summary;
  for (const [factor, coexistence] of [
    [1 - 1e-6, 0],
    [1 + 1e-6, 1],
  ]) {
    const { summary } = await analyze(uniform, { birthRate: factor * birthRateMin });
    expect(summary).toMatchObject({ coexistence, frequency: 0, growthRate: expect.closeTo(0, 5) });
    expect(summary.growthRate).toBeLessThan(0);
  }
});

test("above birthRateMax it warns, and reports the unstable state without consumers", async () => {
  const { summary, warnings } = await analyze(uniform, { birthRate: 20 });
  expect(summary).toMatchObject({ coexistence: 0, steadyAdults: 0, growthRate: summary.invasionRate });
  expect(warnings).toEqual([expect.stringMatching(/no biological sense/)]);
});

test("dominantEigenvalue is given only where the death rates differ by a constant", async () => {
  const { dominantEigenvalue } = (await analyze(uniform)).summary;
  expectNear(dominantEigenvalue + 0.5, 2 * Math.exp(-dominantEigenvalue), 1e-12);
  expect((await analyze(example1)).summary).not.toHaveProperty("dominantEigenvalue");
});

describe("the optimal maturation age", () => {
  const evolving = (range, birthRate = "3*l") =>
    analyze(uniform, { birthRate, evolution: { maturationAge: range } });

  test("has its closed form when births grow in proportion to it", async () => {
    const exact = (Math.E * (0.5 + Math.sqrt(0.25 + 12 / Math.E))) / 6;
    expectNear((await evolving([0.1, 6])).summary.optimalMaturationAge, exact, 1e-10);
  });

  test("at an end of the range comes with a warning", async () => {
    const { summary, warnings } = await evolving([2, 6]);
    expect(summary.optimalMaturationAge).toBe(2);
    expect(warnings).toEqual([expect.stringMatching(/at an end/)]);
  });

  test.each([
    ["0.1*l", /no age from 0\.1 to 6 is viable/],
    ["10/l", /R0 >= 1 without food/],
  ])("is left out for the birth rate %s, with the cause", async (birthRate, cause) => {
    const { summary, warnings } = await evolving([0.1, 6], birthRate);
    expect(summary).not.toHaveProperty("optimalMaturationAge");
    expect(warnings).toContainEqual(expect.stringMatching(cause));
  });
});

test.each([
  [{ birthRate: "2 + sin(t)" }, /birthRate.*depends on the time/],
  [{ juvenileMortality: "0.1 + a*r" }, /juvenileMortality.*rises with the resource/],
  [{ adultMortality: 0 }, /adultMortality.*needs it to be positive/],
  [{ adultMortality: "r < 2 ? 3 : 0.2" }, /R0 jumps over 1 at r = 2/],
  [{ resourceGrowth: 1 }, /resourceGrowth.*does not turn negative/],
  [{ resourceGrowth: "-r" }, /resourceGrowth.*never positive/],
  [{ resourceGrowth: "(r - 1)*(5 - r)" }, /resourceGrowth.*root at r = 5 and is not positive/],
  [{ consumption: { juvenile: 0, adult: 0 } }, /consumption.*nothing limits the consumer/],
])("analyze says which assumption %j breaks", async (set, message) => {
  await expect(analyze(example1, set)).rejects.toThrow(message);
});
