import { DormandPrince } from "@lotka/core-numerics/dormand-prince";
import type { Lab, Property } from "@lotka/harness";
import { SolverError, type Overrides, type RunResult, type ScenarioData } from "@lotka/model";
import { logReal, real } from "@lotka/model/arbitraries";
import { largestSize, rangeOf, seriesFrom } from "@lotka/model/measure";
import fc from "fast-check";
import { randomScenarios } from "../arbitraries.ts";
import { property } from "./property.ts";

const TOTALS = ["population", "competition", "births"];
const harsh = randomScenarios({ rough: true, shared: true, shelter: true });
const schemes = fc.constantFrom("cohort", "paper");

const least = (run: RunResult): number =>
  rangeOf([
    ...TOTALS.flatMap((name) => seriesFrom(run, name)),
    ...run.history.classDensity.values,
    ...run.fields.density.values,
  ])[0];

const largestRatio = (
  run: RunResult,
  other: RunResult,
  names: readonly string[],
  factor: number = 1,
): number =>
  largestSize(names.map((name) => run.summary[name] / (factor * other.summary[name]) - 1).map((x) => x || 0));

/** How far `set` moves the paths of the largest initial nodes, down to the one at x = 1/2. */
async function pathShift(lab: Lab, data: ScenarioData, set: Overrides): Promise<number> {
  const [{ paths }, other] = await Promise.all(
    [{}, set].map(async (set) => (await lab.run({ data, set }, { history: true })).history),
  );
  const members = paths.axes[1].values.length;
  return largestSize(
    paths.values.map((x, i) => (paths.values[i % members] >= 0.5 ? x - other.paths.values[i] : 0)),
  );
}

