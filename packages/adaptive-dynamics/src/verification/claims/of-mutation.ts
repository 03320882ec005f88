import type { Claim, Lab, Measurement } from "@lotka/harness";
import type { Overrides, RunResult } from "@lotka/model";
import { PaperStepper } from "../../schemes/paper/paper-stepper.ts";
import { problemOf, QUIET, rowOf } from "../inside.ts";
import { distance } from "../measure.ts";
import { orderOf, relativeL1 } from "./nodal.ts";

const coarse = (lab: Lab, set: Overrides): Promise<RunResult> => lab.run({ example: "mutation-coarse", set });

/** The runs of Figure 5.7, with the variance that an independent solver finds. */
export const WIDENING = [
  { share: 0, epsilon: 0.1, variance: 0.0101 },
  { share: 0.1, epsilon: 0.1, variance: 0.0147 },
  { share: 0.5, epsilon: 0.1, variance: 0.0284 },
  { share: 0.5, epsilon: 0.01, variance: 0.00275 },
].map(({ share, epsilon, variance }) => ({
  label: `m = ${share}, epsilon = ${epsilon}`,
  setup: {
    example: "mutation-effect",
    set: { epsilon, "mutation.share": share, grid: { age: 25, trait: 80 }, "time.save": 20 },
  },
  variance,
}));

export const mutationClaims: readonly Claim[] = [
  {
    name: "mutation-widens",
    statement: "More frequent and larger mutations widen the peak (Figure 5.7).",
    verdict: "reproduced",
    finding:
      "The variances at t = 20. The paper gives no kernel, so that and the values of m and epsilon are ours.",
    async measure(lab) {
      const measurements: Measurement[] = [];
      for (const { label, setup, variance } of WIDENING) {
        const value = (await lab.run(setup)).summary.traitVariance;
        measurements.push({ name: label, value, expected: variance, rtol: 0.01 });
      }
      return measurements;
    },
  },
  {
    name: "coarse-grid-with-mutation",
    statement: "With mutation, 20 trait cells still give an accurate distribution (Figure 5.8).",
    verdict: "not reproducible",
    finding:
      "The figure uses a high-order variant that the paper only sketches. The linear form that it spells out misplaces the peak; `fitted` does not. The kernel is ours.",
    async measure(lab) {
      const exact = 2.174931754;
      const error = async (set: Overrides): Promise<number> =>
        Math.abs((await coarse(lab, set)).summary.meanTrait - exact);
      return [
        { name: "error of meanTrait, paper", value: await error({}), expected: 0.057, rtol: 0.05 },
        {
          name: "error of meanTrait, fitted",
          value: await error({ scheme: "fitted", "grid.age": 50 }),
          atMost: 0.005,
        },
      ];
    },
  },
  {
    name: "time-order-with-mutation",
    statement: "With mutation the scheme is nearly of second order in time (Figure 5.9).",
    verdict: "in part",
    finding:
      "At t = 64, close to equilibrium, the slope starts near 2 and falls as the steps get shorter. At t = 4 it is 1. The kernel, epsilon and the grid are ours.",
    async measure(lab) {
      const run = (end: number, steps: number): Promise<RunResult> =>
        coarse(lab, { grid: { age: 50, trait: 100 }, time: { end, step: end / steps, save: end } });
      const reference = await run(64, 640);
      const slope = async (steps: number): Promise<number> =>
        orderOf(
          distance(await run(64, steps), reference).L1,
          distance(await run(64, 2 * steps), reference).L1,
        );
      const early = [await run(4, 16), await run(4, 32), await run(4, 64)];
      return [
        { name: "slope from 2 to 4 steps", value: await slope(2), expected: 1.8, atol: 0.1 },
        { name: "slope from 32 to 64 steps", value: await slope(32), expected: 1.3, atol: 0.1 },
        {
          name: "order at t = 4",
          value: orderOf(distance(early[0], early[1]).L1, distance(early[1], early[2]).L1),
          expected: 1,
          atol: 0.05,
        },
      ];
    },
  },
  {
    name: "sign-of-the-exponent",
    statement: "The birth condition with mutation is (4.30).",
    verdict: "corrected",
    finding:
      "In our copy, which may be at fault, the sign of its exponent contradicts (4.10) and (4.34). With their sign the scheme agrees with the direct one on a grid that resolves the mutations.",
    async measure(lab) {
      const set = { epsilon: 0.5, grid: { age: 25, trait: 100 }, time: { end: 2, step: 0.01, save: 2 } };
      const [paper, direct] = [await coarse(lab, set), await coarse(lab, { ...set, scheme: "direct" })];
      const value = Math.abs(paper.summary.meanTrait - direct.summary.meanTrait);
      return [{ name: "difference of meanTrait", value, atMost: 1e-3 }];
    },
  },
  {
    name: "newton",
    statement: "Newton's method solves the implicit Hamilton-Jacobi step (Algorithm 4.1).",
    verdict: "reproduced",
    finding:
      "We iterate on the equation's logarithm, which needs a few iterations for any step, and start from the rates without mutation: the printed start has no root when every birth mutates.",
    async measure(lab) {
      const measurements: Measurement[] = [];
      for (const step of [0.5, 4, 64]) {
        const problem = problemOf(lab, { example: "mutation-coarse", set: { time: { end: step, step } } });
        const stepper = await PaperStepper.start(problem, QUIET);
        const before = problem.counters.iterations;
        stepper.advance();
        measurements.push({
          name: `iterations for dt = ${step}`,
          value: problem.counters.iterations - before,
          atMost: 8,
        });
      }
      return measurements;
    },
  },
  {
    name: "asymptotic-limit-with-mutation",
    statement: "With mutation too, the scheme has a limit as epsilon tends to 0, (4.43).",
    verdict: "reproduced",
    finding:
      "Inside the domain. At its two edge nodes the profile tends to 0, since the profile step loses mutants there and the exponent step does not.",
    async measure(lab) {
      const stepped = async (
        epsilon: number,
      ): Promise<Record<"exponents" | "inside" | "edge", Float64Array>> => {
        const problem = problemOf(lab, { example: "mutation-coarse", set: { epsilon } });
        const stepper = await PaperStepper.start(problem, QUIET);
        stepper.advance();
        const { exponents, profiles } = stepper;
        const inside = profiles.slice(problem.ageCells, -problem.ageCells);
        return { exponents, inside, edge: rowOf(profiles, 0, problem) };
      };
      const [wide, narrow, limit] = [await stepped(1e-4), await stepped(1e-5), await stepped(1e-8)];
      const gain = (part: "exponents" | "inside"): number =>
        relativeL1(wide[part], limit[part]) / relativeL1(narrow[part], limit[part]);
      return [
        { name: "gain of u for a tenth of epsilon", value: gain("exponents"), expected: 10, rtol: 0.1 },
        { name: "gain of q inside", value: gain("inside"), expected: 10, rtol: 0.1 },
        { name: "fall of q at the edge", value: wide.edge[0] / narrow.edge[0], expected: 10, rtol: 0.1 },
      ];
    },
  },
];
