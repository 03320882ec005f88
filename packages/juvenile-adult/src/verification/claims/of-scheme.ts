import { findRoot } from "@lotka/core-numerics/find-root";
import type { Claim, Lab, Measurement } from "@lotka/harness";
import { SolverError, type Checked, type RunResult } from "@lotka/model";
import { rangeOf, seriesFrom } from "@lotka/model/measure";
import { knownAnswer } from "../known-answers.ts";
import { largestError } from "../measure.ts";

export const FIGURES = [26, 28, 30, 32, 34, 36, 38, 40, 42, 44].map((number) => `figure-6-${number}`);

const exampleOne = {
  juvenileMortality: (r: number): number => 0.5 + 0.25 / (1 + r),
  adultMortality: (r: number): number => 0.2 + 1.8 / (1 + r),
  growth: (r: number): number => 5 * (1 - r / 10),
};

/** The right-hand side of example 1 after differencing in age, for the state (u_0..u_J, v, r). */
function rightHandSide(state: readonly number[]): number[] {
  const u = state.slice(0, -2);
  const [v, r] = state.slice(-2);
  const cells = u.length - 1;
  const adults = u[cells] - exampleOne.adultMortality(r) * v;
  const slope = (j: number): number => (j < cells ? (u[j + 1] - u[j - 1]) / 2 : u[j] - u[j - 1]) * cells;
  const juveniles = (u.reduce((sum, value) => sum + value) - (u[0] + u[cells]) / 2) / cells;
  return [
    ...u.map((value, j) => (j === 0 ? 2 * adults : -slope(j) - exampleOne.juvenileMortality(r) * value)),
    adults,
    r * (exampleOne.growth(r) - juveniles - v),
  ];
}

/** The largest residual of (I - (k/2) F') d = k F in the second step, with F' d from a central difference. */
async function stepResidual(lab: Lab): Promise<number> {
  const step = 0.1;
  const stateAt = async (end: number): Promise<number[]> => {
    const { fields, summary } = await lab.run({
      example: "example-1",
      set: { scheme: "paper", time: { end, step } },
    });
    return [...fields.density.values, summary.adults, summary.resource];
  };
  const [before, after] = [await stateAt(step), await stateAt(2 * step)];
  const change = after.map((value, i) => value - before[i]);
  const [back, here, ahead] = [-1e-3, 0, 1e-3].map((share) =>
    rightHandSide(before.map((value, i) => value + share * change[i])),
  );
  return rangeOf(change.map((d, i) => Math.abs(d - step * (here[i] + (ahead[i] - back[i]) / 4e-3))))[1];
}

/** Where example 1 settles if the density at age 0 exceeds the births by this much for ever. */
function settlesWithExcess(excess: number): number {
  const imbalance = (r: number): number => {
    const mortality = exampleOne.juvenileMortality(r);
    const survival = Math.exp(-mortality);
    const adults = (excess * survival) / (exampleOne.adultMortality(r) - 2 * survival);
    return exampleOne.growth(r) - adults - ((2 * adults + excess) * (1 - survival)) / mortality;
  };
  return findRoot(imbalance, { a: 0.5, b: 1.05 });
}

function leastValue(run: RunResult): number {
  return rangeOf([
    ...run.history.density.values,
    ...seriesFrom(run, "adults"),
    ...seriesFrom(run, "resource"),
  ])[0];
}

/** Over every step: the deepest dip is too brief for the frames of a result. */
async function leastDensity({ scheme, scenario }: Checked): Promise<number> {
  const context = { warn: () => {}, pause: async () => {}, wantsFields: true };
  const stepper = await scheme.start(scenario, scheme.resolve(scenario), context);
  let least = Infinity;
  while (stepper.time < scenario.time.end) {
    stepper.advance(scenario.time.end);
    least = Math.min(least, rangeOf(stepper.fields()[0].values)[0]);
  }
  return least;
}

async function stops(lab: Lab, example: string, step: number): Promise<number> {
  try {
    await lab.run({ example, set: { time: { end: 30, step } } });
    return 0;
  } catch (error) {
    if (error instanceof SolverError) return 1;
    throw error;
  }
}

