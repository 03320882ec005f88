import type { Lab, Setup } from "@lotka/harness";
import type { Context } from "@lotka/model";
import { compileProblem, timeSteps, type Problem } from "../problem.ts";
import type { Scenario } from "../scenario.ts";
import { Cohorts } from "../schemes/fitted/cohorts.ts";
import { Shifts } from "../schemes/fitted/shifts.ts";
import { PaperStepper } from "../schemes/paper/paper-stepper.ts";

const SHIFTS = 60;

/** For checks that step a scheme themselves, to see what a result does not hold. */
export const QUIET: Context = { warn: () => undefined, pause: () => Promise.resolve(), wantsFields: false };

export const problemOf = (lab: Lab, setup: Setup): Problem =>
  compileProblem(lab.check(setup).scenario as Scenario);

/** One trait without mutation: its density over the stable one at each step, and weights that sum to 1. */
export interface Ratios {
  readonly weights: Float64Array;
  readonly steps: Float64Array[];
}

const sum = (values: Float64Array): number => values.reduce((total, value) => total + value, 0);

function normalised(weights: Float64Array): Float64Array {
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}

export const rowOf = (values: Float64Array, k: number, { ageCells }: Problem): Float64Array =>
  values.slice(k * ageCells, (k + 1) * ageCells);

/** The eigenvector N of `paper` at the age nodes after 0, where it is 1. */
export function stableProfile(problem: Problem, { parts }: PaperStepper, k: number): Float64Array {
  const rate = problem.ageStep * parts.eigenproblem.fitness[k];
  let alive = 1;
  return rowOf(parts.nodes.deaths, k, problem).map((death) => (alive /= 1 + death + rate));
}

async function paperRatios(problem: Problem): Promise<Ratios[]> {
  const stepper = await PaperStepper.start(problem, QUIET);
  const history = [stepper.profiles.slice()];
  for (let step = 0; step < timeSteps(problem.scenario); step++) {
    stepper.advance();
    history.push(stepper.profiles.slice());
  }
  const dual = stepper.parts.eigenproblem.dual();
  return Array.from(problem.traits, (_, k) => {
    const stable = stableProfile(problem, stepper, k);
    return {
      weights: normalised(rowOf(dual, k, problem).map((value, j) => value * stable[j])),
      steps: history.map((profiles) => rowOf(profiles, k, problem).map((value, j) => value / stable[j])),
    };
  });
}

async function fittedRatios(problem: Problem): Promise<Ratios[]> {
  const cohorts = await Cohorts.of(problem, QUIET);
  // The ratios of one trait do not depend on its size, which may be too large to keep their digits.
  cohorts.initialLogTotals.fill(0);
  const shifts = new Shifts(problem, cohorts);
  const history = Array.from({ length: SHIFTS }, (_, count) => {
    if (count > 0) shifts.shift();
    const time = count * problem.ageStep;
    return { time, contents: shifts.contents(time), logTotals: shifts.logTotals.slice() };
  });
  return Array.from(problem.traits, (_, k) => {
    const logSizes = rowOf(cohorts.logSizes, k, problem);
    return {
      // A cell's size times its reproductive value is the sum of all later birth shares.
      weights: normalised(logSizes.map((_, j) => sum(cohorts.sharesOf(k).subarray(j + 1)))),
      steps: history.map(({ time, contents, logTotals }) =>
        rowOf(contents, k, problem).map(
          (share, j) => share * Math.exp(logTotals[k] - cohorts.fitness[k] * time - logSizes[j]),
        ),
      ),
    };
  });
}

export function ratiosOf(lab: Lab, setup: Setup): Promise<Ratios[]> {
  const problem = problemOf(lab, setup);
  return problem.scenario.scheme === "paper" ? paperRatios(problem) : fittedRatios(problem);
}

export const weightedMean = (weights: Float64Array, values: Float64Array): number =>
  sum(weights.map((weight, j) => weight * values[j]));

/** The largest rise of `of` in one step of any trait, over its first size. */
export function largestRise(
  traits: readonly Ratios[],
  of: (ratios: Float64Array, weights: Float64Array) => number,
): number {
  const rises = traits.flatMap(({ weights, steps }) => {
    const scale = weightedMean(weights, steps[0]);
    const values = steps.map((ratios) =>
      of(
        ratios.map((ratio) => ratio / scale),
        weights,
      ),
    );
    return values.slice(1).map((value, n) => (value - values[n]) / Math.max(1, Math.abs(values[n])));
  });
  return Math.max(...rises);
}

/** The largest relative distance of any trait's last profile from its conserved multiple of the stable one. */
export function distanceFromStable(traits: readonly Ratios[]): number {
  const distances = traits.map(({ weights, steps }) => {
    const limit = weightedMean(weights, steps[0]);
    return weightedMean(
      weights,
      steps[steps.length - 1].map((ratio) => Math.abs(ratio / limit - 1)),
    );
  });
  return Math.max(...distances);
}
