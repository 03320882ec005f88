import type { Property } from "@lotka/harness";
import type { BaseScenario } from "@lotka/model";
import { real } from "@lotka/model/arbitraries";
import fc from "fast-check";
import { randomRuns, type RandomRun } from "../arbitraries.ts";

export const analysisAgrees: Property<BaseScenario, { scenario: RandomRun; summit: number }> = {
  name: "analysis-agrees",
  description:
    "Without mutation a long run ends at the fittest trait, with its fitness and stable mean age. Raising births by a small share adds that share over the generation time to the fitness.",
  cases: fc.record({
    scenario: randomRuns({ schemes: ["fitted"], mutation: false }),
    summit: real(-0.5, 0.5),
  }),
  runs: 4,
  async measure({ scenario, summit }, lab) {
    // The trait enters through one smooth summit, so that the run can resolve it.
    const atCentre = (formula: string): string => formula.replace(/\bx\b/g, "0");
    const data = {
      ...scenario,
      birth: atCentre(scenario.birth),
      death: `${atCentre(scenario.death)} + (x - ${summit})^2`,
      epsilon: 1e-3,
      time: { end: 1e6, save: 1e6 },
    };
    const { summary } = await lab.run({ data, set: { grid: { age: 100, trait: 8 } } });
    const { summary: found } = await lab.analyze({ data });
    const fertile = await lab.analyze({ data, set: { birth: `exp(1e-4)*(${data.birth})` } });
    const gain = fertile.summary.maxFitness - found.maxFitness;
    return [
      {
        name: "error of the trait",
        value: summary.dominantTrait - found.fittestTrait,
        expected: 0,
        atol: 1e-4,
      },
      { name: "error of the fitness", value: summary.growthRate - found.maxFitness, expected: 0, atol: 1e-6 },
      {
        name: "error of the mean age",
        value: summary.meanAge - found.stableMeanAge,
        expected: 0,
        atol: 1e-6,
      },
      { name: "gain times generation time", value: gain * found.generationTime, expected: 1e-4, rtol: 1e-3 },
    ];
  },
};
