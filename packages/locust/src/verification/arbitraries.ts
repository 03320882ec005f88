import { applyOverrides, type Overrides, type ScenarioData } from "@lotka/model";
import { logReal, randomFormula, real, type Spans } from "@lotka/model/arbitraries";
import fc, { type Arbitrary } from "fast-check";
import { STAGES } from "../scenario.ts";
import type { ConstantRates } from "./modes.ts";

/** Every random scenario lies within these. */
export const SPANS = { a: [0, 2], t: [0, 1], T: [15, 35], x: [-1, 2], y: [1, 3] } as const;
type Variable = keyof typeof SPANS;

interface Options {
  /** What the rates may read. Default: everything. */
  readonly rates?: readonly Variable[];
  /** What the initial densities may read. Default: age and place. */
  readonly initial?: readonly Variable[];
  /** Default: either. */
  readonly map?: boolean;
  readonly scheme?: string;
  /** The least growth, mortality and output. Default: 0. */
  readonly least?: number;
  /** Default: true. */
  readonly rough?: boolean;
}

const orZero = (value: Arbitrary<number>): Arbitrary<number> =>
  fc.oneof({ arbitrary: fc.constant(0), weight: 1 }, { arbitrary: value, weight: 3 });

function scenarioOn(map: boolean, options: Options): Arbitrary<ScenarioData> {
  const { rates = ["a", "t", "T", "x", "y"], initial = ["a", "x", "y"], least = 0, rough = true } = options;
  const formula = (variables: readonly Variable[], min: number, max: number): Arbitrary<string> =>
    fc.subarray(variables.filter((name) => map || name !== "y")).chain((names) => {
      const spans: Spans = Object.fromEntries(names.map((name) => [name, SPANS[name]]));
      return randomFormula(spans, { min, max, rough });
    });
  const stage = {
    maxAge: real(1, 2),
    diffusion: orZero(logReal(0.001, 1)),
    growth: formula(rates, least, 2),
    mortality: formula(rates, least, 2),
    initial: formula(initial, 0.001, 3),
  };
  const output = formula(rates, least, 4);
  const cells = (min: number, max: number): Arbitrary<number> => fc.integer({ min, max });
  const exactly = <T>(model: { [K in keyof T]: Arbitrary<T[K]> }): Arbitrary<T> =>
    fc.record(model, { noNullPrototype: true });
  return exactly({
    model: fc.constant("locust"),
    scheme: options.scheme ? fc.constant(options.scheme) : fc.constantFrom("muscl", "paper"),
    domain: fc.constant({ x: [...SPANS.x], ...(map && { y: [...SPANS.y] }) }),
    grid: exactly({ age: cells(3, 14), x: cells(1, 7), ...(map && { y: cells(1, 5) }) }),
    time: exactly({ end: real(0.1, 1) }),
    temperature: formula(["t"], ...SPANS.T),
    sexRatio: real(0.1, 0.9),
    ageDiffusion: orZero(logReal(1e-4, 0.1)),
    stages: exactly({
      eggs: exactly({ ...stage, transition: output }),
      larvae: exactly({ ...stage, transition: output }),
      females: exactly({ ...stage, laying: output }),
      males: exactly(stage),
    }),
  });
}

/** Random rates with kinks and jumps, random data and a small random grid, without sources or inflows. */
function scenarios(options: Options = {}): Arbitrary<ScenarioData> {
  const shapes = options.map === undefined ? [false, true] : [options.map];
  return fc.oneof(...shapes.map((map) => scenarioOn(map, options)));
}

type StageKeys = Readonly<Record<string, string | number>>;

export const stagesOf = (scenario: ScenarioData): Record<string, StageKeys> =>
  scenario.stages as Record<string, StageKeys>;

/** The overrides that change one key in every stage. */
export function inEveryStage(
  scenario: ScenarioData,
  key: string,
  change: (value: string | number, stage: string) => string | number,
): Overrides {
  const stages = stagesOf(scenario);
  return Object.fromEntries(STAGES.map((name) => [`stages.${name}.${key}`, change(stages[name][key], name)]));
}

/** The scenario with each of the named variables replaced by a formula, in every stage. */
export function substituted(scenario: ScenarioData, formulas: Record<string, string>): ScenarioData {
  const names = new RegExp(`\\b(${Object.keys(formulas).join("|")})\\b`, "g");
  const stages = JSON.parse(JSON.stringify(scenario.stages).replace(names, (name) => `(${formulas[name]})`));
  return applyOverrides(scenario, { stages });
}

/** With no boundary layer at the maximum age, or with one from far thinner than a cell to several cells thick. */
export const constantRates: Arbitrary<ConstantRates> = fc.record({
  length: real(3, 6),
  sexRatio: real(0.3, 0.7),
  ageDiffusion: orZero(logReal(1e-3, 0.1)),
  stages: fc.array(
    fc.record({
      maxAge: real(1, 2),
      growth: real(1, 1.5),
      diffusion: real(0, 0.2),
      mortality: real(0, 0.5),
      output: real(1, 3),
    }),
    { minLength: STAGES.length, maxLength: STAGES.length },
  ),
});

export interface Case {
  readonly scenario: ScenarioData;
}

/** A scenario with a number that the property uses to change it. */
export interface SizedCase extends Case {
  readonly size: number;
}

export const cases = (options?: Options): Arbitrary<Case> =>
  scenarios(options).map((scenario) => ({ scenario }));

export const sizedCases = (size: Arbitrary<number>, options?: Options): Arbitrary<SizedCase> =>
  fc.record({ scenario: scenarios(options), size });
