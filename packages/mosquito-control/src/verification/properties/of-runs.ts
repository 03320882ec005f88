import type { Property } from "@lotka/harness";
import type { RunResult } from "@lotka/model";
import { logReal, randomFormula, real } from "@lotka/model/arbitraries";
import { largestSize, rangeOf, seriesFrom } from "@lotka/model/measure";
import fc from "fast-check";
import { STAGES } from "../../stages.ts";
import { controlledRuns, FORMS, randomControls, randomRuns, record, withKeys } from "../arbitraries.ts";
import { startAt, TOTALS } from "../measure.ts";
import type { PropertyOf } from "./case.ts";

const COARSE = [2, 30] as const;
const roughRuns = fc.oneof(
  withKeys(
    randomRuns({ harsh: true, cells: COARSE }),
    record({ control: randomControls(["schedule", "linearize"], true) }),
  ),
  controlledRuns({ cells: COARSE }).map((run) => ({ ...run, scheme: "cohort" })),
);

const nonNegative: PropertyOf = {
  name: "non-negative",
  description: "Under `cohort` nothing turns negative, however rough the rates and coarse the grid.",
  cases: record({ scenario: roughRuns }),
  async measure({ scenario }, lab) {
    const run = await lab.run({ data: scenario }, { history: true });
    const totals = TOTALS.flatMap((name) => seriesFrom(run, name));
    const densities = STAGES.flatMap((stage) => [...run.history[stage].values, ...run.fields[stage].values]);
    return [{ name: "least value", value: rangeOf([...totals, ...densities])[0], atLeast: 0 }];
  },
};

const boundedEffort: PropertyOf<{ control: { min: number; max: number } }, { save: number }> = {
  name: "bounded-effort",
  description:
    "Under every law the effort keeps within its bounds, also between steps, and so does its mean.",
  cases: record({ scenario: fc.oneof(roughRuns, controlledRuns()), save: real(0.03, 0.3) }),
  async measure({ scenario, save }, lab) {
    const { min, max } = scenario.control;
    const run = await lab.run({ data: scenario, set: { "time.save": save } });
    const [least, most] = rangeOf(seriesFrom(run, "effort"));
    const mean = run.summary.totalEffort / scenario.time.end;
    return [
      { name: "least effort over the bound", value: least - min, atLeast: 0 },
      { name: "greatest effort over the bound", value: most - max, atMost: 0 },
      {
        name: "place of the mean effort between the bounds",
        value: (mean - min) / (max - min),
        atLeast: -1e-9,
        atMost: 1 + 1e-9,
      },
    ];
  },
};

const equalSexes: PropertyOf = {
  name: "equal-sexes",
  description:
    "With an even sex ratio, and the same mortality and start, there are as many males as females at every age.",
  cases: record({ scenario: controlledRuns() }),
  runs: 25,
  async measure({ scenario }, lab) {
    const { mortality, initial } = scenario.females;
    const set = { sexRatio: 0.5, "males.mortality": mortality, "males.initial": initial };
    const { females, males } = (await lab.run({ data: scenario, set })).fields;
    const differences = females.values.map((density, j) => density / males.values[j] - 1);
    return [{ name: "largest relative difference", value: largestSize(differences), atMost: 1e-10 }];
  },
};

const units: PropertyOf<{ control: { target: string } }, { factor: number }> = {
  name: "units",
  description:
    "Multiplying the start and the target by a factor, and dividing the competition by it, multiplies the population and keeps the effort.",
  cases: record({ scenario: controlledRuns({ linear: true }), factor: logReal(1e-9, 1e9) }),
  runs: 25,
  async measure({ scenario: data, factor }, lab) {
    const set = {
      competition: `(${data.competition})/${factor}`,
      "control.target": `${factor}*(${data.control.target})`,
      ...Object.fromEntries(
        STAGES.map((stage) => [`${stage}.initial`, `${factor}*(${data[stage].initial})`]),
      ),
    };
    const [{ summary: plain }, { summary: scaled }] = [await lab.run({ data }), await lab.run({ data, set })];
    const changes = TOTALS.map((name) => scaled[name] / (factor * plain[name]) - 1);
    return [
      { name: "largest relative change of a total", value: largestSize(changes), atMost: 1e-9 },
      {
        name: "change of the total effort",
        value: scaled.totalEffort - plain.totalEffort,
        expected: 0,
        atol: 1e-8,
      },
    ];
  },
};

/** The largest |psi| of all stages at each time that has a frame. `steady` is a run that starts at the steady state. */
function largestShapes(run: RunResult, steady: RunResult): number[] {
  const cells = run.resolution.age;
  const amplitudes = seriesFrom(run, "amplitude");
  return Array.from(run.history.aquatic.axes[0].values, (time, frame) => {
    const size = Math.exp(amplitudes[run.series.t.findIndex((t) => t > time - 1e-9)]);
    const shapes = STAGES.flatMap((stage) =>
      Array.from(
        run.history[stage].values.subarray(frame * cells, (frame + 1) * cells),
        (density, j) => density / (size * steady.history[stage].values[j]) - 1,
      ),
    );
    return largestSize(shapes);
  });
}

const shape = randomFormula({ a: [0, 3] }, { min: 0.2, max: 2, rough: true });

const fadingShapes: PropertyOf<unknown, { start: Record<(typeof STAGES)[number], string> }> = {
  name: "shapes-never-grow",
  description:
    "In the reduced form the largest departure psi from the steady shape never grows, to second order.",
  cases: record({
    scenario: withKeys(randomRuns({ cells: [120, 160] }), fc.constantFrom(...FORMS.slice(1))),
    start: record({ aquatic: shape, females: shape, males: shape }),
  }),
  runs: 15,
  async measure({ scenario: data, start }, lab) {
    const from = (set: object): Promise<RunResult> =>
      lab.run({ data, set: { ...set, "time.end": (192 * data.maxAge) / data.grid.age } }, { history: true });
    const steady = await from(startAt(1));
    const sizes = largestShapes(await from(startAt(start)), steady);
    const rises = sizes.slice(1).map((size, i) => size - Math.min(...sizes.slice(0, i + 1)));
    const step = data.maxAge / data.grid.age;
    // Even a steady start drifts by the error of the grid, which grows with the rates.
    const drift = largestSize(largestShapes(steady, steady)) + step ** 2;
    return [
      { name: "largest rise over the drift of a steady start", value: rangeOf(rises)[1] / drift, atMost: 3 },
    ];
  },
};

export const runProperties: readonly Property[] = [
  nonNegative,
  boundedEffort,
  equalSexes,
  units,
  fadingShapes,
];