export const schemeClaims: readonly Claim[] = [
  {
    name: "elimination",
    statement: "The elimination in the program solves the linear system of a Crank-Nicolson step.",
    verdict: "reproduced",
    finding: "A step of example 1 satisfies the full system, which is assembled here apart from the solver.",
    measure: async (lab) => [{ name: "largest residual", value: await stepResidual(lab), atMost: 1e-9 }],
  },
  {
    name: "scheme-works",
    statement: "The scheme works well.",
    verdict: "reproduced",
    finding: "On the smooth manufactured solution it has order 2, although its last row is one-sided.",
    async measure(lab) {
      const { setup, exact } = knownAnswer("manufactured-paper");
      const errorAt = async (cells: number): Promise<number> =>
        largestError((await lab.run({ ...setup, set: { ...setup.set, "grid.age": cells } })).summary, exact);
      const [coarse, fine] = [await errorAt(100), await errorAt(200)];
      return [
        { name: "error on 100 cells", value: coarse, expected: 1.1e-4, rtol: 0.05 },
        { name: "order", value: Math.log2(coarse / fine), expected: 2, atol: 0.05 },
      ];
    },
  },
  {
    name: "initial-births",
    statement: "The program solves the model from its input data.",
    verdict: "corrected",
    finding:
      "Only if the initial density at age 0 equals the births, which the listing never checks; the thesis's own runs may well have obeyed it. " +
      "The listing keeps any mismatch for ever, which moves the equilibrium. Our `paper` starts from the births, and finds the true one.",
    async measure(lab) {
      const set = { scheme: "paper", "initial.juveniles": "2.2*exp(-a)", time: { end: 100, step: 0.05 } };
      const { summary } = await lab.run({ example: "example-1", set });
      return [
        {
          name: "equilibrium resource with a lasting mismatch of 10 %",
          value: settlesWithExcess(0.2),
          expected: 0.942,
          atol: 1e-3,
        },
        {
          name: "resource reached from the same data",
          value: summary.resource,
          expected: 1.0587,
          atol: 1e-3,
        },
      ];
    },
  },
  {
    name: "positive-curves",
    statement: "The computed curves stay positive.",
    verdict: "in part",
    finding:
      "They do in the ten runs of the figures, with our parameters, over up to 6000 steps. A batch of young juveniles turns the density negative on every grid.",
    async measure(lab) {
      const least: number[] = [];
      for (const example of FIGURES) {
        const { end, step = end } = lab.check({ example }).scenario.time;
        least.push(
          leastValue(
            await lab.run({ example, set: { "time.end": Math.min(end, 6000 * step) } }, { history: true }),
          ),
        );
      }
      const measurements: Measurement[] = [
        { name: "least value in the figures", value: Math.min(...least), atLeast: Number.MIN_VALUE },
      ];
      for (const [cells, expected] of [
        [100, -2.8],
        [800, -2.5],
      ]) {
        const value = await leastDensity(
          lab.check({ example: "juvenile-pulse", set: { scheme: "paper", "grid.age": cells } }),
        );
        measurements.push({
          name: `least density of the batch on ${cells} cells`,
          value,
          expected,
          atol: 0.05,
        });
      }
      return measurements;
    },
  },
  {
    name: "step-limit",
    statement: "Example 2 needs a step of at most 0.1, perhaps because its birth rate is large.",
    verdict: "reproduced",
    finding:
      "In kind, with our parameters. The resource turns negative once the step times its net loss rate passes about 2, and that rate grows with the births.",
    measure: async (lab) => [
      { name: "figure 6.44 stops at step 0.05", value: await stops(lab, "figure-6-44", 0.05), atMost: 0 },
      { name: "figure 6.44 stops at step 0.1", value: await stops(lab, "figure-6-44", 0.1), atLeast: 1 },
      { name: "figure 6.42 stops at step 0.025", value: await stops(lab, "figure-6-42", 0.025), atMost: 0 },
      { name: "figure 6.42 stops at step 0.04", value: await stops(lab, "figure-6-42", 0.04), atLeast: 1 },
    ],
  },
];
