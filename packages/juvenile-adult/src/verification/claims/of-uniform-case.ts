import type { Claim, Lab } from "@lotka/harness";
import type { Overrides } from "@lotka/model";
import { rangeOf, seriesFrom } from "@lotka/model/measure";
import { largestError, steadyState } from "../measure.ts";

const DISTANT_STARTS = [
  { juveniles: 0, adults: 0.01, resource: 10 },
  { juveniles: 10, adults: 5, resource: 0.1 },
  { juveniles: "a < 0.5 ? 1 : 0", adults: 0, resource: 1 },
];

/** The largest relative distance from the equilibrium, at the end of runs from distant starts. */
export async function distanceFromEquilibrium(lab: Lab, example: string, set: Overrides): Promise<number> {
  const steady = steadyState((await lab.analyze({ example, set })).summary);
  let largest = 0;
  for (const initial of DISTANT_STARTS) {
    const { summary } = await lab.run({ example, set: { ...set, initial } });
    largest = Math.max(largest, largestError(summary, steady));
  }
  return largest;
}

export const uniformClaims: readonly Claim[] = [
  {
    name: "coexistence-interval",
    statement: "Consumer and resource coexist exactly for birth rates in an interval.",
    verdict: "reproduced",
    finding:
      "R0 rises with the resource, so it passes 1 once or never. The interval is that of our uniform-mortality example.",
    async measure(lab) {
      const analyze = async (b: number): Promise<Record<string, number>> =>
        (await lab.analyze({ example: "uniform-mortality", set: { "constants.b": b } })).summary;
      const { birthRateMin, birthRateMax } = await analyze(2);
      const near = (b: number, ...shares: number[]): Promise<Record<string, number>[]> =>
        Promise.all(shares.map((share) => analyze(b * share)));
      const [[below, justAbove], [justBelow, above]] = [
        await near(birthRateMin, 0.9999, 1.0001),
        await near(birthRateMax, 0.9999, 1.0001),
      ];
      return [
        { name: "least birth rate", value: birthRateMin, expected: 0.912852, rtol: 1e-6 },
        { name: "greatest birth rate", value: birthRateMax, expected: 8.963378, rtol: 1e-6 },
        {
          name: "equilibria just inside the ends",
          value: justAbove.coexistence + justBelow.coexistence,
          atLeast: 2,
        },
        { name: "equilibria just outside", value: below.coexistence + above.coexistence, atMost: 0 },
      ];
    },
  },
  {
    name: "extinction",
    statement: "With uniform mortality, the consumer dies out for birth rates below that interval.",
    verdict: "reproduced",
    finding:
      "With our rates and b = 0.8 the adults vanish and the resource returns to its carrying capacity.",
    async measure(lab) {
      const { summary } = await lab.run({ example: "extinction", set: { "time.end": 200 } });
      return [
        { name: "adults at t = 200", value: summary.adults, expected: 4.1e-6, rtol: 0.02 },
        { name: "resource at t = 200", value: summary.resource, expected: 10, atol: 0.005 },
      ];
    },
  },
  {
    name: "unbounded-growth",
    statement:
      "With uniform mortality, solutions are unbounded for birth rates at or above the interval's upper end.",
    verdict: "corrected",
    finding:
      "Only above it. At the end itself the resource decays exponentially, so its total benefit is finite and the adults level off. " +
      "We have only the thesis's summary of this theorem.",
    async measure(lab) {
      const adults = async (b: number | string): Promise<number[]> =>
        seriesFrom(
          await lab.run({
            example: "unbounded-growth",
            set: { "constants.b": b, time: { end: 200, save: 50 } },
          }),
          "adults",
          50,
        );
      const [above, at] = [await adults(10), await adults("2*exp(1.5)")];
      return [
        {
          name: "growth rate at b = 10",
          value: Math.log(above[3] / above[1]) / 100,
          expected: 0.0734,
          atol: 1e-4,
        },
        { name: "adults at t = 50 at the end of the interval", value: at[0], expected: 1.437, atol: 1e-3 },
        { name: "adults at t = 200 there", value: at[3], expected: 1.437, atol: 1e-3 },
      ];
    },
  },
  {
    name: "attractor-or-cycle",
    statement:
      "With uniform mortality, the coexistence equilibrium attracts every solution, or else cycles appear.",
    verdict: "reproduced",
    finding:
      "With linear intake, distant starts all reach the equilibrium. With saturating intake they do at a capacity of 4, and reach one cycle at 8. " +
      'We read the condition "g(r) = r" in our copy as linear intake: a tilde was probably lost.',
    async measure(lab) {
      const long = { "time.end": 400, "grid.age": 50 };
      const peaks: number[] = [];
      for (const initial of DISTANT_STARTS.slice(0, 2)) {
        const run = await lab.run({
          example: "saturating-consumption",
          set: { ...long, initial, "time.save": 0.1 },
        });
        const [least, most] = rangeOf(seriesFrom(run, "resource", 300));
        peaks.push(most - least);
      }
      const saturating = await distanceFromEquilibrium(lab, "saturating-consumption", {
        ...long,
        "constants.rc": 4,
      });
      // With an intake of 1/(1 + q r), cycles begin at the capacity 2 r + 1/q, where r is the steady resource.
      const saturated = async (set: Overrides): Promise<Record<string, number>> =>
        (await lab.analyze({ example: "saturating-consumption", set })).summary;
      const onset = await saturated({ "constants.rc": 2 * (await saturated({})).steadyResource + 2 });
      return [
        {
          name: "growth rate at the closed form's Hopf point",
          value: onset.growthRate,
          expected: 0,
          atol: 1e-10,
        },
        {
          name: "distance with linear intake",
          value: await distanceFromEquilibrium(lab, "uniform-mortality", long),
          atMost: 1e-12,
        },
        { name: "distance with saturating intake, capacity 4", value: saturating, atMost: 1e-12 },
        { name: "swing of the resource, capacity 8", value: peaks[0], atLeast: 1 },
        { name: "ratio of the swings from two starts", value: peaks[0] / peaks[1], expected: 1, atol: 1e-3 },
      ];
    },
  },
  {
    name: "optimal-maturation",
    statement:
      "A unique optimal maturation age exists if the birth rate somewhere exceeds the adults' extra mortality, and the growth rate that it gives can be balanced.",
    verdict: "in part",
    finding:
      "It holds for a birth rate in proportion to the age, where the optimum has a closed form. For b = exp(l) - 1 the growth rate rises " +
      "towards 1 with no maximum; the chapter that we lack may exclude such rates.",
    async measure(lab) {
      const example = "optimal-maturation";
      const { summary } = await lab.analyze({ example });
      const optimum = (Math.E * (0.5 + Math.sqrt(0.25 + 8 / Math.E))) / 4;
      const steep = { birthRate: "exp(l) - 1" };
      const rateAt = async (maturationAge: number): Promise<number> =>
        (await lab.analyze({ example, set: { ...steep, maturationAge, evolution: undefined } })).summary
          .dominantEigenvalue;
      return [
        {
          name: "optimal age for b = 2 l",
          value: summary.optimalMaturationAge,
          expected: optimum,
          rtol: 1e-10,
        },
        {
          name: "its resource",
          value: summary.optimalResource,
          expected: 1.4 / (1 / optimum - 0.1) - 1,
          rtol: 1e-10,
        },
        {
          name: "growth rate for b = exp(l) - 1 at l = 10",
          value: await rateAt(10),
          expected: 0.962,
          atol: 1e-3,
        },
        { name: "the same at l = 200", value: await rateAt(200), expected: 0.998, atol: 1e-3 },
        {
          name: "its best age up to 10",
          value: (await lab.analyze({ example, set: steep })).summary.optimalMaturationAge,
          expected: 10,
          atol: 0,
        },
      ];
    },
  },
];
