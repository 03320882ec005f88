import type { KnownAnswer } from "@lotka/harness";
import type { Overrides } from "@lotka/model";
import { real } from "@lotka/model/arbitraries";
import fc, { type Arbitrary } from "fast-check";
import { founding, foundingScenario } from "./founding.ts";

export type NamedAnswer = KnownAnswer & { readonly name: string };

const FINE = { scheme: "characteristics", "grid.age": 400, "time.end": 20 };

function known(
  example: string,
  [juveniles, adults, ...rest]: number[],
  set: Overrides = {},
  name: string = example,
): NamedAnswer {
  const exact = {
    juveniles,
    adults,
    consumers: juveniles + adults,
    ...(rest.length > 0 && { resource: rest[0] }),
  };
  return { name, setup: { example, set }, exact, accuracy: 1e-9 };
}

/**
 * Juveniles, adults and resource at the end, from closed forms or from independent solvers: the equivalent delay
 * equation by the method of steps, or the extrapolated trapezoidal rule along characteristics.
 */
export const knownAnswers: readonly NamedAnswer[] = [
  known("example-1", [2.665635203, 1.7424785725, 0.7808037191], { "time.end": 6 }),
  known("example-2", [4.2890385188, 0.45506675965, 1.4844172669], { "time.end": 6 }),
  known(
    "example-1",
    [2.8952608622, 2.0068181061, 1.4903915701],
    { "time.end": 5, "initial.juveniles": 0 },
    "example-1-no-juveniles",
  ),
  known(
    "example-1",
    [2.9946413176, 2.0230430252, 1.1095607716],
    { "time.end": 5.0137, "initial.juveniles": "0.5*exp(-a)" },
    "example-1-between-steps",
  ),
  known("figure-6-26", [6.424606677, 0.53683805697, 0.12771983799], FINE),
  known("figure-6-28", [2.5769992236, 1.755701178, 1.2577256472], FINE),
  known("figure-6-30", [2.6712137052, 1.7920362655, 1.0505451713], FINE),
  known("figure-6-32", [1.7397519674, 1.3340558428, 0.13241078606], FINE),
  known("figure-6-34", [4.3959691643, 3.2628164078, 0.056916273454], FINE),
  known("figure-6-36", [3.0075830728, 2.4582314292, 0.79010432087], FINE),
  known("figure-6-38", [1.4724577976, 1.0161698717, 0.021684899694], FINE),
  known("figure-6-40", [3.8090535076, 0.37144305817, 1.6383379227], FINE),
  known("figure-6-42", [3.8617719144, 0.36576889355, 1.5742481877], FINE),
  known("figure-6-44", [3.8440736207, 0.42744943789, 0.10093285953], FINE),
  known("uniform-mortality", [0.98107016357, 0.6519914376, 1.7657544862]),
  known("extinction", [0.0006952496359, 0.00094637764637, 9.9915620376]),
  known("unbounded-growth", [11255.91545, 2234.2511023]),
  known("saturating-consumption", [1.134677459, 0.75407449455, 0.2580752817]),
  known("seasonal-breeding", [2.6379350552, 1.0109558545, 1.1946651316]),
  known("age-dependent-mortality", [0.96661324465, 0.64559673642, 1.8180672462]),
  known("juvenile-pulse", [0.97329974695, 0.64807346116, 1.3661257585]),
  known("water-fleas", [43.088450113, 11.549572503, 0.14695441831]),
  known("manufactured", [1.1082077935, 0.73880519565, 1.3463563791]),
  known(
    "manufactured",
    [1.1082077935, 0.73880519565, 1.3463563791],
    { scheme: "paper" },
    "manufactured-paper",
  ),
  known("founding-adults", [1.1179444586, 0.74424777747, 9.0910663759]),
];

export function knownAnswer(name: string): NamedAnswer {
  const answer = knownAnswers.find((candidate) => candidate.name === name);
  if (!answer) throw new RangeError(`There is no known answer named ${name}.`);
  return answer;
}

export const randomAnswers: Arbitrary<KnownAnswer> = fc
  .record({
    maturationAge: real(0.5, 2),
    birthRate: real(0.5, 4),
    juvenileMortality: real(0, 2),
    adultMortality: real(0.1, 2),
    resourceRate: real(0.2, 2),
    end: real(1, 6),
    cells: fc.integer({ min: 30, max: 150 }),
  })
  .map(({ end, cells, ...rates }) => {
    const { juveniles, adults, resource } = founding(rates);
    return {
      setup: { data: foundingScenario(rates), set: { "time.end": end, "grid.age": cells } },
      exact: { juveniles: juveniles(end), adults: adults(end), resource: resource(end) },
      accuracy: 1e-11,
    };
  });
