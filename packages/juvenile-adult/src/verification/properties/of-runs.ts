import type { Property } from "@lotka/harness";
import { SolverError, type ScenarioData } from "@lotka/model";
import { logReal, real } from "@lotka/model/arbitraries";
import { rangeOf, seriesFrom } from "@lotka/model/measure";
import fc from "fast-check";
import { randomRuns } from "../arbitraries.ts";
import { largestError, TOTALS } from "../measure.ts";
import { property } from "./property.ts";

const schemes = fc.constantFrom("characteristics", "paper");
const harshRuns = fc.record({ scenario: randomRuns({ harsh: true }) });
const inEitherScheme = fc.tuple(randomRuns(), schemes).map(([scenario, scheme]) => ({ ...scenario, scheme }));

/** Adults that neither breed nor die, and graze at this rate. */
function grazed(grazing: number, resourceGrowth: string | number, resource: number): ScenarioData {
  const rates = { maturationAge: 1, birthRate: 0, juvenileMortality: 0, adultMortality: 0, resourceGrowth };
  return { model: "juvenile-adult", ...rates, initial: { adults: grazing, resource }, time: { end: 2 } };
}

export const runProperties: readonly Property[] = [
  property({
    name: "positive",
    description:
      "Under `characteristics` nothing turns negative, however rough the rates and coarse the grid.",
    cases: harshRuns,
    async measure({ scenario }, lab) {
      const run = await lab.run({ data: scenario }, { history: true });
      const values = [...TOTALS.flatMap((name) => seriesFrom(run, name)), ...run.history.density.values];
      return [{ name: "least value", value: rangeOf(values)[0], atLeast: 0 }];
    },
  }),
  property({
    name: "zero-stays-zero",
    description: "In both schemes a resource of zero stays zero, and so do consumers.",
    cases: fc.record({ scenario: inEitherScheme }),
    runs: 25,
    async measure({ scenario: data }, lab) {
      const starved = await lab.run({ data, set: { "initial.resource": 0 } });
      const empty = await lab.run({ data, set: { "initial.adults": 0, "initial.juveniles": 0 } });
      return [
        {
          name: "largest resource",
          value: rangeOf(seriesFrom(starved, "resource").map(Math.abs))[1],
          atMost: 0,
        },
        {
          name: "most consumers",
          value: rangeOf(seriesFrom(empty, "consumers").map(Math.abs))[1],
          atMost: 0,
        },
      ];
    },
  }),
  property({
    name: "conservation",
    description:
      "Without births and deaths, `characteristics` keeps the number of consumers as juveniles mature.",
    cases: harshRuns,
    async measure({ scenario }, lab) {
      const run = await lab.run({
        data: scenario,
        set: { birthRate: 0, juvenileMortality: 0, adultMortality: 0 },
      });
      const [least, most] = rangeOf(seriesFrom(run, "consumers"));
      return [{ name: "relative change", value: most / least - 1, atMost: 1e-13 }];
    },
  }),
  property({
    name: "consumer-units",
    description:
      "Multiplying the consumers by a factor and dividing their consumption by it leaves the resource as it was.",
    cases: fc.record({ scenario: inEitherScheme, factor: logReal(1e-9, 1e9) }),
    runs: 25,
    async measure({ scenario: data, factor }, lab) {
      const { initial, consumption } = data;
      const set = {
        initial: {
          ...initial,
          juveniles: `${factor}*(${initial.juveniles})`,
          adults: factor * initial.adults,
        },
        consumption: {
          juvenile: `(${consumption.juvenile})/${factor}`,
          adult: `(${consumption.adult})/${factor}`,
        },
      };
      const { juveniles, adults, resource } = (await lab.run({ data })).summary;
      const { summary } = await lab.run({ data, set });
      const changes = [summary.juveniles / factor - juveniles, summary.adults / factor - adults];
      return [
        {
          name: "change of consumers",
          value: Math.hypot(...changes) / Math.hypot(juveniles, adults),
          atMost: 1e-11,
        },
        { name: "resource", value: summary.resource / resource, expected: 1, atol: 1e-11 },
      ];
    },
  }),
  property({
    name: "age-free-shortcut",
    description:
      "Where no rate depends on age, the constant-time bookkeeping of cohorts agrees with visiting every cell.",
    cases: fc.record({ scenario: randomRuns({ aged: false }) }),
    runs: 25,
    async measure({ scenario: data }, lab) {
      const quick = await lab.run({ data });
      const full = await lab.run({
        data,
        set: { "consumption.juvenile": `${data.consumption.juvenile} + 1e-300*a` },
      });
      const [first, second] = [quick, full].map(({ fields }) => fields.density.values);
      const gap = rangeOf(first.map((value, j) => Math.abs(value - second[j])))[1];
      return [
        { name: "difference of totals", value: largestError(quick.summary, full.summary), atMost: 1e-11 },
        { name: "difference of densities", value: gap / (1 + rangeOf(second)[1]), atMost: 1e-11 },
      ];
    },
  }),
  property({
    name: "stiff-resource",
    description:
      "Under `characteristics` a resource that is up to ten million times faster than the step finds its balance.",
    cases: fc
      .record({
        rate: logReal(30, 1e9),
        grazed: real(0, 0.5),
        start: logReal(1e-6, 1e3),
        cells: fc.integer({ min: 5, max: 100 }),
      })
      .map(({ rate, grazed: share, start, cells }) => ({
        scenario: {
          ...grazed(share * rate, `${rate}*(1 - r/10)`, start),
          grid: { age: cells },
          time: { end: 3 },
        },
        balance: 10 * (1 - share),
      })),
    async measure({ scenario, balance }, lab) {
      const { summary } = await lab.run({ data: scenario });
      return [
        { name: "resource over its balance", value: summary.resource / balance, expected: 1, atol: 1e-9 },
      ];
    },
  }),
  property({
    name: "paper-boundary",
    description: "`paper` keeps the density at age 0 equal to the births, whatever the initial density.",
    cases: fc.record({ scenario: randomRuns(), birthRate: real(0.1, 2), trend: real(0, 0.5) }),
    runs: 25,
    async measure({ scenario, birthRate, trend }, lab) {
      const set = { scheme: "paper", birthRate: `${birthRate} + ${trend}*t` };
      const { summary, series, fields } = await lab.run({ data: scenario, set });
      const births = (birthRate + trend * series.t[series.t.length - 1]) * summary.adults;
      return [
        { name: "density over births", value: fields.density.values[0] / births, expected: 1, atol: 1e-12 },
      ];
    },
  }),
  property({
    name: "paper-step-bound",
    description:
      "`paper` keeps the resource positive while the step times its net loss rate is below 2, and stops just above.",
    cases: fc
      .record({ loss: logReal(0.1, 100), growth: real(0, 5), resource: logReal(0.01, 100) })
      .map(({ loss, growth, resource }) => ({
        scenario: { ...grazed(growth + loss, growth, resource), scheme: "paper" },
        loss,
      })),
    runs: 20,
    async measure({ scenario: data, loss }, lab) {
      const time = (product: number): ScenarioData => ({
        time: { end: (3 * product) / loss, step: product / loss },
      });
      const below = await lab.run({ data, set: time(1.99) });
      const above: unknown = await lab.run({ data, set: time(2.01) }).catch((error: unknown) => error);
      return [
        {
          name: "least resource below the bound",
          value: rangeOf(seriesFrom(below, "resource"))[0],
          atLeast: 0,
        },
        {
          name: "stops above it",
          value: Number(above instanceof SolverError && above.message.includes("negative")),
          atLeast: 1,
        },
      ];
    },
  }),
];
