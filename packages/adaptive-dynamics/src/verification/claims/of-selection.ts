import { integrate } from "@lotka/core-numerics/integrate";
import type { Claim, Lab, Measurement } from "@lotka/harness";
import type { Overrides } from "@lotka/model";
import { PaperStepper } from "../../schemes/paper/paper-stepper.ts";
import { problemOf, QUIET, ratiosOf, rowOf } from "../inside.ts";
import { against, distance, distributionOf } from "../measure.ts";
import { conservation, entropyDecay, maximumPrinciple } from "../properties/of-profiles.ts";
import { interpolants, orderOf, relativeL1 } from "./nodal.ts";

const COARSE = { example: "comparison-paper" };

async function finished(lab: Lab, set: Overrides): Promise<PaperStepper> {
  const stepper = await PaperStepper.start(problemOf(lab, { ...COARSE, set }), QUIET);
  while (stepper.time < 1) stepper.advance();
  return stepper;
}

/** The order in trait of the exponent at the first node, whose only error is that of the normalisation. */
async function exponentOrder(lab: Lab, set: Overrides): Promise<number> {
  const values: number[] = [];
  for (const trait of [40, 80, 160]) {
    values.push((await finished(lab, { ...set, grid: { age: 50, trait } })).exponents[0]);
  }
  return orderOf(values[0] - values[1], values[1] - values[2]);
}

