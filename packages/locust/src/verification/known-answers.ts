import type { KnownAnswer } from "@lotka/harness";
import { real } from "@lotka/model/arbitraries";
import fc, { type Arbitrary } from "fast-check";
import { STAGES } from "../scenario.ts";
import { constantRates } from "./arbitraries.ts";
import { twoModes } from "./modes.ts";

export type NamedAnswer = KnownAnswer & { readonly name: string };

const totals = (...values: number[]): Record<string, number> =>
  Object.fromEntries(STAGES.map((name, j) => [name, values[j]]));

const EXACT_MODES = {
  ...totals(3.986738368, 3.59350438, 1.715931945, 0.9817099522),
  layingRate: 10.29559167,
  laid: 13.31806397,
  femaleCentroidX: 1.685309552,
  femaleSpreadX: 1.110992014,
};

const MANUFACTURED = {
  ...totals(1.558921944, 3.984278954, 7.506899988, 12.12678505),
  layingRate: 9.187845473,
  femaleCentroidX: 0.3986788164,
  femaleCentroidY: 0.4392072898,
};

/** From closed forms, or from independent spectral solvers with the given accuracy. */
export const knownAnswers: readonly NamedAnswer[] = [
  { name: "exact-modes", setup: { example: "exact-modes" }, exact: EXACT_MODES, accuracy: 1e-9 },
  {
    name: "exact-modes-paper",
    setup: { example: "exact-modes", set: { scheme: "paper" } },
    exact: EXACT_MODES,
    accuracy: 1e-9,
  },
  {
    name: "thin-layer",
    setup: { example: "thin-layer" },
    exact: { ...totals(5.021092173, 4.466781738, 2.045406974, 1.187593743), laid: 14.75822511 },
    accuracy: 1e-9,
  },
  {
    name: "manufactured",
    setup: { example: "manufactured", set: { grid: { age: 32, x: 8, y: 8 } } },
    exact: MANUFACTURED,
    accuracy: 1e-9,
  },
  {
    name: "figure-07",
    setup: { example: "figure-07" },
    exact: { larvae: 0.001507889169, females: 8.367307865e-6, femaleCentroidX: 3.276992623 },
    accuracy: 1e-4,
  },
  {
    name: "breeding-season",
    setup: { example: "breeding-season", set: { grid: { age: 48, x: 60 } } },
    exact: {
      ...totals(2959061.462, 5295529.675, 275347.9035, 275347.9035),
      layingRate: 86210.83964,
      laid: 254762070.7,
      died: 247702773.2,
      femaleCentroidX: 319.9727606,
      femaleSpreadX: 157.4438538,
    },
    accuracy: 3e-4,
  },
  {
    name: "breeding-map",
    setup: { example: "breeding-map", set: { grid: { age: 48, x: 24, y: 16 } } },
    exact: {
      ...totals(4593396.448, 42645.5067, 555686.6892, 555686.6892),
      femaleCentroidX: 258.2951192,
      femaleCentroidY: 190.9644349,
    },
    accuracy: 1e-3,
  },
];

export function knownAnswer(name: string): NamedAnswer {
  const answer = knownAnswers.find((candidate) => candidate.name === name);
  if (!answer) throw new RangeError(`There is no known answer named ${name}.`);
  return answer;
}

export const randomAnswers: Arbitrary<KnownAnswer> = fc
  .record({
    rates: constantRates,
    end: real(0.5, 2),
    scheme: fc.constantFrom("muscl", "muscl", "paper"),
    grid: fc.record({ age: fc.integer({ min: 24, max: 64 }), x: fc.integer({ min: 8, max: 20 }) }),
  })
  .map(({ rates, end, ...set }) => {
    const { data, exact } = twoModes(rates, end);
    return { setup: { data, set }, exact, accuracy: 1e-11 };
  });
