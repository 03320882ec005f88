import type { ScenarioData } from "@lotka/model";
import { logReal, randomFormula, real } from "@lotka/model/arbitraries";
import fc, { type Arbitrary } from "fast-check";

export interface RandomRun extends ScenarioData {
  readonly epsilon: number;
  readonly birth: string;
  readonly death: string;
  readonly mutation: { readonly share: number; readonly kernel: string };
  readonly initial: { readonly density: string; readonly exponent: string };
  readonly time: { readonly end: number; readonly step: number; readonly save: number };
}

const [a, x, z] = [
  [0, 2],
  [-1, 1],
  [-1, 1],
] as const;
const plain = { noNullPrototype: true };

/** A few steps on a coarse grid, of any length and for any epsilon. Rates may jump, and kernels are skewed. */
export function randomRuns({
  schemes,
  mutation,
}: {
  schemes: string[];
  mutation?: boolean;
}): Arbitrary<RandomRun> {
  const shares = [fc.constant(0), fc.oneof(real(0.05, 1), fc.constant(1))];
  return fc.record(
    {
      model: fc.constant("adaptive-dynamics"),
      scheme: fc.constantFrom(...schemes),
      epsilon: logReal(1e-6, 1),
      domain: fc.constant({ a: [...a], x: [...x] }),
      grid: fc.record(
        { age: fc.integer({ min: 12, max: 24 }), trait: fc.integer({ min: 3, max: 16 }) },
        plain,
      ),
      time: fc
        .tuple(logReal(1e-3, 10), fc.integer({ min: 1, max: 6 }))
        .map(([step, count]) => ({ end: step * count, step, save: step * count })),
      birth: randomFormula({ a, x }, { min: 0.3, max: 3, rough: true }),
      death: randomFormula({ a, x }, { max: 3, rough: true }),
      mutation: fc.record(
        {
          share: mutation === undefined ? fc.oneof(...shares) : shares[Number(mutation)],
          kernel: randomFormula({ z }, { min: 0.05, max: 2 }),
        },
        plain,
      ),
      initial: fc.record(
        {
          density: randomFormula({ a, x }, { min: 0.05, max: 2, rough: true }),
          exponent: randomFormula({ x }, { min: -0.5, max: 0.5 }),
        },
        plain,
      ),
    },
    plain,
  );
}

/** The same for `direct`, whose steps must stay below epsilon. */
export const randomDirectRuns: Arbitrary<RandomRun> = fc
  .tuple(randomRuns({ schemes: ["direct"] }), logReal(0.02, 1), real(0.02, 0.5))
  .map(([scenario, epsilon, share]) => ({
    ...scenario,
    epsilon,
    time: { end: 5 * share * epsilon, step: share * epsilon, save: 5 * share * epsilon },
  }));

export const randomRunsOfAnyScheme: Arbitrary<RandomRun> = fc.oneof(
  randomRuns({ schemes: ["fitted"] }),
  randomRuns({ schemes: ["paper"] }),
  randomDirectRuns,
);
