import type { Claim, Lab } from "@lotka/harness";
import type { RunResult } from "@lotka/model";
import { differences } from "../measure.ts";
import { studies } from "../studies.ts";

/** From the three finest levels of a study that halves one spacing. */
async function orderIn(lab: Lab, axis: string): Promise<number> {
  const runs: RunResult[] = [];
  for (const { setup, levels } of studies.filter(({ name }) => name === `paper-${axis}`))
    for (const { set } of levels.slice(-3))
      runs.push(await lab.run({ ...setup, set: { ...setup.set, ...set } }));
  return Math.log2(differences(runs[0], runs[1]).L1 / differences(runs[1], runs[2]).L1);
}

const example = "step-bound-counterexample";

export const ofScheme: readonly Claim[] = [
  {
    name: "order-in-time-and-space",
    statement: "The scheme has order 1 in time and order 2 in space (Theorem 3.1).",
    verdict: "reproduced",
    finding: "Measured on a manufactured solution of ours, refining each axis alone.",
    measure: async (lab) => [
      { name: "order in time", value: await orderIn(lab, "time"), expected: 1, atol: 0.1 },
      { name: "order in space", value: await orderIn(lab, "x"), expected: 2, atol: 0.1 },
    ],
  },
  {
    name: "order-in-age",
    statement: "The scheme has order 2 in age.",
    verdict: "corrected",
    finding:
      "It has order 1, as any upwind difference does. The remainder (3.8) itself is linear in the age step.",
    measure: async (lab) => [
      { name: "order in age", value: await orderIn(lab, "age"), expected: 1, atol: 0.1 },
    ],
  },
  {
    name: "published-step-bound",
    statement: "A step within bound (3.9) is stable.",
    verdict: "corrected",
    finding:
      "A cell diffuses to two neighbours, so each diffusion term must count twice. On a problem of ours, the step " +
      "0.008 meets (3.9) and blows up. The paper's own examples escape, since ageing limits their steps.",
    async measure(lab) {
      const bounds = (await lab.analyze({ example })).summary;
      const least = async (time: Record<string, number>): Promise<number> =>
        (await lab.run({ example, set: { time } })).summary.minDensity;
      return [
        { name: "bound (3.9)", value: bounds.publishedStepBound, expected: 1 / 111.2, rtol: 1e-9 },
        { name: "sharp bound", value: bounds.paperStepBound, expected: 1 / 211.3, rtol: 1e-9 },
        {
          name: "least density after 2 steps",
          value: await least({ end: 0.016, step: 0.008 }),
          expected: -0.44928,
          rtol: 1e-7,
        },
        {
          name: "after 50 steps",
          value: await least({ end: 0.4, step: 0.008 }),
          expected: -1.7e16,
          rtol: 0.05,
        },
        { name: "with the step 0.004", value: await least({ end: 0.4, step: 0.004 }), atLeast: 0 },
      ];
    },
  },
  {
    name: "weights-sum-to-one",
    statement: "Theorem 3.2 assumes that the weights of an update are non-negative and sum to 1.",
    verdict: "corrected",
    finding:
      "Example 4.1 does not meet this: with mortality k the weights sum to 1 - k dt, and one step shrinks a constant " +
      "density by that factor. Stability needs only that they be non-negative.",
    async measure(lab) {
      const set = { "stages.males.initial": 1, "time.end": 0.01 };
      const { axes, values } = (await lab.run({ example: "example-4-1", set })).fields.males;
      const [x, ages] = [axes[0].values[10], axes[1].values.length];
      const expected = 1 - 0.01 * (2 - 0.08 * x);
      return [
        { name: "sum of the weights of an inner cell", value: values[10 * ages + 12], expected, rtol: 1e-9 },
      ];
    },
  },
  {
    name: "diffusion-matrix",
    statement: "The tridiagonal matrix B1 advances a stage by one step.",
    verdict: "corrected",
    finding:
      "A tridiagonal matrix links neighbours in age only, and B1 also halves the rates. Under diffusion 1 alone, a spike " +
      "must have variance 0.1 in space and none in age at t = 0.05. The scheme paper gives that; B1 gives 0 and 0.05.",
    async measure(lab) {
      const set = {
        "domain.x": [-3.05, 3.05],
        "grid.x": 61,
        time: { end: 0.05 },
        ageDiffusion: 0,
        "stages.females": { maxAge: 1, growth: 0, diffusion: 1, initial: "abs(x) + abs(a - 0.45) < 0.01" },
      };
      const { summary, fields } = await lab.run({ example, set });
      const strays = fields.females.values.filter((value, k) => value !== 0 && k % 10 !== 4).length;
      return [
        { name: "variance in space", value: summary.femaleSpreadX ** 2, expected: 0.1, rtol: 1e-9 },
        { name: "occupied cells of other ages", value: strays, atMost: 0 },
      ];
    },
  },
];
