import type { ScenarioData } from "@lotka/model";
import type { Moments } from "../../results/fields.ts";

/**
 * Every birth mutates, by a normal z of mean `drift` and deviation `sigma`. The birth rate is
 * beta exp(-c x^2/2) and the death rate is mu at all ages, so each generation is a Gaussian in x.
 */
export interface Generations {
  readonly epsilon: number;
  readonly end: number;
  readonly beta: number;
  readonly mu: number;
  readonly c: number;
  readonly drift: number;
  readonly sigma: number;
  /** The initial mean, and the initial variance over epsilon. */
  readonly start: number;
  readonly width: number;
}

export const DRIFTING: Generations = {
  ...{ epsilon: 0.1, end: 2, beta: 2, mu: 1, c: 0.5 },
  ...{ drift: 0.2, sigma: 0.4, start: 0.8, width: 0.5 },
};

const FOUNDERS_AGE = 0.25;

/** The edges and the last age are so far out that the closed form, which has none, holds to 1e-8. */
export function generationsScenario({ epsilon, end, ...constants }: Generations): ScenarioData {
  const margin = 1.5 + 6 * Math.sqrt(epsilon);
  return {
    model: "adaptive-dynamics",
    constants,
    epsilon,
    domain: { a: [0, 24 / constants.beta], x: [0.5 - margin, 0.5 + margin] },
    grid: { age: 100, trait: 60 },
    time: { end },
    birth: "beta*exp(-c*x^2/2)",
    death: "mu",
    mutation: {
      share: 1,
      kernel: "exp(-(z - drift)^2/(2*sigma^2))",
      range: Math.abs(constants.drift) + 7 * constants.sigma,
    },
    initial: {
      density: `exp(-a/${FOUNDERS_AGE})/${FOUNDERS_AGE}`,
      exponent: "-(x - start)^2/(2*width)",
    },
  };
}

/** The sum over generations g of exp(-mu s) (beta s)^g/g! times a Gaussian, at s = end/epsilon. */
export function sumGenerations(model: Generations): Omit<Moments, "dominantTrait"> {
  const { epsilon, end, beta, mu, c, drift, sigma, start, width } = model;
  const time = end / epsilon;
  let [mean, variance] = [start, epsilon * width];
  let logMass = Math.log(2 * Math.PI * variance) / 2;
  // The sums are kept relative to the largest generation so far.
  let top = logMass;
  let sums = [0, 0, 0, 0, 0];
  for (let g = 0; logMass > top - 45; g++) {
    const [kept, mass] = [Math.exp(Math.min(0, top - logMass)), Math.exp(Math.min(0, logMass - top))];
    const terms = [1, mean, variance + mean ** 2, g === 0 ? time + FOUNDERS_AGE : time / (g + 1), g];
    sums = sums.map((sum, i) => kept * sum + mass * terms[i]);
    top = Math.max(top, logMass);
    const narrowing = 1 / (1 + c * variance);
    logMass += Math.log((beta * time * Math.sqrt(narrowing)) / (g + 1)) - (c * narrowing * mean ** 2) / 2;
    mean = narrowing * mean + epsilon * drift;
    variance = narrowing * variance + (epsilon * sigma) ** 2;
  }
  const [, meanTrait, square, meanAge, generation] = sums.map((sum) => sum / sums[0]);
  return {
    meanTrait,
    traitVariance: square - meanTrait ** 2,
    meanAge,
    logPopulation: top + Math.log(sums[0]) - mu * time,
    growthRate: generation / time - mu,
  };
}
