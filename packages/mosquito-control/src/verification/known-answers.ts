import type { KnownAnswer } from "@lotka/harness";
import type { Overrides } from "@lotka/model";
import { real } from "@lotka/model/arbitraries";
import fc, { type Arbitrary } from "fast-check";
import { TOTALS, type Summary } from "./measure.ts";
import { separable } from "./separable.ts";

export type NamedAnswer = KnownAnswer & { readonly name: string };

const FULL = { form: "full" };
/** A start that is far from the steady shape, and at odds with the birth laws. */
const UNEVEN = {
  "time.end": 3,
  "aquatic.initial": "steady*(1 + 0.5*cos(2*a))",
  "females.initial": "2*steady",
};

function known(
  name: string,
  [example, set]: [example: string, set?: Overrides],
  totals: number[],
  others: Summary,
  accuracy: number = 1e-8,
): NamedAnswer {
  const exact = { ...Object.fromEntries(TOTALS.map((total, i) => [total, totals[i]])), ...others };
  return { name, setup: { example, set }, exact, accuracy };
}

const uneven = (name: string, scheme: string): NamedAnswer =>
  known(
    name,
    ["fig2-autonomous", { ...UNEVEN, scheme }],
    [12.474137702, 1.4202418002, 1.4073139916, 2.2669072829, 3.484900952],
    { totalEmergence: 6.7963394164 },
  );

const saturated = (name: string, scheme: string): NamedAnswer =>
  known(
    name,
    ["fig7-tracking-narrow", { scheme }],
    [11.466387, 1.3259688, 1.3259688, 2.0739315, 3.2070811],
    { totalEmergence: 112.07744, totalEffort: 284.15527, rmsTrackingError: 0.11436794 },
    3e-7,
  );

/**
 * Values at the end time from an independent solver: the implicit trapezoid rule along characteristics, on nodes,
 * extrapolated from three grids.
 */
export const knownAnswers: readonly NamedAnswer[] = [
  known(
    "periodic-reduced",
    ["fig1-periodic-static"],
    [2.3026560436, 0.26627830761, 0.26627830761, 0.41648262163, 0.64403936865],
    { totalEmergence: 41.725268508 },
  ),
  known(
    "periodic-full",
    ["fig1-periodic-static", FULL],
    [4.3943416585, 0.35762502732, 0.35762502732, 0.83678258089, 0.87602538098],
    { totalEmergence: 42.994380878 },
  ),
  uneven("uneven-reduced", "cohort"),
  uneven("uneven-paper", "paper"),
  known(
    "uneven-full",
    ["fig2-autonomous", { ...UNEVEN, ...FULL }],
    [12.595254847, 1.4985071757, 1.4940198015, 2.2760058784, 3.6239093356],
    { totalEmergence: 6.7928975074 },
  ),
  known(
    "stabilize-full",
    ["fig3-periodic-stabilize", { ...FULL, "time.end": 6 }],
    [12.298973287, 1.4465098943, 1.4465098943, 2.2261563883, 3.4835511534],
    { effort: 4.8947497749, totalEffort: 40.745023546, totalEmergence: 14.582219562 },
  ),
  known(
    "track-full",
    ["fig6-tracking-wide", { ...FULL, "time.end": 10 }],
    [15.594421148, 1.7807699979, 1.7807699979, 2.8217048065, 4.3270134574],
    { effort: 5.2736945639, totalEffort: 52.516584377, rmsTrackingError: 0.040233904157 },
    5e-8,
  ),
  known(
    "linearize-full",
    ["periodic-linearize", { "time.end": 2 }],
    [14.856668713, 1.6632071779, 1.6632071779, 2.6965772645, 4.0373544581],
    { effort: 7.1360431728, totalEffort: 12.345103582, rmsTrackingError: 0.14861997889 },
  ),
  saturated("saturated-reduced", "cohort"),
  saturated("saturated-paper", "paper"),
  known(
    "saturated-full",
    ["fig7-tracking-narrow", { ...FULL, "control.law": "linearize" }],
    [11.505892, 1.342189, 1.342189, 2.0803815, 3.2378895],
    { totalEmergence: 112.19801, totalEffort: 284.12613, rmsTrackingError: 0.11526791 },
    3e-7,
  ),
  known("exact-ode", ["exact-ode"], [12.310094849, 3.1076293508, 3.6467590281, 6.1550474246, 12.194279198], {
    totalEmergence: 22.858560347,
  }),
  known(
    "generation-cycles",
    ["generation-cycles", { "time.end": 20 }],
    [1024.5747017, 2.2665473274, 1.8369060396, 10.021822907, 1813.2378619],
    { totalEmergence: 164.08694522 },
  ),
  known(
    "anopheles-season",
    ["anopheles-season", { "time.end": 150 }],
    [56875.967779, 1118.0333749, 735.34378011, 286.05734332, 23702.307547],
    { totalEmergence: 61045.244367 },
  ),
  known(
    "anopheles-suppression",
    ["anopheles-suppression", { "time.end": 60 }],
    [29028.837385, 572.64102907, 367.83473567, 139.81884064, 12139.989816],
    { effort: 0.3333433081, totalEffort: 15.5521599, totalEmergence: 15859.376687 },
    4e-7,
  ),
];

export function knownAnswer(name: string): NamedAnswer {
  const answer = knownAnswers.find((candidate) => candidate.name === name);
  if (!answer) throw new RangeError(`There is no known answer named ${name}.`);
  return answer;
}

export const randomAnswers: Arbitrary<KnownAnswer> = fc
  .record({
    maxAge: real(1, 3),
    end: real(1, 6),
    depth: real(0.05, 0.4),
    frequency: real(0.3, 2),
    eggs: real(2, 10),
    aquaticDecay: real(0.2, 2),
    adultDecay: real(1, 2),
    capacity: real(5, 20),
    cells: fc.integer({ min: 40, max: 160 }),
  })
  .map(({ cells, ...chosen }) => {
    const { setup, exact } = separable(chosen);
    return { setup: { ...setup, set: { grid: { age: cells } } }, exact };
  });