export const selectionClaims: readonly Claim[] = [
  {
    name: "discrete-structure",
    statement:
      "Without mutation the scheme has a positive eigenpair, a maximum principle, a conservation law and a decaying entropy (Section 3).",
    verdict: "reproduced",
    finding: "All hold to round-off in the paper's example. The properties try them on random rates too.",
    async measure(lab) {
      const { fitness } = (await finished(lab, {})).parts.eigenproblem;
      const ratios = await ratiosOf(lab, COARSE);
      return [
        ...[-6.60949289, -1.65003107, -1.00073695].map((expected, x) => ({
          name: `eigenvalue at x = ${x}`,
          value: fitness[2 * x],
          expected,
          atol: 1e-8,
        })),
        ...maximumPrinciple(ratios),
        ...conservation(ratios),
        ...entropyDecay(ratios),
      ];
    },
  },
  {
    name: "asymptotic-limit",
    statement:
      "As epsilon tends to 0 at a fixed step, each age profile becomes a multiple of the eigenvector (Section 3).",
    verdict: "reproduced",
    finding:
      "After one step of 0.1 the largest relative L1 distance of a trait from that multiple is proportional to epsilon.",
    async measure(lab) {
      const profiles = async (epsilon: number): Promise<Float64Array[]> => {
        const problem = problemOf(lab, { ...COARSE, set: { epsilon } });
        const stepper = await PaperStepper.start(problem, QUIET);
        stepper.advance();
        return Array.from(problem.traits, (_, k) => rowOf(stepper.profiles, k, problem));
      };
      const limit = await profiles(1e-14);
      const measurements: Measurement[] = [];
      for (const epsilon of [1e-3, 1e-4, 1e-5]) {
        const value = Math.max(...(await profiles(epsilon)).map((row, k) => relativeL1(row, limit[k])));
        measurements.push({
          name: `distance at epsilon ${epsilon}`,
          value,
          expected: 10.6 * epsilon,
          rtol: 0.05,
        });
      }
      return measurements;
    },
  },
  {
    name: "peak-sharpens",
    statement: "With epsilon = 0.1 the population concentrates in trait as time goes on (Figure 5.1).",
    verdict: "reproduced",
    finding: "The variance falls eightfold from t = 1 to t = 10. Those times and the grid are ours.",
    async measure(lab) {
      const { series, summary } = await lab.run({ example: "concentration" });
      return [
        {
          name: "variance at t = 1",
          value: series.traitVariance[series.t.indexOf(1)] ?? NaN,
          expected: 0.1706,
          rtol: 1e-3,
        },
        { name: "variance at t = 10", value: summary.traitVariance, expected: 0.02049, rtol: 1e-3 },
      ];
    },
  },
  {
    name: "agrees-with-direct",
    statement:
      "Ten trait cells and a step of 0.1 match the direct scheme on 100 cells with a step of 1e-4 (Figure 5.2).",
    verdict: "reproduced",
    finding:
      "At t = 1 the densities agree closely on equal grids, and the distributions within a few percent from ten cells.",
    async measure(lab) {
      const direct = await lab.run({ example: "comparison-direct", set: { "time.save": 1 } });
      const fine = await lab.run({ ...COARSE, set: { "grid.trait": 100 } });
      const density = relativeL1(fine.fields.density.values, direct.fields.density.values);
      return [
        { name: "L1 distance on equal grids", value: density, expected: 7.7e-5, rtol: 0.1 },
        {
          name: "L1 distance from ten cells",
          value: distance(await lab.run(COARSE), direct).L1,
          atMost: 0.045,
        },
      ];
    },
  },
  {
    name: "orders",
    statement: "The scheme is of first order in age and of second order in trait (Figure 5.3).",
    verdict: "reproduced",
    finding:
      "The order in trait is that of the exponent, at our epsilon = 1. It comes from the normalisation alone: nodal profiles do not depend on the trait grid.",
    async measure(lab) {
      const means: number[] = [];
      for (const age of [125, 250, 500]) {
        means.push(
          (await lab.run({ ...COARSE, set: { epsilon: 0.1, grid: { age, trait: 20 } } })).summary.meanTrait,
        );
      }
      return [
        {
          name: "order in age",
          value: orderOf(means[0] - means[1], means[1] - means[2]),
          atLeast: 0.95,
          atMost: 1.1,
        },
        {
          name: "order in trait",
          value: await exponentOrder(lab, { epsilon: 1 }),
          atLeast: 1.7,
          atMost: 2.05,
        },
      ];
    },
  },
  {
    name: "trait-quadrature",
    statement: "The sum over the trait nodes, (3.6), is of second order.",
    verdict: "corrected",
    finding:
      "Only while the last trait is empty, since its node has the full weight. With the example cut at x = 2 the order is 1.",
    async measure(lab) {
      const value = await exponentOrder(lab, { epsilon: 1, "domain.x": [0, 2] });
      return [{ name: "order on [0, 2]", value, expected: 0.98, atol: 0.05 }];
    },
  },
  {
    name: "splines",
    statement:
      "Splines of the profile and the exponent beat linear interpolation of the density (Figure 5.4).",
    verdict: "reproduced",
    finding:
      "The gain grows from about 3 on 10 trait cells to several hundred on 80. We spline the profile's logarithm.",
    async measure(lab) {
      const run = (cells: number): ReturnType<Lab["run"]> =>
        lab.run({ example: "interpolation", set: { "grid.trait": cells, time: { end: 1, step: 0.1 } } });
      const errors = against(distributionOf(await run(500)));
      const measurements: Measurement[] = [];
      for (const [cells, spline, linear] of [
        [10, 3e-2, 1e-1],
        [20, 1e-3, 3e-2],
        [40, 4e-5, 7e-3],
        [80, 3e-6, 2e-3],
      ]) {
        const coarse = await run(cells);
        measurements.push(
          { name: `splines, ${cells} cells`, value: errors(distributionOf(coarse)).L1, atMost: 1.5 * spline },
          {
            name: `linear, ${cells} cells`,
            value: errors(interpolants(coarse).linear).L1,
            expected: linear,
            rtol: 0.4,
          },
        );
      }
      return measurements;
    },
  },
  {
    name: "peak-inside-a-cell",
    statement: "Those splines recover a peak that is narrower than a trait cell (Figure 5.5).",
    verdict: "reproduced",
    finding:
      "With one step added: the result must be normalised again on the fine mesh, or its total is far from 1.",
    async measure(lab) {
      const coarse = await lab.run({ example: "sharp-peak" });
      const reference = distributionOf(await lab.run({ example: "sharp-peak", set: { "grid.trait": 400 } }));
      const errors = against({ ...reference, from: 1, to: 3.5 });
      const { spline, logSpline } = interpolants(coarse);
      return [
        { name: "L1 error", value: errors(distributionOf(coarse)).L1, atMost: 0.006 },
        { name: "L1 error of a spline of the density", value: errors(spline).L1, expected: 1.55, rtol: 0.05 },
        {
          name: "total without that step",
          value: integrate((x) => logSpline.at(x), 1, 3.5),
          expected: 17,
          rtol: 0.05,
        },
      ];
    },
  },
  {
    name: "spectral-in-time",
    statement:
      "Long after the initial layer, the error falls almost exponentially with the number of steps (Figure 5.6).",
    verdict: "reproduced",
    finding:
      "At t = 64 with our epsilon = 1. The error is only what is left of the initial transient: at t = 2 epsilon the order is 1.",
    async measure(lab) {
      const density = async (end: number, steps: number, age = 100): Promise<Float64Array> => {
        const set = { epsilon: 1, grid: { age, trait: 50 }, time: { end, step: end / steps, save: end } };
        return (await lab.run({ example: "time-accuracy", set })).fields.density.values;
      };
      const reference = await density(64, 640);
      const measurements: Measurement[] = [];
      for (const [steps, expected] of [
        [1, 5e-3],
        [2, 1e-4],
        [4, 2e-7],
        [8, 6e-12],
      ]) {
        const value = relativeL1(await density(64, steps), reference);
        measurements.push({
          name: `L1 error of ${steps} steps`,
          value,
          atLeast: expected / 2,
          atMost: 2 * expected,
        });
      }
      const early = [await density(2, 128, 25), await density(2, 256, 25), await density(2, 512, 25)];
      const value = orderOf(relativeL1(early[0], early[1]), relativeL1(early[1], early[2]));
      return [...measurements, { name: "order at t = 2 epsilon", value, expected: 0.97, atol: 0.05 }];
    },
  },
];
