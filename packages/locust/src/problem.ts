import { compile, constant, substitute } from "@lotka/formula";
import { Formula } from "@lotka/model";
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
export const RATES = ["growth", "mortality", "output", "source", "inflow"] as const;
export type RateName = (typeof RATES)[number];

export interface Stage {
  readonly name: StageName;
  readonly maxAge: number;
  /** Of an age cell. */
  readonly width: number;
  /** Diffusion over the squared cell width: the rate of moving to one neighbour. 0 where there is none. */
  readonly hopX: number;
  readonly hopY: number;
  /** Whether its output leaves the stage. Laying costs a female nothing. */
  readonly transitions: boolean;
  readonly rates: Readonly<Record<RateName, Factored>>;
  readonly initial: Formula;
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
  temperature(time: number): number;
}

function spaceAxis([from, to]: readonly [number, number], cells: number): SpaceAxis {
  return { from, to, cells, width: (to - from) / cells };
}

function build(scenario: Scenario): Problem {
  const { domain, grid, temperature, manufactured, sexRatio, ageDiffusion } = scenario;
  const x = spaceAxis(domain.x, grid.x);
  const y = spaceAxis(domain.y ?? [0, 1], grid.y ?? 1);
  const forcing = manufactured && deriveForcing(scenario, manufactured);
  const { eggs, larvae, females } = scenario.stages;
  const outputs = [eggs.transition, larvae.transition, females.laying, new Formula(constant(0))];
  const known = temperature.reads("t") ? undefined : { T: temperature.tree };

  const stages = STAGES.map((name, j): Stage => {
    const given = { ...scenario.stages[name], output: outputs[j], ...forcing?.[j] };
    const { maxAge, diffusion, initial, exact } = given;
    const ranges = { a: [0, maxAge], t: [0, scenario.time.end], x: domain.x, y: [y.from, y.to] } as const;
    const factored = (formula: Formula): Factored =>
      factorise(known ? formula.withTree(substitute(formula.tree, known)) : formula, ranges);
    const hop = ({ cells, width }: SpaceAxis): number => (cells > 1 ? diffusion / width / width : 0);
    return {
      name,
      maxAge,
      width: maxAge / grid.age,
      hopX: hop(x),
      hopY: hop(y),
      transitions: j < FEMALES,
      rates: mapRates((rate) => factored(given[rate])),
      initial,
      exact,
    };
  });
  const places = x.cells * y.cells;
  return {
    ages: grid.age,
    x,
    y,
    isMap: domain.y !== undefined,
    places,
    cells: STAGES.length * grid.age * places,
    end: scenario.time.end,
    sexRatio,
    ageDiffusion,
    stages,
    temperature: compile(temperature, ["t"]),
  };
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