export const runProperties: readonly Property[] = [
  property({
    name: "positive",
    description:
      "Under `cohort` no number or flux turns negative and B never rises with size, with rough rates, shocks, " +
      "outflow and steps far too long.",
    cases: fc
      .tuple(harsh, logReal(0.1, 1.2), fc.integer({ min: 1, max: 20 }), fc.constantFrom(0, 0, 0.5))
      .map(([scenario, step, x, through]) => ({
        scenario: {
          ...scenario,
          grid: { x },
          time: { end: 6, step },
          growth: `${scenario.growth} + ${through}`,
        },
      })),
    runs: 20,
    async measure({ scenario: data }, lab) {
      const run = await lab.run({ data }, { history: true });
      const { values } = run.fields.competition;
      const rises = values.map((B, j) => (values[j + 1] ?? 0) - B);
      return [
        { name: "least value", value: least(run), atLeast: 0 },
        { name: "largest rise of B with size", value: rangeOf(rises)[1], atMost: 0 },
      ];
    },
  }),
  property({
    name: "paper-positive",
    description:
      "Under `paper` the density and the totals stay non-negative with each node strategy, in every run that finishes.",
    cases: fc
      .tuple(randomScenarios(), fc.constantFrom("all", "constant", "asymptotic"))
      .map(([scenario, nodes]) => ({ scenario: { ...scenario, scheme: "paper", nodes } })),
    runs: 12,
    async measure({ scenario: data }, lab) {
      const run = await lab.run({ data }, { history: true }).catch((error: unknown) => {
        // With too few nodes a new density is weighted by a wide cell, feeds its own births, and overflows.
        fc.pre(!(error instanceof SolverError && data.nodes === "constant"));
        throw error;
      });
      return [{ name: "least value", value: least(run), atLeast: 0 }];
    },
  }),
  property({
    name: "conservation",
    description:
      "Without births and deaths `cohort` gains exactly the inflow, through merging, shocks and rough growth.",
    cases: fc
      .tuple(harsh, real(0, 2))
      .map(([scenario, inflow]) => ({ scenario: { ...scenario, mortality: 0, fertility: 0, inflow } })),
    runs: 20,
    async measure({ scenario: data }, lab) {
      const run = await lab.run({ data });
      const population = seriesFrom(run, "population");
      const errors = run.series.t.map((t, i) => population[i] / (population[0] + data.inflow * t) - 1);
      return [{ name: "largest relative imbalance", value: largestSize(errors), atMost: 1e-12 }];
    },
  }),
  property({
    name: "hierarchy",
    description:
      "Without merging and E, nothing done to the smaller individuals moves the path of a larger one, in either scheme.",
    cases: fc.tuple(randomScenarios(), randomScenarios(), schemes).map(([scenario, other, scheme]) => ({
      scenario: { ...scenario, scheme, merge: false },
      other,
    })),
    runs: 12,
    async measure({ scenario: data, other: { inflow, fertility, initial } }, lab) {
      const set = { inflow, fertility, initial: `x < 0.5 ? ${initial} : ${data.initial}` };
      return [{ name: "largest shift of a path", value: await pathShift(lab, data, set), atMost: 1e-13 }];
    },
  }),
  property({
    name: "scaling",
    description:
      "Counting individuals in other units, with weights to match, scales the totals and moves no node.",
    cases: fc
      .tuple(randomScenarios(), schemes, logReal(1e-6, 1e6))
      .map(([scenario, scheme, factor]) => ({ scenario: { ...scenario, scheme }, factor })),
    runs: 12,
    async measure({ scenario: data, factor }, lab) {
      const set = {
        initial: `${factor}*(${data.initial})`,
        inflow: `${factor}*(${data.inflow})`,
        weight: `(${data.weight})/${factor}`,
      };
      const shift = await pathShift(lab, data, set);
      const [scaled, plain] = [await lab.run({ data, set }), await lab.run({ data })];
      return [
        {
          name: "error of the factor",
          value: largestRatio(scaled, plain, ["population", "births"], factor),
          atMost: 1e-11,
        },
        {
          name: "change of E and mean size",
          value: largestRatio(scaled, plain, ["competition", "meanSize"]),
          atMost: 1e-11,
        },
        { name: "largest shift of a path", value: shift, atMost: 1e-11 },
      ];
    },
  }),
  property({
    name: "law-of-the-total",
    description:
      "With weight 1 and vital rates free of size, the total obeys one ordinary differential equation whatever " +
      "the growth, even through a shock.",
    cases: fc
      .tuple(harsh, real(0, 1), real(0, 1), real(0, 0.5), real(0, 1))
      .map(([base, birth, contest, scramble, inflow]) => ({
        scenario: {
          ...base,
          grid: { x: 48 },
          time: { end: base.time.end, step: 0.025 },
          weight: 1,
          fertility: `${birth}*exp(-B)`,
          mortality: `${contest}*B + ${scramble}*E`,
          inflow: `${inflow}/(1 + E)`,
        },
        slope: (N: number): number =>
          inflow / (1 + N) - birth * Math.expm1(-N) - (contest / 2 + scramble) * N * N,
      })),
    runs: 8,
    async measure({ scenario: data, slope }, lab) {
      const run = await lab.run({ data });
      const start = [seriesFrom(run, "population")[0]];
      const total = new DormandPrince(([N], into) => into.fill(slope(N)), start, {
        step: 0.01,
        tolerance: 1e-11,
      });
      for (let t = 0; t < data.time.end;) t += total.advance(data.time.end - t);
      const expected = total.state[0];
      // A shock leaves second order, at a step of 1/80 in the fine pass.
      const rtol = run.summary.crossingTime === undefined ? 2e-5 : 5e-4;
      return [{ name: "population", value: run.summary.population, expected, rtol }];
    },
  }),
  property({
    name: "merging-is-harmless",
    description:
      "Over a long run merging saves much of the work, and moves the totals less than doubling cells and step does.",
    cases: randomScenarios({ shared: true }).map((base) => ({
      scenario: {
        ...base,
        grid: { x: 16 },
        time: { end: 16, step: 0.08 },
        mortality: `0.5 + ${base.mortality}`,
      },
    })),
    runs: 6,
    async measure({ scenario: data }, lab) {
      const [merged, whole] = [await lab.run({ data }), await lab.run({ data, set: { merge: false } })];
      const coarser = await lab.run({ data, set: { merge: false, "grid.x": 8, "time.step": 0.16 } });
      const change = (run: RunResult): number => largestRatio(run, whole, [...TOTALS, "meanSize"]);
      return [
        { name: "largest change by merging", value: change(merged), atMost: change(coarser) },
        {
          name: "share of the node-steps",
          value: merged.summary.nodeSteps / whole.summary.nodeSteps,
          atMost: 0.75,
        },
      ];
    },
  }),
];
