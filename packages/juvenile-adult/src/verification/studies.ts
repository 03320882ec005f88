import { errorNorms } from "@lotka/core-numerics/error-norms";
import { cellEdges } from "@lotka/core-numerics/grid";
import { integrateCells } from "@lotka/core-numerics/integrate-cells";
import type { Errors, Setup, Study } from "@lotka/harness";
import type { Overrides, RunResult } from "@lotka/model";
import { founding } from "./founding.ts";
import { knownAnswer } from "./known-answers.ts";
import { largestError, relativeErrors } from "./measure.ts";

type Level = Study["levels"][number];
type Summary = RunResult["summary"];

const cells = (...counts: number[]): Level[] =>
  counts.map((count) => ({ h: 1 / count, set: { "grid.age": count } }));
const steps = (...lengths: number[]): Level[] => lengths.map((h) => ({ h, set: { "time.step": h } }));

function totalErrors(found: Summary, exact: Summary): Errors {
  return { ...relativeErrors(found, exact), totals: largestError(found, exact) };
}

/** Errors of the density on ages from 0 to 1: of its cell means or its values at nodes, as the scheme has them. */
function densityErrors({ scheme, fields: { density } }: RunResult, exact: (age: number) => number): Errors {
  const count = density.values.length;
  const expected =
    scheme === "paper"
      ? density.axes[0].values.map((age) => exact(age))
      : integrateCells(exact, cellEdges(0, 1, count)).map((number) => number * count);
  return errorNorms(density.values, expected);
}

function manufacturedErrors(run: RunResult): Errors {
  const adults = Math.exp(0.4 * Math.sin(4));
  const exact = { juveniles: 1.5 * adults, adults, resource: 2 + Math.cos(4) };
  return {
    ...densityErrors(run, (age) => (3 * adults) / (1 + age) ** 2),
    ...totalErrors(run.summary, exact),
  };
}

/** Every rate reads every variable that it may, once the forcing is folded in. */
function forced(set: Overrides): Setup {
  return {
    example: "age-dependent-mortality",
    set: {
      consumption: { juvenile: "(1 + a)/(1 + r/2)", adult: "2/(1 + r)" },
      manufactured: {
        juveniles: "(2 + sin(t - 2*a))*exp(-a)",
        adults: "1 + 0.3*cos(2*t)",
        resource: "2 + sin(1.5*t)",
      },
      "time.end": 2,
      ...set,
    },
  };
}

function forcedErrors(run: RunResult): Errors {
  return {
    ...densityErrors(run, (age) => (2 + Math.sin(2 - 2 * age)) * Math.exp(-age)),
    maxError: run.summary.maxError,
  };
}

function differences(coarse: RunResult, fine: RunResult): Errors {
  const [few, many] = [coarse.fields.density.values, fine.fields.density.values];
  const stride = (many.length - 1) / (few.length - 1);
  return {
    ...errorNorms(
      few,
      few.map((_, j) => many[stride * j]),
    ),
    ...totalErrors(coarse.summary, fine.summary),
  };
}

const FOUNDERS = founding({
  maturationAge: 1,
  birthRate: 2,
  juvenileMortality: 0.5,
  adultMortality: 1,
  resourceRate: 1,
});
const NO_JUVENILES = knownAnswer("example-1-no-juveniles");
const characteristics = {
  scheme: "characteristics",
  axes: ["age"],
  order: 2,
  levels: cells(25, 50, 100, 200),
};
const paper = { ...characteristics, scheme: "paper" };

export const studies: readonly Study[] = [
  {
    ...characteristics,
    name: "characteristics-manufactured",
    description: "A smooth solution whose forcing is written out in the rates. The step is the age cell.",
    setup: { example: "manufactured" },
    errors: manufacturedErrors,
    decides: "max",
    bound: 6e-6,
  },
  {
    ...characteristics,
    name: "characteristics-forced",
    description:
      "A travelling wave with derived forcing: births vary in time, and consumption with age and resource.",
    setup: forced({}),
    errors: forcedErrors,
    decides: "maxError",
    bound: 2e-5,
  },
  {
    ...characteristics,
    name: "characteristics-stiff",
    description:
      "The same wave with a resource that relaxes hundreds of times within a step, so that every step is implicit.",
    setup: forced({ resourceGrowth: "1e6*(1 - r/10)" }),
    errors: forcedErrors,
    decides: "maxError",
    bound: 2e-5,
  },
  {
    ...characteristics,
    name: "characteristics-stiff-grazing",
    description:
      "The grazing is as fast as that resource, whose level so follows the consumers within each step.",
    setup: forced({
      resourceGrowth: "1e6*(1 - r)",
      consumption: { juvenile: "1e5*(1 + a)", adult: 2e5 },
    }),
    errors: forcedErrors,
    decides: "maxError",
    bound: 2e-5,
  },
  {
    ...characteristics,
    name: "characteristics-jump",
    description:
      "Adults alone found a population. The density jumps along a = t, and is compared with its closed form.",
    setup: { example: "founding-adults", set: { "time.end": 0.6 } },
    errors: (run) => densityErrors(run, (age) => FOUNDERS.density(age, 0.6)),
    decides: "max",
    bound: 2e-6,
  },
  {
    ...characteristics,
    name: "characteristics-after-jump",
    description:
      "Example 1 started without juveniles, five generations after the jump, against its delay equation.",
    setup: NO_JUVENILES.setup,
    errors: (run) => totalErrors(run.summary, NO_JUVENILES.exact),
    decides: "totals",
    bound: 7e-6,
  },
  {
    ...characteristics,
    name: "characteristics-rough-rates",
    description:
      "Mortality and consumption jump at an age, and breeding stops at a time, that no grid holds.",
    setup: {
      example: "uniform-mortality",
      set: {
        birthRate: "t < 4/3 ? 3 : 0.5",
        juvenileMortality: "(a < 1/3 ? 3 : 0.5)/(1 + r)",
        "consumption.juvenile": "a < 2/3 ? 0.2 : 1",
        "time.end": 3,
      },
    },
    levels: cells(16, 64, 256, 1024),
    differences: (coarse, fine) => totalErrors(coarse.summary, fine.summary),
    decides: "totals",
    bound: 3e-6,
  },
  {
    ...paper,
    name: "paper-manufactured",
    description:
      "The smooth solution, with the step equal to the age cell. The one-sided last row costs no order.",
    setup: { example: "manufactured", set: { scheme: "paper" } },
    errors: manufacturedErrors,
    decides: "max",
    bound: 2e-5,
  },
  {
    ...paper,
    name: "paper-forced",
    description:
      "The travelling wave, which needs the slopes of both consumption rates and a birth rate that varies.",
    setup: forced({ scheme: "paper" }),
    errors: forcedErrors,
    decides: "maxError",
    bound: 7e-5,
  },
  {
    ...paper,
    name: "paper-time",
    description: "The step alone is refined, on 200 age cells.",
    axes: ["time"],
    setup: forced({ scheme: "paper", "grid.age": 200 }),
    levels: steps(0.04, 0.02, 0.01, 0.005, 0.0025),
    differences,
    decides: "L2",
    bound: 6e-6,
  },
  {
    ...paper,
    name: "paper-age",
    description: "The age grid alone is refined, with a step of 0.002.",
    setup: { example: "manufactured", set: { scheme: "paper", "time.step": 0.002 } },
    levels: cells(25, 50, 100, 200, 400),
    differences,
    decides: "L2",
    bound: 9e-6,
  },
];
