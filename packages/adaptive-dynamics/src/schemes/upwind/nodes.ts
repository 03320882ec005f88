import { cellEdges } from "@lotka/core-numerics/grid";
import { compile } from "@lotka/formula";
import { cellAxis, timeAxis, type Context, type Cost, type Resolution } from "@lotka/model";
import { barrenTrait, emptyTrait, parentCells, timeSteps, type Problem } from "../../problem.ts";
import { warnOfHiddenNiche } from "../../results/warn-of-hidden-niche.ts";
import type { Scenario } from "../../scenario.ts";
import { KERNEL_POINTS } from "./kernel-nodes.ts";

/** The data of `paper` and `direct` at the age nodes da, 2 da, ..., A of each trait. No sum includes age 0. */
export interface Nodes {
  readonly ages: Float64Array;
  /** The rates times the age step. */
  readonly births: Float64Array;
  readonly deaths: Float64Array;
  readonly initial: Float64Array;
  /** For each trait, one past the last node at which it gives birth. */
  readonly birthEnds: Int32Array;
}

export async function sampleNodes(problem: Problem, context: Context): Promise<Nodes> {
  const { scenario, traits, maxAge, ageCells, ageStep, birth, death } = problem;
  const density = compile(scenario.initial.density, ["a", "x"]);
  const ages = cellEdges(0, maxAge, ageCells).slice(1);
  const [births, deaths, initial] = [0, 1, 2].map(() => new Float64Array(traits.length * ageCells));
  const birthEnds = new Int32Array(traits.length);
  const sample = (k: number): void => {
    let firstAlive = ageCells;
    for (let j = 0, at = k * ageCells; j < ageCells; j++, at++) {
      births[at] = ageStep * birth(ages[j], traits[k]);
      deaths[at] = ageStep * death(ages[j], traits[k]);
      initial[at] = density(ages[j], traits[k]);
      if (births[at] > 0) birthEnds[k] = j + 1;
      if (initial[at] > 0) firstAlive = Math.min(firstAlive, j);
    }
    if (birthEnds[k] === 0) throw barrenTrait(traits[k]);
    if (firstAlive >= birthEnds[k]) throw emptyTrait(traits[k]);
  };
  for (let k = 0; k < traits.length; k++) {
    sample(k);
    await context.pause();
  }
  warnOfHiddenNiche(problem, context);
  problem.counters.rateEvaluations += 3 * births.length;
  return { ages, births, deaths, initial, birthEnds };
}

/** The weight of a trait node in the published total, (3.6): the last node counts in full. */
export const traitWeight = (k: number): number => (k === 0 ? 0.5 : 1);

/** Equal steps, first order in age and time. */
export function upwindResolution(scenario: Scenario, orders: { trait: number }): Resolution {
  const { grid, time } = scenario;
  const count = timeSteps(scenario);
  return {
    step: time.end / count,
    axes: [
      cellAxis({ name: "age", order: 1, count: grid.age, minimum: 1 }),
      cellAxis({ name: "trait", order: orders.trait, count: grid.trait, minimum: 3 }),
      timeAxis({ end: time.end, count, order: 1 }),
    ],
  };
}

export function upwindCost(scenario: Scenario): Cost {
  const { grid, mutation } = scenario;
  const steps = timeSteps(scenario);
  const parents = mutation.share > 0 ? KERNEL_POINTS : 0;
  const band = parentCells(scenario);
  return {
    bytes: 8 * (grid.trait + 1) * ((12 + parents) * grid.age + 3 * band + 3 * parents + 40),
    steps,
    work: (grid.trait + 1) * ((steps + 10) * grid.age * (2 + parents) + steps * band ** 2),
  };
}
