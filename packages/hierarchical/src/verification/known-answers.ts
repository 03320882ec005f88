import type { KnownAnswer } from "@lotka/harness";
import type { Overrides } from "@lotka/model";
import { randomFormula, real } from "@lotka/model/arbitraries";
import fc, { type Arbitrary } from "fast-check";
import { atTime, resolution } from "./measure.ts";
import * as problems from "./problems.ts";

type NamedAnswer = KnownAnswer & { readonly name: string };

function ofExample(example: string, exact: KnownAnswer["exact"], accuracy?: number): NamedAnswer {
  return { name: example, setup: { example }, exact, accuracy };
}

function ofProblem(
  name: string,
  { data, solution }: problems.Solved,
  end: number,
  set?: Overrides,
): NamedAnswer {
  return { name, setup: { data, set: { "time.end": end, ...set } }, exact: atTime(solution, end) };
}

const decay = Math.exp(-2);
const weighted = {
  population: decay,
  meanSize: 1 / 3,
  competition: decay / 3,
  births: (2 * decay) / (1 + decay / 3),
};
const academic = { population: (1 + Math.sqrt(1 + 4 * Math.exp(20))) / (2 * Math.exp(20)) };

export const knownAnswers: readonly NamedAnswer[] = [
  ofExample("academic", academic),
  ofExample("academic-tables", academic),
  ofExample("manufactured-weight", weighted),
  {
    name: "manufactured-weight-paper",
    setup: { example: "manufactured-weight", set: { scheme: "paper" } },
    exact: weighted,
  },
  ofExample("contest-logistic", atTime(problems.contestLogistic, 4)),
  ofExample("shared-environment", atTime(problems.sharedEnvironment, 8)),
  ofExample("shock", { meanSize: problems.shockMeanSize(3) }),
  // The mean size is a quadrature over the characteristics, which have a closed form.
  ofExample("forest", { population: 393.75 - 351.90625 / Math.E, meanSize: 47.86297539 }, 1e-9),
  ofProblem("winter", problems.winter, 3),
  ofProblem("outflow", problems.outflow, 2),
  ofProblem("six-decades", problems.sixDecades, 4),
  ofProblem("pulled-apart", problems.pulledApart, 2),
  ofProblem("maturation", problems.maturation(), 3, resolution(50, 30)),
];

const run = fc.record({ end: real(1, 8), cells: fc.integer({ min: 16, max: 48 }) });

const withMoments = fc
  .tuple(
    fc.record({ speed: real(0.3, 2), mortality: real(0, 1), fertility: real(0, 1), inflow: real(0, 2) }),
    run,
  )
  .map(([rates, { end, cells }]) => ofProblem("", problems.moments(rates), end, { "grid.x": cells }));

/** Mortality rises with B or with E, and the total is logistic whatever the growth. */
const withLogisticTotal = fc
  .tuple(randomFormula({ x: [0, 1], t: [0, 8] }, { min: 0.2, max: 1.5 }), real(0.5, 1.5), fc.boolean(), run)
  .map(([speed, birth, shared, { end, cells }]): KnownAnswer => {
    const population = problems.logistic(0.5, birth - 0.25, 0.25, end);
    const set = {
      growth: `(1 - x)*(${speed})/(1 + B)`,
      mortality: shared ? "0.25 + 0.25*E" : "0.25 + 0.5*B",
      fertility: birth,
      grid: { x: cells },
      time: { end },
    };
    return { setup: { example: "contest-logistic", set }, exact: { population } };
  });

export const randomAnswers: Arbitrary<KnownAnswer> = fc.oneof(withMoments, withLogisticTotal);
