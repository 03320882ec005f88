import { integrate } from "@lotka/core-numerics/integrate";
import { compile, parse } from "@lotka/formula";
import type { Measurement, Property } from "@lotka/harness";
import type { Overrides } from "@lotka/model";
import { real } from "@lotka/model/arbitraries";
import { largestSize, rangeOf, seriesFrom } from "@lotka/model/measure";
import fc from "fast-check";
import { FORMS, randomControls, randomRuns, record, withKeys } from "../arbitraries.ts";
import { startAt, swing, TOTALS } from "../measure.ts";
import type { PropertyOf } from "./case.ts";

const UNCLIPPED = { min: -1e6, max: 1e6 };
const STABILIZED = { control: { law: "stabilize", effort: 0.5, ...UNCLIPPED } };

/** That an error is of second order: small on 240 cells, and under a tenth of what it is on 60. */
async function secondOrder(error: (grid: Overrides) => Promise<number>): Promise<Measurement[]> {
  const [coarse, fine] = [await error({ "grid.age": 60 }), await error({ "grid.age": 240 })];
  return [
    { name: "error on 240 cells", value: fine, atMost: 5e-3 },
    { name: "its share of the error on 60 cells", value: fine / (coarse + 1e-6), atMost: 0.1 },
  ];
}

const exactDecay: PropertyOf<{ control: { gain: number } }> = {
  name: "exact-decay",
  description:
    "Unclipped, `linearize` makes the tracking error decay as exp(-gain t), in both forms and on any grid.",
  cases: record({
    scenario: withKeys(
      randomRuns({ cells: [2, 60] }),
      record({
        form: fc.constantFrom("full", "reduced"),
        control: randomControls(["linearize"]).map((control) => ({ ...control, ...UNCLIPPED })),
      }),
    ),
  }),
  async measure({ scenario: data }, lab) {
    const run = await lab.run({ data, set: { "time.end": 2 * data.maxAge } });
    const errors = seriesFrom(run, "trackingError");
    const misses = errors.map(
      (error, i) => error - errors[0] * Math.exp(-data.control.gain * run.series.t[i]),
    );
    return [{ name: "largest distance from that law", value: largestSize(misses), atMost: 1e-8 }];
  },
};

const holdingEffort: PropertyOf<unknown, { effort: number }> = {
  name: "holding-effort",
  description: "Aimed at the steady emergence of a constant effort, `linearize` settles on that effort.",
  cases: record({ scenario: randomRuns({ constant: true, linear: true }), effort: real(0.1, 1) }),
  runs: 6,
  async measure({ scenario: data, effort }, lab) {
    const { steadyEmergence } = (await lab.analyze({ data, set: { "control.effort": effort } })).summary;
    const set = {
      control: { law: "linearize", target: steadyEmergence, gain: 2, ...UNCLIPPED },
      "time.end": 10 * data.maxAge,
    };
    const settled = async (cells: number): Promise<number> =>
      (await lab.run({ data, set: { ...set, "grid.age": cells } })).summary.effort;
    // One signed error can vanish by chance on a coarse grid, so the limit is judged, and not a ratio of errors.
    const limit = (4 * (await settled(240)) - (await settled(120))) / 3;
    return [{ name: "error of the extrapolated effort", value: limit - effort, expected: 0, atol: 1e-4 }];
  },
};

const steadyStart: PropertyOf<{ form: string }> = {
  name: "stays-steady",
  description:
    "Under `stabilize` a steady start stays steady, to second order: in any environment in the reduced form, and under constant competition in the full one.",
  cases: record({ scenario: withKeys(randomRuns(), fc.constantFrom(...FORMS)) }),
  runs: 15,
  measure: ({ scenario: data }, lab) =>
    secondOrder(async (grid) => {
      const set = {
        ...STABILIZED,
        ...startAt(1),
        ...grid,
        ...(data.form === "full" && { competition: 0.3 }),
      };
      const run = await lab.run({ data, set });
      return largestSize(TOTALS.map((name) => swing(run, name, seriesFrom(run, name)[0])));
    }),
};

const lyapunov: PropertyOf<unknown, { start: number }> = {
  name: "lyapunov",
  description:
    "In the reduced form under `stabilize`, from the steady shape, the amplitude follows its closed form and the Lyapunov function falls.",
  cases: record({ scenario: withKeys(randomRuns(), fc.constantFrom(...FORMS.slice(1))), start: real(-2, 1) }),
  runs: 15,
  async measure({ scenario: data, start }, lab) {
    const { competition, aquatic } = data;
    const crowding = compile(
      parse(`(${aquatic.growth})*(${competition})/(${aquatic.capacity})`, { variables: ["t"] }),
      ["t"],
    );
    const set = {
      ...STABILIZED,
      ...startAt(Math.exp(start)),
      "time.end": data.maxAge,
      "time.save": data.maxAge / 20,
    };
    const measurements = await secondOrder(async (grid) => {
      const run = await lab.run({ data, set: { ...set, ...grid } });
      const steadyTotal = seriesFrom(run, "aquatic")[0] / Math.exp(start);
      const exact = (time: number): number =>
        -Math.log1p(Math.expm1(-start) * Math.exp(-steadyTotal * integrate(crowding, 0, time)));
      return largestSize(seriesFrom(run, "amplitude").map((value, i) => value - exact(run.series.t[i])));
    });
    const run = await lab.run({ data, set: { ...set, "grid.age": 240 } });
    const values = seriesFrom(run, "lyapunov");
    const [, rise] = rangeOf(values.slice(1).map((value, i) => value - values[i]));
    // It is quadratic in the amplitude, whose error is allowed above.
    return [
      ...measurements,
      { name: "its largest rise over the aquatic total", value: rise / run.summary.aquatic, atMost: 1e-5 },
    ];
  },
};

export const controlProperties: readonly Property[] = [exactDecay, holdingEffort, steadyStart, lyapunov];
