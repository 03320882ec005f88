import type { KnownAnswer } from "@lotka/harness";
import type { Overrides } from "@lotka/model";
import { logReal, real } from "@lotka/model/arbitraries";
import fc, { type Arbitrary } from "fast-check";
import { generationsScenario, sumGenerations } from "./exact/generations.ts";
import { landscapeScenario, landscapeSelection } from "./exact/landscape.ts";
import { settled } from "./exact/selection.ts";

type NamedAnswer = KnownAnswer & { readonly name: string };

const OUTPUTS = ["dominantTrait", "meanTrait", "traitVariance", "meanAge", "logPopulation", "growthRate"];

function known(
  name: string,
  example: string,
  set: Overrides,
  values: number[],
  accuracy: number,
): NamedAnswer {
  const exact = Object.fromEntries(values.map((value, i) => [OUTPUTS[i], value]));
  return { name, setup: { example, set }, exact, accuracy };
}

const SETTLED = [2.12722843, 2.144996764, 0.02049331174, 1.541990647, -100.4395447, -0.9915227425];
const EARLY = [1.948114393, 2.059035083, 0.1706417594, 1.509578876, -10.52194653, -1.032244212];
const SHARP = [2.152157297, 2.153047384, 0.001005467421, 1.544489578, -1976.265127, -0.9867362439];
const MUTATING = [2.166930306, 2.174931754, 0.02839678848, 1.556025941, -199.9101487, -0.993178548];
const FISHED = [4.659302069, 4.688524086, 0.2331116745, 3.013926995, -32.40635086, -0.1539579521];

/**
 * From the closed form without mutation (accurate to 1e-7), or from an independent solver that follows
 * characteristics on a resolved trait mesh, with Richardson extrapolation (1e-6).
 */
export const knownAnswers: readonly NamedAnswer[] = [
  known("concentration", "concentration", {}, SETTLED, 1e-7),
  known("concentration-early", "concentration", { "time.end": 1 }, EARLY, 1e-6),
  known("sharp-peak-fitted", "sharp-peak", { scheme: "fitted", "grid.trait": 50 }, SHARP, 1e-7),
  known("sharp-peak-paper", "sharp-peak", {}, SHARP, 1e-7),
  known("grid-accuracy", "grid-accuracy", {}, EARLY, 1e-6),
  known("grid-accuracy-direct", "grid-accuracy", { scheme: "direct", "grid.age": 100 }, EARLY, 1e-6),
  known("mutation-effect", "mutation-effect", {}, MUTATING, 1e-6),
  known("mutation-coarse", "mutation-coarse", { "grid.trait": 60 }, MUTATING, 1e-6),
  known("age-at-maturity", "age-at-maturity", {}, FISHED, 1e-6),
];

const randomGrid = fc.record({
  age: fc.integer({ min: 40, max: 90 }),
  trait: fc.integer({ min: 16, max: 50 }),
});

const randomGenerations = fc
  .record({
    epsilon: logReal(1e-4, 0.2),
    end: real(0.5, 3),
    beta: real(1, 3),
    mu: real(0, 2),
    c: real(0.2, 1),
    drift: real(-0.1, 0.1),
    sigma: real(0.2, 0.5),
    start: real(0, 0.8),
    width: real(0.2, 0.6),
  })
  .map((model) => ({ data: generationsScenario(model), solve: () => sumGenerations(model) }));

const randomLandscapes = fc
  .tuple(
    fc.record({
      tilt: real(-0.5, 0.5),
      bend: real(0.3, 1),
      ageing: real(-0.5, 0.8),
      youth: real(0, 2),
      start: real(-1, 1),
    }),
    fc.record({ epsilon: logReal(1e-6, 0.02), end: real(1, 4) }),
  )
  .map(([landscape, times]) => ({
    data: landscapeScenario(landscape, times),
    solve: () => settled(landscapeSelection(landscape), times).moments,
  }));

export const randomAnswers: Arbitrary<KnownAnswer> = fc
  .tuple(
    fc.oneof(randomGenerations, randomLandscapes),
    randomGrid,
    fc.constantFrom("fitted", "fitted", "paper"),
  )
  .map(([{ data, solve }, grid, scheme]) => ({
    setup: { data, set: { scheme, grid: { ...grid }, "time.step": 0.05 } },
    // Many problems are drawn only to be passed over.
    get exact() {
      return solve();
    },
    accuracy: 1e-7,
  }));
