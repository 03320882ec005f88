import type { Output } from "@lotka/model";
import type { Scenario } from "./scenario.ts";

type Described = Output<Scenario>;

const traitSpan = ({ domain }: Scenario): number => domain.x[1] - domain.x[0];
const perLifetime = ({ domain }: Scenario): number => 1 / domain.a[1];

function quantity(name: string, description: string, rest: Partial<Described> = {}): Described {
  return { name, description, kind: "quantity", ...rest };
}

const counter = (name: string, description: string): Described => ({ name, description, kind: "counter" });

export const outputs: readonly Described[] = [
  quantity("dominantTrait", "The trait at which the trait distribution is largest.", {
    scale: traitSpan,
    order: 3,
    bounded: true,
  }),
  quantity("meanTrait", "The mean of the trait distribution.", { scale: traitSpan }),
  quantity("traitVariance", "The variance of the trait distribution.", { order: 2 }),
  quantity("meanAge", "The mean age of the whole population."),
  quantity("logPopulation", "The natural logarithm of the population's size, which itself may overflow.", {
    scale: () => 1,
  }),
  quantity("growthRate", "The growth rate per unit of age: epsilon times the slope of logPopulation.", {
    scale: perLifetime,
    backfill: true,
  }),
  counter("steps", "Time steps and shifts of the cohorts."),
  counter("cellUpdates", "Cells of age and trait visited by the steps."),
  counter("rateEvaluations", "Values of the rates and the initial density computed."),
  counter("iterations", "Iterations of Newton's and the secant method."),
];

export const analysisOutputs: readonly Described[] = [
  quantity("fittestTrait", "The trait of the largest fitness.", { scale: traitSpan }),
  quantity("maxFitness", "Its fitness: the growth rate per unit of age, at its stable age profile.", {
    scale: perLifetime,
  }),
  quantity(
    "reproductionNumber",
    "The expected offspring of a newborn of that trait. It grows if this is above 1.",
  ),
  quantity("generationTime", "The mean age of parents at its stable age profile."),
  quantity("stableMeanAge", "The mean age at its stable age profile."),
  quantity(
    "fitnessCurvature",
    "The second derivative of the fitness there, if that is a smooth interior maximum.",
  ),
  quantity(
    "balanceVariance",
    "The trait variance at which mutation balances selection for small epsilon, if also the kernel has mean 0.",
  ),
];
