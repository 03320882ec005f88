import type { Measurement, Property } from "@lotka/harness";
import fc from "fast-check";
import { largest } from "../../results/census.ts";
import { PaperStepper } from "../../schemes/paper/paper-stepper.ts";
import { randomRuns } from "../arbitraries.ts";
import {
  distanceFromStable,
  largestRise,
  problemOf,
  QUIET,
  ratiosOf,
  rowOf,
  stableProfile,
  weightedMean,
  type Ratios,
} from "../inside.ts";

const ROUND_OFF = 1e-11;

const noRise = (name: string, traits: Ratios[], of: Parameters<typeof largestRise>[1]): Measurement => ({
  name,
  value: largestRise(traits, of),
  atMost: ROUND_OFF,
});

export const maximumPrinciple = (traits: Ratios[]): Measurement[] => [
  noRise("rise of the largest ratio", traits, largest),
  noRise("fall of the least ratio", traits, (ratios) => -Math.min(...ratios)),
];

export const conservation = (traits: Ratios[]): Measurement[] => [
  noRise("gain of reproductive value", traits, (ratios, weights) => weightedMean(weights, ratios)),
  noRise("loss of reproductive value", traits, (ratios, weights) => -weightedMean(weights, ratios)),
];

const ENTROPIES: Record<string, (ratio: number) => number> = {
  "R^2": (ratio) => ratio ** 2,
  "R ln R": (ratio) => ratio * Math.log(ratio),
  "|R - 1|": (ratio) => Math.abs(ratio - 1),
};

export const entropyDecay = (traits: Ratios[]): Measurement[] =>
  Object.entries(ENTROPIES).map(([name, entropy]) =>
    noRise(`rise of the mean of ${name}`, traits, (ratios, weights) =>
      weightedMean(weights, ratios.map(entropy)),
    ),
  );

function ofRatios(name: string, description: string, measure: (traits: Ratios[]) => Measurement[]): Property {
  return {
    name,
    description: `Without mutation, in \`fitted\` and \`paper\`, ${description}`,
    cases: fc.record({ scenario: randomRuns({ schemes: ["fitted", "paper"], mutation: false }) }),
    measure: async ({ scenario }, lab) => measure(await ratiosOf(lab, { data: scenario })),
  };
}

const paperCases = fc.record({ scenario: randomRuns({ schemes: ["paper"], mutation: false }) });

export const profileProperties: readonly Property[] = [
  ofRatios(
    "maximum-principle",
    "the ratio R of a trait's age profile to its stable one never leaves its range, so a constant R stays constant.",
    maximumPrinciple,
  ),
  ofRatios("conservation", "each trait's reproductive value grows at exactly its fitness.", conservation),
  ofRatios("entropy", "the weighted mean of a convex function of R never rises.", entropyDecay),
  {
    name: "eigenpair",
    description:
      "The eigenvector of `paper` is positive and renews itself, and its dual gives a newborn the value 1.",
    cases: paperCases,
    async measure({ scenario }, lab) {
      const problem = problemOf(lab, { data: scenario });
      const stepper = await PaperStepper.start(problem, QUIET);
      const { nodes, eigenproblem } = stepper.parts;
      const dual = eigenproblem.dual();
      const profiles = Array.from(problem.traits, (_, k) => stableProfile(problem, stepper, k));
      const worst = (of: (k: number) => number): number =>
        largest(problem.traits.map((_, k) => Math.abs(of(k) - 1)));
      return [
        {
          name: "least entry",
          value: Math.min(...profiles.flatMap((row) => [...row])),
          atLeast: Number.MIN_VALUE,
        },
        {
          name: "residual of the births",
          value: worst((k) => weightedMean(rowOf(nodes.births, k, problem), profiles[k])),
          atMost: 1e-13,
        },
        { name: "residual of the dual", value: worst((k) => dual[k * problem.ageCells]), atMost: 1e-13 },
      ];
    },
  },
  {
    name: "asymptotic-preserving",
    description:
      "One step of `paper` brings each profile within a multiple of epsilon/dt of its stable one, and max u within one of epsilon of 0.",
    cases: paperCases,
    runs: 20,
    async measure({ scenario: data }, lab) {
      const measurements: Measurement[] = [];
      for (const epsilon of [1e-3, 1e-6, 1e-9]) {
        const setup = { data, set: { epsilon, time: { end: 1, step: 1 } } };
        const stepper = await PaperStepper.start(problemOf(lab, setup), QUIET);
        stepper.advance();
        const distance = distanceFromStable(await ratiosOf(lab, setup));
        measurements.push(
          { name: `distance over epsilon ${epsilon}`, value: distance / epsilon, atMost: 4 },
          {
            name: `|max u| over epsilon ${epsilon}`,
            value: Math.abs(largest(stepper.exponents)) / epsilon,
            atMost: 8,
          },
        );
      }
      return measurements;
    },
  },
];
