import type { Property } from "@lotka/harness";
import { logReal, real } from "@lotka/model/arbitraries";
import { fitOscillation, seriesFrom } from "@lotka/model/measure";
import fc from "fast-check";
import { localDensity, localScenario, randomLocalRates } from "../arbitraries.ts";
import { largestError, steadyState } from "../measure.ts";
import { property } from "./property.ts";

const ageFree = randomLocalRates.map((rates) => ({ scenario: localScenario(rates), rates }));
const tilted = fc
  .tuple(randomLocalRates, real(-0.9, 0.9))
  .map(([rates, tilt]) => ({ scenario: localScenario(rates, tilt), rates, tilt }));

export const analysisProperties: readonly Property[] = [
  property({
    name: "equilibrium-stays",
    description:
      "With rates free of age, `characteristics` stays at the equilibrium of `analyze` on any grid.",
    cases: fc.tuple(ageFree, fc.integer({ min: 4, max: 40 })).map(([item, cells]) => ({ ...item, cells })),
    runs: 30,
    async measure({ scenario: data, rates, cells }, lab) {
      const steady = steadyState((await lab.analyze({ data })).summary);
      const initial = { ...steady, juveniles: localDensity(rates, steady.adults) };
      const run = await lab.run({
        data,
        set: { initial, "grid.age": cells, "time.end": rates.maturationAge * 2 },
      });
      return [{ name: "relative drift", value: largestError(run.summary, steady), atMost: 1e-10 }];
    },
  }),
  property({
    name: "coexistence",
    description:
      "Coexistence is reported exactly when the consumer shrinks without food and grows at the carrying capacity. " +
      "Its resource is then below that capacity, and gives R0 = 1.",
    cases: fc
      .tuple(real(0.3, 3), logReal(0.1, 100), real(0, 2), logReal(0.1, 100), logReal(0.1, 100))
      .map(([age, birthRate, tilt, halfRate, capacity]) => ({
        scenario: {
          model: "juvenile-adult",
          maturationAge: age,
          birthRate,
          juvenileMortality: `0.1 + ${tilt}*a/(1 + ${halfRate}*r)`,
          adultMortality: "0.5 + 2/(1 + r)",
          resourceGrowth: `1 - (r/${capacity})^2`,
          initial: { adults: 1, resource: 1 },
          time: { end: 1 },
        },
        tilt,
        halfRate,
        capacity,
      })),
    async measure({ scenario, tilt, halfRate, capacity }, lab) {
      const { maturationAge: age, birthRate } = scenario;
      const { summary } = await lab.analyze({ data: scenario });
      const { coexistence, starvationRate, invasionRate, steadyResource } = summary;
      /** Lotka's sum: R0 discounted at this growth rate. */
      const renewal = (r: number, rate: number): number =>
        (birthRate * Math.exp(-(0.1 + rate) * age - (tilt * age * age) / 2 / (1 + halfRate * r))) /
        (0.5 + 2 / (1 + r) + rate);
      const one = { expected: 1, atol: 1e-10 };
      return [
        {
          name: "coexistence less its criterion",
          value: coexistence - Number(starvationRate < 0 && invasionRate > 0),
          expected: 0,
          atol: 0,
        },
        { name: "renewal at the invasion rate", value: renewal(capacity, invasionRate), ...one },
        { name: "renewal at the starvation rate", value: renewal(0, starvationRate), ...one },
        {
          name: "resource over capacity",
          value: steadyResource / capacity,
          atLeast: Number.MIN_VALUE,
          atMost: 1 + 1e-14,
        },
        ...(coexistence
          ? [{ name: "R0 at the equilibrium", value: renewal(steadyResource, 0), ...one }]
          : []),
      ];
    },
  }),
  property({
    name: "alike-stages-are-stable",
    description:
      "Where both death rates answer the resource with one slope and the resource limits itself, the equilibrium is stable.",
    cases: randomLocalRates.map((rates) => ({
      scenario: localScenario({ ...rates, adultSlope: rates.juvenileSlope }),
      rates,
    })),
    async measure({ scenario, rates: { damping, growth, juvenileSlope } }, lab) {
      const { growthRate } = (await lab.analyze({ data: scenario })).summary;
      // Delta then has the factor z^2 + alpha z - r g m1_r, whose roots the rightmost cannot lie behind.
      const ofCycle = -damping / 2 + Math.sqrt(Math.max(0, damping ** 2 / 4 - growth * juvenileSlope));
      return [
        { name: "growth rate", value: growthRate, atMost: -1e-9 },
        { name: "lead over the consumer-resource pair", value: growthRate - ofCycle, atLeast: -1e-7 },
      ];
    },
  }),
  property({
    name: "disturbance",
    description:
      "With rates that depend on age, a small disturbance in `run` decays and turns as the rightmost eigenvalue says.",
    cases: tilted,
    runs: 15,
    async measure({ scenario: data, rates, tilt }, lab) {
      const { summary, fields } = await lab.analyze({ data });
      const { growthRate, frequency, steadyAdults } = summary;
      // The leading pair must outlast the next mode while it is still small, and still above round-off.
      const wait = 10 / (growthRate - fields.eigenvalueReal.values[2]);
      const period = (2 * Math.PI) / frequency;
      const cells = 200;
      const step = rates.maturationAge / cells;
      const end = wait + period;
      fc.pre(end < 3e4 * step && period > 100 * step && growthRate * end > -8 && growthRate * end < 2);

      const save = step * Math.round(period / 12 / step);
      const initial = {
        juveniles: localDensity(rates, steadyAdults, tilt),
        adults: steadyAdults,
        resource: 1 + 1e-5,
      };
      const time = { end: save * Math.ceil(end / save), save };
      const run = await lab.run({ data, set: { initial, time, "grid.age": cells } });
      const fitted = fitOscillation(seriesFrom(run, "resource", wait), save);
      const miss = Math.hypot(fitted.growthRate - growthRate, fitted.frequency - frequency);
      return [
        {
          name: "relative miss of the eigenvalue",
          value: miss / Math.hypot(growthRate, frequency),
          atMost: 5e-3,
        },
      ];
    },
  }),
];
