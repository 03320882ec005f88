import { constant, substitute } from "@lotka/formula";
import { Formula } from "@lotka/model";
import { rangesOf } from "./grid.ts";
import { deriveForcing } from "./manufactured.ts";
import { factorise, type Factored } from "./rates/factorise.ts";
import { FEMALES, STAGES, type Scenario, type StageName } from "./scenario.ts";

export interface SpaceAxis {
  readonly from: number;
  readonly to: number;
  readonly cells: number;
  readonly width: number;
}

/** `output` is the rate of hatching, fledging or laying. */
const RATES = ["growth", "mortality", "output", "source", "inflow"] as const;
export type RateName = (typeof RATES)[number];

export interface Stage {
  readonly name: StageName;
  readonly maxAge: number;
  readonly diffusion: number;
  /** Of an age cell. */
  readonly width: number;
  /** Diffusion over the squared cell width: the rate of moving to one neighbour. 0 where there is none. */
  readonly hopX: number;
  readonly hopY: number;
  /** Whether its output leaves the stage. Laying costs a female nothing. */
  readonly transitions: boolean;
  readonly rates: Readonly<Record<RateName, Factored>>;
  readonly initial: Factored;
  /** The manufactured density. */
  readonly exact?: Formula;
}

/** A scenario as the solvers see it. It holds nothing of the size of the grid. A line is a map of one row. */
export interface Problem {
  readonly ages: number;
  readonly x: SpaceAxis;
  readonly y: SpaceAxis;
  readonly isMap: boolean;
  readonly places: number;
  /** Over all four stages. */
  readonly cells: number;
  readonly end: number;
  readonly sexRatio: number;
  readonly ageDiffusion: number;
  readonly stages: readonly Stage[];
  readonly temperature: Formula;
}

/** A problem without its cells. */
interface Continuous extends Omit<Problem, "ages" | "x" | "y" | "places" | "cells" | "stages"> {
  readonly x: Pick<SpaceAxis, "from" | "to">;
  readonly y: Pick<SpaceAxis, "from" | "to">;
  readonly stages: readonly Omit<Stage, "width" | "hopX" | "hopY">[];
}

/** The same problem with other numbers of cells. */
export function regrid(problem: Continuous, grid: { ages: number; x: number; y: number }): Problem {
  const [x, y] = (["x", "y"] as const).map((name) => {
    const { from, to } = problem[name];
    return { from, to, cells: grid[name], width: (to - from) / grid[name] };
  });
  const stages = problem.stages.map((stage) => {
    const hop = ({ cells, width }: SpaceAxis): number => (cells > 1 ? stage.diffusion / width / width : 0);
    return { ...stage, width: stage.maxAge / grid.ages, hopX: hop(x), hopY: hop(y) };
  });
  const places = x.cells * y.cells;
  return { ...problem, ages: grid.ages, x, y, places, cells: stages.length * grid.ages * places, stages };
}

function build(scenario: Scenario): Problem {
  const { domain, grid, time, temperature, manufactured, sexRatio, ageDiffusion } = scenario;
  const [x, y] = [domain.x, domain.y ?? [0, 1]].map(([from, to]) => ({ from, to }));
  const forcing = manufactured && deriveForcing(scenario, manufactured);
  const { eggs, larvae, females } = scenario.stages;
  const outputs = [eggs.transition, larvae.transition, females.laying, new Formula(constant(0))];
  const known = temperature.reads("t") ? undefined : { T: temperature.tree };

  const stages = STAGES.map((name, j) => {
    const given = { ...scenario.stages[name], output: outputs[j], ...forcing?.[j] };
    const { maxAge, diffusion, initial, exact } = given;
    const ranges = rangesOf({ x, y, end: time.end }, given);
    const factored = (formula: Formula): Factored =>
      factorise(known ? formula.withTree(substitute(formula.tree, known)) : formula, ranges);
    const rates = mapRates((rate) => factored(given[rate]));
    return { name, maxAge, diffusion, transitions: j < FEMALES, rates, initial: factored(initial), exact };
  });
  const continuous = {
    x,
    y,
    isMap: domain.y !== undefined,
    end: time.end,
    sexRatio,
    ageDiffusion,
    stages,
    temperature,
  };
  return regrid(continuous, { ages: grid.age, x: grid.x, y: grid.y ?? 1 });
}

export function mapRates<T>(valueOf: (rate: RateName) => T): Record<RateName, T> {
  return Object.fromEntries(RATES.map((rate) => [rate, valueOf(rate)])) as Record<RateName, T>;
}

const built = new WeakMap<Scenario, Problem>();

export function problemOf(scenario: Scenario): Problem {
  const problem = built.get(scenario) ?? build(scenario);
  built.set(scenario, problem);
  return problem;
}
