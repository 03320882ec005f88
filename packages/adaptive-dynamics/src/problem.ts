import { cellEdges } from "@lotka/core-numerics/grid";
import { compile } from "@lotka/formula";
import { brief, InputError, stepCount } from "@lotka/model";
import type { Scenario } from "./scenario.ts";

export type Rate = (age: number, trait: number) => number;

/** Work done so far. */
export interface Counters {
  steps: number;
  cellUpdates: number;
  rateEvaluations: number;
  iterations: number;
}

/** A scenario's grids and compiled rates. Arrays over age and trait hold one trait's ages side by side. */
export interface Problem {
  readonly scenario: Scenario;
  readonly epsilon: number;
  readonly maxAge: number;
  readonly ageCells: number;
  readonly ageStep: number;
  /** The trait nodes: one more than the cells. */
  readonly traits: Float64Array;
  readonly traitStep: number;
  readonly mutantShare: number;
  readonly birth: Rate;
  readonly death: Rate;
  readonly counters: Counters;
}

export function compileProblem(scenario: Scenario): Problem {
  const { epsilon, domain, grid } = scenario;
  return {
    scenario,
    epsilon,
    maxAge: domain.a[1],
    ageCells: grid.age,
    ageStep: domain.a[1] / grid.age,
    traits: cellEdges(...domain.x, grid.trait),
    traitStep: traitStep(scenario),
    mutantShare: scenario.mutation.share,
    birth: compile(scenario.birth, ["a", "x"]),
    death: compile(scenario.death, ["a", "x"]),
    counters: { steps: 0, cellUpdates: 0, rateEvaluations: 0, iterations: 0 },
  };
}

function traitStep({ domain, grid }: Scenario): number {
  return (domain.x[1] - domain.x[0]) / grid.trait;
}

/** The number of equal steps that reach the end. */
export function timeSteps({ time }: Scenario): number {
  return time.step === undefined ? 200 : stepCount(time.end, time.step);
}

/** The longest mutation, in trait cells. */
export function mutationReach(scenario: Scenario): number {
  const { epsilon, mutation } = scenario;
  return mutation.share > 0 ? (epsilon * mutation.range) / traitStep(scenario) : 0;
}

/** The trait cells on one side of a node from which a mutant can come. */
export function parentCells(scenario: Scenario): number {
  return Math.min(scenario.grid.trait, Math.ceil(mutationReach(scenario) * (1 - 1e-12)));
}

export function initialExponents({ scenario, traits }: Problem): Float64Array {
  const exponent = compile(scenario.initial.exponent, ["x"]);
  return traits.map((trait) => exponent(trait));
}

export function barrenTrait(trait: number): InputError {
  return new InputError({
    key: "birth",
    message:
      `is 0 at every age for x = ${brief(trait)}, so that trait has no fitness. ` +
      "Leave it out of domain.x or, if its births fall between the ages of the grid, raise grid.age",
  });
}

export function emptyTrait(trait: number): InputError {
  return new InputError({
    key: "initial.density",
    message:
      `must be above 0 at some age up to the last birth, but is not for x = ${brief(trait)}. ` +
      "Write a factor that is narrow in x as initial.exponent",
  });
}
