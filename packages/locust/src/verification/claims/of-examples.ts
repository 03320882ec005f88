import { compile } from "@lotka/formula";
import type { Claim, Lab, Measurement, Setup } from "@lotka/harness";
import { SolverError, type Overrides } from "@lotka/model";
import { rangeOf, seriesFrom } from "@lotka/model/measure";
import type { Scenario } from "../../scenario.ts";

const OURS = "The paper gives no domain or sex ratio; ours are x in [0, 6] and 0.5.";

/** Example 4.1 with the default scheme, on a grid with every jump of the rates on a face. */
const RESOLVED: Setup = {
  example: "figure-10",
  set: { grid: { age: 60, x: 20 }, time: { end: 20, save: 1 } },
};

async function thresholds(lab: Lab, set: Overrides = {}): Promise<Record<string, number>> {
  return (await lab.analyze({ example: "figure-10", set: { grid: { age: 120, x: 30 }, ...set } })).summary;
}

async function withFledging(
  lab: Lab,
  name: string,
  [first, second]: string[],
  expected: number,
): Promise<Measurement> {
  const transition = `a < 3 ? 0 : a <= 4 ? 0.1*exp(${first}) : a <= 5 ? 0.1*exp(${second}) : 0`;
  const { reproductionNumber } = await thresholds(lab, { "stages.larvae.transition": transition });
  return { name, value: reproductionNumber, expected, rtol: 0.01 };
}

const summaryOf = async (lab: Lab, example: string, set: Overrides): Promise<Record<string, number>> =>
  (await lab.run({ example, set })).summary;

