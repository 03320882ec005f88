import type { Claim, Lab } from "@lotka/harness";
import type { Overrides } from "@lotka/model";
import { fitOscillation, largestSize, rangeOf, seriesFrom } from "@lotka/model/measure";
import { startAt, swing } from "../measure.ts";
import { steadyExample } from "./of-steady-state.ts";

const FULL = { form: "full" };
const STABILIZED = "fig3-periodic-stabilize";
const CYCLES = "generation-cycles";

/** The least and the greatest emergence over the steady one, from the time `from` on. */
async function emergenceRange(
  lab: Lab,
  example: string,
  set: Overrides,
  from: number = 0,
): Promise<number[]> {
  const run = await lab.run({ example, set });
  return rangeOf(seriesFrom(run, "trackingError", from)).map(Math.exp);
}

async function lastError(lab: Lab, example: string, set: Overrides = {}): Promise<number> {
  return Math.abs((await lab.run({ example, set })).summary.trackingError);
}

export const stabilityClaims: readonly Claim[] = [
  {
    name: "stabilize-reduced",
    statement:
      "Theorems 4.1 and 4.3, Figures 3 and 5: the law (4.2) brings the population to its steady state.",
    verdict: "reproduced",
    finding: "It does in the reduced form, and the amplitude follows its closed form.",
    measure: async (lab) => [
      {
        name: "amplitude at t = 1 in Figure 3",
        value: (await lab.run({ example: STABILIZED, set: { "time.end": 1, "grid.age": 1600 } })).summary
          .amplitude,
        expected: 0.0875806,
        atol: 2e-6,
      },
      {
        name: "last error, Figure 3",
        value: await lastError(lab, STABILIZED, { "grid.age": 800 }),
        atMost: 1e-5,
      },
      {
        name: "last error, Figure 5",
        value: await lastError(lab, "fig5-decaying-stabilize", { "grid.age": 800, "time.end": 20 }),
        atMost: 1e-5,
      },
    ],
  },
  {
    name: "stabilize-full",
    statement: "The same law stabilises the full equations in a changing environment.",
    verdict: "corrected",
    finding:
      "It does while the competition is constant. When that varies, it acts on the adults, whom no effort reaches, and the steady state is no solution.",
    async measure(lab) {
      const { steadyEmergence, steadyFemales } = await steadyExample(lab);
      const set = { ...FULL, "time.end": 60 };
      const periodic = await lab.run({ example: STABILIZED, set });
      const constant = await lab.run({ example: STABILIZED, set: { ...set, competition: "g0" } });
      return [
        {
          name: "lasting swing of emergence, constant competition",
          value: swing(constant, "emergence", steadyEmergence, 20),
          atMost: 1e-4,
        },
        {
          name: "the same, periodic competition",
          value: swing(periodic, "emergence", steadyEmergence, 20),
          expected: 0.006,
          atol: 5e-4,
        },
        {
          name: "lasting swing of the females",
          value: swing(periodic, "females", steadyFemales, 20),
          expected: 0.027,
          atol: 1e-3,
        },
      ];
    },
  },
  {
    name: "global-stability",
    statement:
      "Remark 6.5, Figure 2: in a constant environment the constant effort P* makes the steady state globally stable.",
    verdict: "corrected",
    finding:
      "True for the paper's example, but not in general. Our `generation-cycles` is unstable under it and cycles for good, although its reduced form converges.",
    async measure(lab) {
      const { growthRate, frequency, reducedGrowthRate } = (await lab.analyze({ example: CYCLES })).summary;
      const nudged = await lab.run({
        example: CYCLES,
        set: { ...startAt(1.0001), "time.end": 70, "time.save": 0.5 },
      });
      const fitted = fitOscillation(seriesFrom(nudged, "emergence", 45), 0.5);
      const set = { "control.law": "stabilize", "time.end": 200, "time.save": 0.05 };
      const [least, most] = await emergenceRange(lab, CYCLES, set, 180);
      return [
        {
          name: "growth rate of the paper's example",
          value: (await steadyExample(lab)).growthRate,
          expected: -0.71116377,
          atol: 1e-6,
        },
        { name: "growth rate of generation-cycles", value: growthRate, expected: 0.061777099, atol: 1e-6 },
        { name: "its frequency", value: frequency, expected: 1.8221802, atol: 1e-6 },
        { name: "growth rate in a simulation", value: fitted.growthRate, expected: growthRate, atol: 1e-3 },
        { name: "frequency in a simulation", value: fitted.frequency, expected: frequency, atol: 1e-3 },
        {
          name: "least emergence of the cycle, over the steady one",
          value: least,
          expected: 0.07,
          atol: 0.005,
        },
        { name: "greatest", value: most, expected: 4.3, atol: 0.05 },
        {
          name: "growth rate of its reduced form",
          value: reducedGrowthRate,
          expected: -0.12334374,
          atol: 1e-6,
        },
      ];
    },
  },
  {
    name: "unstable-cycles",
    statement: "The paper's laws suffice to steady the population.",
    verdict: "corrected",
    finding:
      "`track` leaves `generation-cycles` cycling at the gains 1 and 5. Our law `linearize` stabilises it.",
    async measure(lab) {
      const lateError = async (law: string, gain: number): Promise<number> => {
        const set = {
          "control.law": law,
          "control.gain": gain,
          "grid.age": 200,
          "time.end": 150,
          "time.save": 0.1,
        };
        return largestSize(seriesFrom(await lab.run({ example: CYCLES, set }), "trackingError", 130));
      };
      return [
        { name: "late error of track, gain 1", value: await lateError("track", 1), atLeast: 0.1 },
        { name: "gain 5", value: await lateError("track", 5), atLeast: 0.1 },
        { name: "late error of linearize", value: await lateError("linearize", 1), atMost: 1e-8 },
      ];
    },
  },
  {
    name: "constant-effort",
    statement: "Figures 1 and 4: a constant effort does not cancel a changing environment.",
    verdict: "reproduced",
    finding:
      "Over the period of Figure 1's forcing, the emergence swings widely in both forms. In Figure 4 the swing fades with the forcing.",
    async measure(lab) {
      const period = { "time.end": 40, "time.save": 0.04 };
      const reduced = await emergenceRange(lab, "fig1-periodic-static", period);
      const full = await emergenceRange(lab, "fig1-periodic-static", { ...period, ...FULL });
      const fading = await lab.run({ example: "fig4-decaying-static" });
      const [early, late] = [0, 35].map((from) => largestSize(seriesFrom(fading, "trackingError", from)));
      return [
        { name: "least emergence over the steady one", value: reduced[0], expected: 0.06, atol: 0.005 },
        { name: "greatest", value: reduced[1], expected: 2.49, atol: 0.005 },
        { name: "least, full form", value: full[0], expected: 0.12, atol: 0.005 },
        { name: "greatest, full form", value: full[1], expected: 2.3, atol: 0.005 },
        { name: "late swing of Figure 4 over its largest", value: late / early, atMost: 0.5 },
      ];
    },
  },
];
