import type { Claim, Lab, Measurement, Setup } from "@lotka/harness";
import fc from "fast-check";
import { localScenario, randomLocalRates, type LocalRates } from "../arbitraries.ts";

const MODELS = fc.sample(randomLocalRates, { seed: 1, numRuns: 100 });

async function growthRate(lab: Lab, setup: Setup): Promise<number> {
  return (await lab.analyze(setup)).summary.growthRate;
}

function growthRates(lab: Lab, models: readonly LocalRates[]): Promise<number[]> {
  return Promise.all(models.map((rates) => growthRate(lab, { data: localScenario(rates) })));
}

async function unstableModels(lab: Lab): Promise<LocalRates[]> {
  const rates = await growthRates(lab, MODELS);
  return MODELS.filter((_, i) => rates[i] > 0);
}

async function allStable(lab: Lab, name: string, models: readonly LocalRates[]): Promise<Measurement> {
  return { name, value: Math.max(...(await growthRates(lab, models))), atMost: -1e-12 };
}

export const stabilityClaims: readonly Claim[] = [
  {
    name: "equal-slopes",
    statement: "The equilibrium is stable when both death rates have the same slope in the resource there.",
    verdict: "reproduced",
    finding: "It is in each of 100 random models of ours with linear intake.",
    measure: async (lab) => [
      await allStable(
        lab,
        "largest growth rate",
        MODELS.map((rates) => ({ ...rates, adultSlope: rates.juvenileSlope })),
      ),
    ],
  },
  {
    name: "unlike-stages",
    statement: "Instability needs juveniles and adults to answer the resource differently.",
    verdict: "reproduced",
    finding:
      "In each unstable one of 100 random models, the slopes of the two death rates differ by a factor of 2 or more.",
    async measure(lab) {
      const unstable = await unstableModels(lab);
      const ratios = unstable.map(({ juvenileSlope, adultSlope }) =>
        Math.max(juvenileSlope / adultSlope, adultSlope / juvenileSlope),
      );
      return [
        { name: "unstable models", value: unstable.length, atLeast: 3 },
        { name: "least ratio of the slopes", value: Math.min(...ratios), atLeast: 2 },
      ];
    },
  },
  {
    name: "stabilising-limits",
    statement:
      "The equilibrium is stable for strong self-limitation of the resource, for few adults, and for a small adult death rate with a small slope.",
    verdict: "reproduced",
    finding: "Each of the three changes alone makes every one of those unstable models stable.",
    async measure(lab) {
      const unstable = await unstableModels(lab);
      const changed = (change: Partial<LocalRates>): LocalRates[] =>
        unstable.map((rates) => ({ ...rates, ...change }));
      return [
        await allStable(lab, "largest growth rate with alpha = 200", changed({ damping: 200 })),
        await allStable(lab, "with a resource growth of 0.001", changed({ growth: 0.001 })),
        await allStable(
          lab,
          "with an adult death rate and slope of 0.01",
          changed({ adultMortality: 0.01, adultSlope: 0.01 }),
        ),
      ];
    },
  },
  {
    name: "age-dependence",
    statement: "A small age-dependent change of the juveniles' death rate keeps the equilibrium stable.",
    verdict: "reproduced",
    finding: "With our rates, even a large one does.",
    measure: (lab) =>
      Promise.all(
        [
          [0, -0.1806],
          [0.1, -0.1821],
          [2, -0.2081],
        ].map(async ([size, expected]) => ({
          name: `growth rate for a change of size ${size}`,
          value: await growthRate(lab, {
            example: "age-dependent-mortality",
            set: { "constants.eps": size },
          }),
          expected,
          atol: 1e-4,
        })),
      ),
  },
];