export const ofExamples: readonly Claim[] = [
  {
    name: "fledging-sign",
    statement: "Between ages 4 and 5 the fledging rate is 0.1 exp(2 (a - 4.03)^2), and falls.",
    verdict: "corrected",
    finding: `That formula rises, so the examples negate the exponent. Our scan of the text may have lost the sign. ${OURS}`,
    measure: async (lab) => [
      await withFledging(
        lab,
        "reproductionNumber, corrected",
        ["-2.4*(a - 3)^2", "-2*(a - 4.03)^2"],
        9.38e-6,
      ),
      await withFledging(lab, "as printed", ["-2.4*(a - 3)^2", "2*(a - 4.03)^2"], 1.32e-5),
    ],
  },
  {
    name: "peak-ages",
    statement: "Fledging rises to a peak at age 4, and hatching peaks near age 2.",
    verdict: "not reproducible",
    finding:
      "By the printed formulas, fledging falls from age 3 to 4 and then jumps, and hatching peaks at 3.02. " +
      "The examples keep the formulas. Our scan of the text may be at fault.",
    async measure(lab) {
      const { eggs, larvae } = (lab.check(RESOLVED).scenario as Scenario).stages;
      const [hatching, fledging] = [eggs, larvae].map(({ transition }) => compile(transition, ["a"]));
      const ages = Array.from({ length: 501 }, (_, i) => i / 100);
      const peak = ages.reduce((best, age) => (hatching(age) > hatching(best) ? age : best));
      return [
        { name: "age of most hatching", value: peak, expected: 3.02, atol: 0.005 },
        { name: "fledging at age 4 over that at 3", value: fledging(4) / fledging(3), atMost: 0.1 },
        await withFledging(
          lab,
          "reproductionNumber if it rose to age 4",
          ["-2.4*(a - 4)^2", "-2*(a - 4.03)^2"],
          7.5e-6,
        ),
      ];
    },
  },
  {
    name: "settings-of-example-4-1",
    statement:
      "Example 4.1 has 100 cells, an age step of 0.3, a time step of 20/2000 and a CFL number of 0.4.",
    verdict: "corrected",
    finding:
      "These cannot all hold. With 100 cells the time step blows up; with the age step of 0.3 its CFL number is not 0.4. " +
      `The examples example-4-1 and example-4-1-fine are the two consistent readings. ${OURS}`,
    async measure(lab) {
      const { total } = await summaryOf(lab, "example-4-1", { "grid.age": 100, "time.end": 1 });
      const { publishedStepBound } = (await lab.analyze({ example: "example-4-1" })).summary;
      return [
        { name: "size of the total at t = 1 with 100 cells", value: Math.abs(total), atLeast: 1e50 },
        { name: "CFL number with 24 cells", value: 0.01 / publishedStepBound, atLeast: 0.75, atMost: 0.8 },
      ];
    },
  },
  {
    name: "example-4-1-converged",
    statement: "Figures 6 to 10 show that the scheme has converged on Example 4.1.",
    verdict: "not reproducible",
    finding:
      "The run is stable and non-negative, but its grid is coarse: against an independent spectral solver, its total " +
      `is 19 % high at t = 9 and three times too high at t = 19. ${OURS}`,
    async measure(lab) {
      const run = await lab.run({ example: "example-4-1", set: { "time.save": 1 } });
      const totals = seriesFrom(run, "total");
      const known = [
        [1, 0.3720196989, 1.05],
        [4, 1.527051446e-3, 0.96],
        [6, 1.644637953e-5, 1],
        [9, 1.486147691e-9, 1.19],
        [19, 1.859316098e-21, 3.1],
      ];
      return [
        { name: "minDensity", value: run.summary.minDensity, atLeast: 0 },
        ...known.map(([time, exact, expected]) => ({
          name: `total over the true one at t = ${time}`,
          value: totals[time] / exact,
          expected,
          atol: 0.01,
        })),
      ];
    },
  },
  {
    name: "adults-return",
    statement: "In Example 4.1 the adults reappear at t = 19.",
    verdict: "not reproducible",
    finding: `The founders are gone by t = 1 and their offspring fledge around t = 3 to 4. Then the population dies out. ${OURS}`,
    async measure(lab) {
      const females = seriesFrom(await lab.run(RESOLVED), "females");
      const [, most] = rangeOf(females.slice(5).map((value, i) => value / females[i + 4]));
      return [
        { name: "females at t = 4 over those at t = 1", value: females[4] / females[1], atLeast: 1 },
        { name: "largest ratio of females over a unit of time, from t = 4 on", value: most, atMost: 1 },
        { name: "growthRate", value: (await thresholds(lab)).growthRate, expected: -2.64, rtol: 0.01 },
      ];
    },
  },
  {
    name: "example-4-2-diverges",
    statement: "Example 4.2 breaks the step bound and diverges (Figures 11 to 14).",
    verdict: "reproduced",
    finding:
      "Its step is 36 times the bound. Just under the bound, or with muscl, nothing turns negative. We chose x in [0, 7].",
    async measure(lab) {
      const example = "example-4-2";
      const bound = (await lab.analyze({ example })).summary.paperStepBound;
      const atOne = (set: Overrides): Promise<Record<string, number>> =>
        summaryOf(lab, example, { "time.end": 1, ...set });
      const refusal = await lab.run({ example }).catch((error: unknown) => error);
      return [
        { name: "step over the bound", value: 0.05 / bound, expected: 36, rtol: 0.02 },
        { name: "total at t = 1", value: (await atOne({})).total, expected: -6.2336e35, rtol: 1e-4 },
        { name: "overflows by t = 10", value: Number(refusal instanceof SolverError), atLeast: 1 },
        {
          name: "size of the total at twice the bound",
          value: Math.abs((await atOne({ "time.step": 2 * bound })).total),
          atLeast: 1e15,
        },
        {
          name: "at ten times the bound",
          value: Math.abs((await atOne({ "time.step": 10 * bound })).total),
          atLeast: 1e70,
        },
        {
          name: "minDensity at 0.9 of the bound",
          value: (await atOne({ "time.step": 0.9 * bound })).minDensity,
          atLeast: 0,
        },
        { name: "minDensity with muscl", value: (await atOne({ scheme: "muscl" })).minDensity, atLeast: 0 },
      ];
    },
  },
];
