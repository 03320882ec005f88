import type { Claim, Lab, Measurement } from "@lotka/harness";
import { SolverError } from "@lotka/model";
import { largestSize } from "@lotka/model/measure";

/** (x/51)^16 is logistic with rate 112 along a characteristic, which gives the age at each size. */
export function steadyForest(x: number): number {
  const odds = (size: number): number => 1 / ((51 / size) ** 16 - 1);
  const age = Math.log(odds(x) / odds(1)) / 112;
  return (39.375 * Math.exp(-age / 10)) / (7 * x * (1 - (x / 51) ** 16));
}

async function total(lab: Lab, nodes: string, steps: number): Promise<number> {
  return (await lab.run({ example: "forest-figure2", set: { nodes, "time.step": 1 / steps } })).summary
    .population;
}

export const forestClaims: readonly Claim[] = [
  {
    name: "forest-density",
    statement: "By t = 10 the density of the forest has reached its steady state (Figure 2).",
    verdict: "reproduced",
    finding:
      "It has, away from the largest size. Our copy lacks the figure, so we compare with the closed form.",
    async measure(lab) {
      const { axes, values } = (await lab.run({ example: "forest-figure2" })).fields.density;
      const errorBelow = (size: number): number =>
        largestSize(axes[0].values.map((x, j) => (x < size ? values[j] / steadyForest(x) - 1 : 0)));
      return [
        { name: "relative error below size 45", value: errorBelow(45), atMost: 1.3e-3 },
        { name: "relative error below size 50.5", value: errorBelow(50.5), atMost: 0.05 },
      ];
    },
  },
  {
    name: "forest-total",
    statement: "The total population of the forest levels off, which shows the steady state (Figure 2).",
    verdict: "corrected",
    finding:
      "At t = 10 the true total is 264.29, two thirds of its steady 393.75. The scheme levels off at 24.00 because " +
      "nine trees in ten stand in a layer at the largest size that it drops. We derived the inflow from its condition.",
    async measure(lab) {
      const [paper, cohort] = [
        await lab.run({ example: "forest-figure2" }),
        await lab.run({ example: "forest" }),
      ];
      const { steadyPopulation } = (await lab.analyze({ example: "forest" })).summary;
      return [
        { name: "total by paper", value: paper.summary.population, expected: 24, atol: 0.01 },
        {
          name: "total by cohort",
          value: cohort.summary.population,
          expected: 393.75 - 351.90625 / Math.E,
          rtol: 1e-7,
        },
        { name: "steady total", value: steadyPopulation, expected: 393.75, rtol: 1e-8 },
      ];
    },
  },
  {
    name: "forest-strategies",
    statement:
      "In the forest a constant number of nodes needs a step below 1/1024, and keeping all of them fails.",
    verdict: "in part",
    finding:
      "With a constant number our runs finish at every step, but the total settles only from 1/1024 on. Keeping all " +
      "nodes ends in overflow.",
    async measure(lab) {
      const found: Measurement[] = [];
      for (const [i, expected] of [48.1, 31.0, 23.8, 23.6].entries()) {
        const steps = 256 * 2 ** i;
        found.push({
          name: `total at k = 1/${steps}`,
          value: await total(lab, "constant", steps),
          expected,
          rtol: 0.03,
        });
      }
      const stops = await total(lab, "all", 256).then(
        () => 0,
        (error: unknown) => Number(error instanceof SolverError),
      );
      return [...found, { name: "runs with all nodes that stop", value: stops, atLeast: 1 }];
    },
  },
];
