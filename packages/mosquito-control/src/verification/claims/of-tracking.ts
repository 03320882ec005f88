import type { Claim, Lab } from "@lotka/harness";
import type { Overrides } from "@lotka/model";
import { largestSize, rangeOf, seriesFrom } from "@lotka/model/measure";
import type { Summary } from "../measure.ts";
import { steadyExample } from "./of-steady-state.ts";

const [WIDE, NARROW] = ["fig6-tracking-wide", "fig7-tracking-narrow"];
const FULL = { form: "full" };
const LINEARIZED = { ...FULL, "control.law": "linearize" };

async function summaryOf(lab: Lab, example: string, set: Overrides = {}): Promise<Summary> {
  return (await lab.run({ example, set })).summary;
}

async function lateError(lab: Lab, set: Overrides): Promise<number> {
  return largestSize(seriesFrom(await lab.run({ example: WIDE, set }), "trackingError", 15));
}

export const trackingClaims: readonly Claim[] = [
  {
    name: "track-reduced",
    statement: "Theorem 4.4, Figure 6: the law (4.10) makes the emergence follow its target.",
    verdict: "reproduced",
    finding: "It does in the reduced form.",
    measure: async (lab) => [
      { name: "largest error after t = 15", value: await lateError(lab, { "grid.age": 400 }), atMost: 1e-5 },
    ],
  },
  {
    name: "track-full",
    statement: "Theorem 4.4 holds for the full equations.",
    verdict: "corrected",
    finding:
      "The law comes close, but keeps an offset from any constant target but the steady one. Our law `linearize` is exact.",
    async measure(lab) {
      const halved = { "control.target": "steadyEmergence/2", "time.end": 30 };
      const tracked = await summaryOf(lab, WIDE, { ...FULL, ...halved });
      const linearized = await summaryOf(lab, WIDE, { ...LINEARIZED, ...halved });
      return [
        {
          name: "largest error after t = 15",
          value: await lateError(lab, FULL),
          expected: 0.008,
          atol: 5e-4,
        },
        { name: "the same under linearize", value: await lateError(lab, LINEARIZED), atMost: 1e-7 },
        {
          name: "offset from half the steady emergence",
          value: tracked.trackingError,
          expected: 0.013,
          atol: 1e-4,
        },
        { name: "that offset under linearize", value: linearized.trackingError, expected: 0, atol: 1e-8 },
        {
          name: "the effort that linearize settles on",
          value: linearized.effort,
          expected: 6.538153,
          rtol: 1e-4,
        },
      ];
    },
  },
  {
    name: "narrow-bounds",
    statement: "Figure 7: narrow bounds on the effort slow the tracking.",
    verdict: "reproduced",
    finding:
      "The effort lies at a bound for three quarters of the time, and `linearize` does no better there.",
    async measure(lab) {
      const [narrow, wide] = [await summaryOf(lab, NARROW), await summaryOf(lab, WIDE)];
      const linearized = await summaryOf(lab, NARROW, LINEARIZED);
      return [
        { name: "time at a bound", value: narrow.saturatedTime, expected: 38.25, atol: 0.15 },
        { name: "rms error", value: narrow.rmsTrackingError, expected: 0.11437, atol: 1e-4 },
        { name: "rms error with wide bounds", value: wide.rmsTrackingError, expected: 0.01783, atol: 1e-4 },
        {
          name: "rms error under linearize",
          value: linearized.rmsTrackingError,
          expected: 0.11527,
          atol: 1e-4,
        },
      ];
    },
  },
  {
    name: "admissible-target",
    statement: "Figure 6 illustrates Theorem 4.4.",
    verdict: "in part",
    finding:
      "The law works there, but outside the theorem's hypotheses. The emergence rate is at most 1/4, so (4.9) admits no " +
      "target above 1/8, while the wave alone rises past 0.78, whatever constants are chosen.",
    async measure(lab) {
      const { steadyAquatic, steadyEmergence } = await steadyExample(lab);
      const [, highest] = rangeOf(seriesFrom(await lab.run({ example: WIDE }), "target"));
      return [
        {
          name: "largest target that (4.9) admits",
          value: steadyEmergence / (2 * steadyAquatic),
          atMost: 1 / 8,
        },
        {
          name: "rise of the target above the steady emergence",
          value: highest - steadyEmergence,
          atLeast: 0.78,
        },
      ];
    },
  },
];
