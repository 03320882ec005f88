import type { ScenarioData } from "@lotka/model";
import { randomFormula, real, type Spans } from "@lotka/model/arbitraries";
import fc, { type Arbitrary } from "fast-check";

export interface RandomRun extends ScenarioData {
  readonly maxAge: number;
  readonly competition: string;
  readonly aquatic: Readonly<Record<"mortality" | "emergence" | "growth" | "capacity" | "initial", string>>;
  readonly females: Readonly<Record<"mortality" | "fecundity" | "initial", string>>;
  readonly males: Readonly<Record<"mortality" | "weight" | "initial", string>>;
  readonly grid: { readonly age: number };
  readonly time: { readonly end: number };
}

export interface Traits {
  /** Rates that jump or vanish, and are far too fast for the grid. There may then be no steady state. */
  readonly harsh?: boolean;
  /** The mortality does not read p, nor the fecundity m. */
  readonly linear?: boolean;
  /** Growth, capacity and competition do not read t. */
  readonly constant?: boolean;
  readonly cells?: readonly [least: number, most: number];
}

const [a, t, p, m] = [3, 4, 10, 4].map((to) => [0, to] as const);

export function record<T>(fields: { [K in keyof T]: Arbitrary<T[K]> }): Arbitrary<T> {
  return fc.record(fields, { noNullPrototype: true });
}

/** Scenarios without a control. Unless harsh, they have a positive steady state under any effort up to 1. */
export function randomRuns({ harsh, linear, constant, cells = [30, 60] }: Traits = {}): Arbitrary<RandomRun> {
  const rate = (spans: Spans, min: number, max: number): Arbitrary<string> =>
    randomFormula(spans, harsh ? { max: 10 * max, rough: true } : { min, max });
  const withTotal = (total: Spans, min: number, max: number): Arbitrary<string> =>
    linear ? rate({ a }, min, max) : fc.oneof(rate({ a }, min, max), rate({ a, ...total }, min, max));
  const time: Spans = constant ? {} : { t };
  const [mortality, initial] = [rate({ a }, 0.2, 1.5), rate({ a }, 0.2, 2)];
  return record({
    model: fc.constant("mosquito-control"),
    maxAge: real(2, 3),
    sexRatio: real(0.3, 0.7),
    competition: rate(time, 0.1, 0.5),
    aquatic: record({
      mortality: withTotal({ p }, 0.2, 1.5),
      emergence: rate({ a }, 0.5, 1.5),
      growth: rate(time, 2.5, 4),
      capacity: randomFormula(time, { min: 1, max: 3, rough: harsh }),
      initial,
    }),
    females: record({ mortality, fecundity: withTotal({ m }, 6, 12), initial }),
    males: record({ mortality, weight: rate({ a }, 0.2, 2), initial }),
    grid: record({ age: fc.integer({ min: cells[0], max: cells[1] }) }),
    time: record({ end: real(0.5, 4) }),
  });
}

/** A control with bounds that are often reached. Without a steady state, take only the first two laws. */
export function randomControls(
  laws: readonly string[] = ["schedule", "linearize", "stabilize", "track"],
  rough: boolean = false,
): Arbitrary<{ law: string; effort: string; target: string; gain: number; min: number; max: number }> {
  return record({
    law: fc.constantFrom(...laws),
    effort: randomFormula({ t }, { rough }),
    target: randomFormula({ t }, { min: 0.5, max: 10, rough }),
    gain: real(0.2, 5),
    min: real(-0.5, 0.4),
    max: real(0.5, 8),
  });
}

/** Each form, with each scheme that solves it. */
export const FORMS = [
  { form: "full", scheme: "cohort" },
  { form: "reduced", scheme: "cohort" },
  { form: "reduced", scheme: "paper" },
];

/** Scenarios with these keys added. */
export function withKeys<Keys extends object>(
  runs: Arbitrary<RandomRun>,
  keys: Arbitrary<Keys>,
): Arbitrary<RandomRun & Keys> {
  return fc.tuple(runs, keys).map(([run, added]) => ({ ...run, ...added }));
}

/** Scenarios in any form, scheme and law that go together. */
export function controlledRuns(
  traits: Traits = {},
): Arbitrary<RandomRun & { control: { target: string; min: number; max: number } }> {
  const keys = fc
    .tuple(fc.constantFrom(...FORMS), randomControls())
    .filter(([{ scheme }, { law }]) => scheme !== "paper" || law !== "linearize")
    .map(([form, control]) => ({ ...form, control }));
  return withKeys(randomRuns(traits), keys);
}
