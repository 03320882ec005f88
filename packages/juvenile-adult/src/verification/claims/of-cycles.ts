import { findRootAsync } from "@lotka/core-numerics/find-root";
import type { Claim, Lab, Measurement } from "@lotka/harness";
import type { Overrides } from "@lotka/model";
import { rangeOf, seriesFrom } from "@lotka/model/measure";
import { periodOf } from "../measure.ts";
import { distanceFromEquilibrium } from "./of-uniform-case.ts";

/** Each example, the constant that makes it cycle, and the one that hardly matters. */
const EXAMPLES = [
  {
    example: "example-1",
    key: "k2",
    other: "k1",
    bracket: { a: 30, b: 60 },
    hopf: 44.499416,
    spread: [43.7, 55.7],
  },
  {
    example: "example-2",
    key: "k1",
    other: "k2",
    bracket: { a: 90, b: 120 },
    hopf: 107.166991,
    spread: [100.5, 107.2],
  },
];

type Example = (typeof EXAMPLES)[number];

function hopfPoint(lab: Lab, { example, key, bracket }: Example, set: Overrides = {}): Promise<number> {
  const growthRate = async (value: number): Promise<number> =>
    (await lab.analyze({ example, set: { ...set, [`constants.${key}`]: value } })).summary.growthRate;
  return findRootAsync(growthRate, { ...bracket, tolerance: 1e-7 });
}

/** log(largest/least resource)^2 on the cycle, from a start near the equilibrium. Relaxation slows near the Hopf point. */
async function squaredAmplitude(
  lab: Lab,
  { example, key }: Example,
  value: number,
  expected: number,
): Promise<number> {
  const constant = { [`constants.${key}`]: value };
  const { growthRate, steadyAdults, steadyResource } = (await lab.analyze({ example, set: constant }))
    .summary;
  const end = Math.round(3 / growthRate);
  const initial = {
    juveniles: `b*${steadyAdults}*exp(-a*(m11 + (m10 - m11)/(1 + k1*${steadyResource})))`,
    adults: steadyAdults,
    resource: steadyResource * Math.exp(Math.sqrt(expected) / 2.5),
  };
  const run = await lab.run({ example, set: { ...constant, initial, time: { end, save: 7 } } });
  const [least, most] = rangeOf(seriesFrom(run, "resource", end - 700));
  return Math.log(most / least) ** 2;
}

function supercritical(
  example: Example,
  amplitudes: readonly (readonly [value: number, expected: number])[],
): Claim {
  const { key, hopf } = example;
  return {
    name: `supercritical-${key}`,
    statement: `In ${example.example.replace("-", " ")} the equilibrium loses its stability in a supercritical Hopf bifurcation.`,
    verdict: "reproduced",
    finding: `With our parameters, the square of the cycle's amplitude in log r grows in proportion to ${key}'s distance from the Hopf point.`,
    async measure(lab) {
      const measurements: Measurement[] = [
        { name: "Hopf point", value: await hopfPoint(lab, example), expected: hopf, atol: 1e-6 },
      ];
      for (const [at, expected] of amplitudes) {
        const value = await squaredAmplitude(lab, example, at, expected);
        measurements.push({ name: `squared amplitude at ${key} = ${at}`, value, expected, rtol: 0.03 });
      }
      const [[first], [second]] = amplitudes;
      const [near, far] = [measurements[1].value, measurements[2].value];
      const onset = first - (near * (second - first)) / (far - near);
      return [
        ...measurements,
        { name: "where that line meets zero", value: onset, expected: hopf, atol: 0.1 },
      ];
    },
  };
}

export const cycleClaims: readonly Claim[] = [
  {
    name: "governing-constant",
    statement: "The stability of example 1 is governed by k2, and that of example 2 by k1.",
    verdict: "reproduced",
    finding:
      "In kind, with our parameters: the critical value moves little while the other constant goes from 0.01 to 10,000.",
    async measure(lab) {
      const measurements: Measurement[] = [];
      for (const example of EXAMPLES) {
        const others = [0.01, 1, 100, 1e4].map((value) => ({ [`constants.${example.other}`]: value }));
        const critical = rangeOf(await Promise.all(others.map((set) => hopfPoint(lab, example, set))));
        ["least", "greatest"].forEach((end, i) =>
          measurements.push({
            name: `${end} critical ${example.key}`,
            value: critical[i],
            expected: example.spread[i],
            atol: 0.1,
          }),
        );
      }
      return measurements;
    },
  },
  supercritical(EXAMPLES[0], [
    [45.5, 0.466],
    [46.5, 0.92],
  ]),
  supercritical(EXAMPLES[1], [
    [108, 0.03],
    [109, 0.066],
    [111, 0.137],
  ]),
  {
    name: "limit-cycles",
    statement: "Beyond the loss of stability, solutions tend to a limit cycle (figures 6.26 and 6.36).",
    verdict: "reproduced",
    finding: "In kind: the ranges and periods are those of our parameters.",
    async measure(lab) {
      const cycles = [
        { example: "example-1", set: { "constants.k2": 60 }, expected: [0.00655, 0.0846, 6.19] },
        { example: "example-2", set: { "constants.k1": 200 }, expected: [0.0439, 0.1845, 4.46] },
      ];
      const measurements: Measurement[] = [];
      for (const { example, set, expected } of cycles) {
        const run = await lab.run({ example, set: { ...set, time: { end: 2500, save: 0.25 } } });
        const values = [...rangeOf(seriesFrom(run, "resource", 2300)), periodOf(run, 2300)];
        ["least resource", "most resource", "period"].forEach((name, i) =>
          measurements.push({
            name: `${name} in ${example}`,
            value: values[i],
            expected: expected[i],
            rtol: 0.005,
          }),
        );
      }
      return measurements;
    },
  },
  {
    name: "global-attraction",
    statement: "A stable equilibrium seems to attract every solution.",
    verdict: "reproduced",
    finding:
      "It attracts three distant starts even just below both Hopf points, where that takes tens of thousands of time units.",
    async measure(lab) {
      const first = { "constants.k2": 44, "grid.age": 20, "time.end": 80_000 };
      const second = { "constants.k1": 106, "grid.age": 50, "time.end": 15_000 };
      return [
        {
          name: "distance in example 1 at k2 = 44",
          value: await distanceFromEquilibrium(lab, "example-1", first),
          atMost: 0.01,
        },
        {
          name: "distance in example 2 at k1 = 106",
          value: await distanceFromEquilibrium(lab, "example-2", second),
          atMost: 0.01,
        },
      ];
    },
  },
];
