import type { Output } from "@lotka/model";
import type { Scenario } from "./scenario.ts";

type LocustOutput = Output<Scenario>;

const quantity = (name: string, description: string): LocustOutput => ({
  name,
  description,
  kind: "quantity",
});

function position(axis: "x" | "y", where: string): LocustOutput[] {
  const suffix = axis.toUpperCase();
  return [
    {
      ...quantity(`femaleCentroid${suffix}`, `The mean ${axis} of the females, ${where}.`),
      scale: ({ domain }) => (domain[axis] ?? domain.x)[1] - (domain[axis] ?? domain.x)[0],
    },
    quantity(`femaleSpread${suffix}`, `The standard deviation of the females' ${axis}, ${where}.`),
  ];
}

export const outputs: readonly LocustOutput[] = [
  quantity("eggs", "The number of eggs: their density integrated over age and space."),
  quantity("larvae", "The number of larvae."),
  quantity("females", "The number of adult females."),
  quantity("males", "The number of adult males."),
  quantity("total", "The sum of the four stages."),
  quantity("layingRate", "Eggs laid per unit time."),
  ...position("x", "while there are any"),
  ...position("y", "on a map"),
  quantity("laid", "Eggs laid since t = 0."),
  quantity("died", "Deaths in all stages since t = 0."),
  {
    ...quantity("agedOut", "Individuals that have reached the maximum age of their stage since t = 0."),
    // Maximum ages are often chosen so that almost nobody reaches them.
    scale: (_, { died, total }) => Math.abs(died) + Math.abs(total),
  },
  {
    name: "minDensity",
    description: "The lowest density of any cell at any step so far.",
    kind: "diagnostic",
    bounded: true,
  },
  {
    name: "maxError",
    description: "The largest difference from the manufactured densities at the end.",
    kind: "diagnostic",
    summaryOnly: true,
  },
  { name: "steps", description: "Time steps taken, with each part of a cut step as one.", kind: "counter" },
  { name: "cellUpdates", description: "Evaluations of a cell's rate of change.", kind: "counter" },
];

export const analysisOutputs: readonly LocustOutput[] = [
  quantity("reproductionNumber", "Eggs per egg over one generation. The population grows if it exceeds 1."),
  quantity("growthRate", "The long-run rate of exponential growth. Left out if nothing reproduces."),
  {
    name: "paperStepBound",
    description:
      "The longest step with which the paper scheme keeps every density non-negative on this grid.",
    kind: "diagnostic",
  },
  {
    name: "publishedStepBound",
    description: "The step that bound (3.9) of the paper allows on this grid. It can be too long.",
    kind: "diagnostic",
  },
];
