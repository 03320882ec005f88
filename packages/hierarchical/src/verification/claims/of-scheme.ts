import type { Claim, Lab, Measurement, Note } from "@lotka/harness";
import { compileProblem } from "../../problem.ts";
import type { Scenario } from "../../scenario.ts";
import { ErrorMeter } from "../../schemes/error-meter.ts";
import { Characteristics } from "../../schemes/paper/characteristics.ts";
import { thin } from "../../schemes/paper/thin.ts";
import { resolution } from "../measure.ts";
import { contestLogistic } from "../problems.ts";

export const STRATEGIES = ["all", "constant", "asymptotic"] as const;
const COUNTS = [32, 64, 128];

/** The corner of Tables 2 and 3 with 1/h (across) and 1/k (down) up to 128. Table 4 repeats Table 2. */
const TABLE_2 = [
  [1.585e-4, 8.297e-5, 8.456e-5],
  [1.58e-4, 4.223e-5, 2.069e-5],
  [1.581e-4, 4.033e-5, 1.089e-5],
];
const TABLE_3 = [
  [1.585e-4, 8.085e-5, 8.449e-5],
  [1.701e-4, 4.223e-5, 2.036e-5],
  [1.779e-4, 4.229e-5, 1.089e-5],
];

export async function academic(
  lab: Lab,
  nodes: string,
  cells: number,
  steps: number,
): Promise<Record<string, number>> {
  return (await lab.run({ example: "academic-tables", set: { nodes, ...resolution(cells, steps) } })).summary;
}

/** Equal to `expected` when both have so many digits. */
function toDigits(name: string, value: number, expected: number, digits: number = 4): Measurement {
  return { name, value, expected, atol: 0.6 * 10 ** (Math.floor(Math.log10(expected)) + 1 - digits) };
}

/** The largest error on the test problem at k = 1/32, with one detail as the paper describes it. */
function asPrinted(
  lab: Lab,
  detail: "first-integral" | "first-removal",
  nodes: string,
  cells: number,
): number {
  const steps = 320;
  const scenario = lab.check({ example: "academic-tables", set: { nodes, "grid.x": cells } })
    .scenario as Scenario;
  const problem = compileProblem(scenario);
  if (!problem.exact) throw new RangeError("The test problem has an exact density.");
  const meter = new ErrorMeter(problem.exact);
  const state = new Characteristics(problem, cells, cells + 2 + steps);
  if (detail === "first-integral")
    state.competition[cells] = state.integral(
      state.size.map(() => 1),
      false,
    );
  for (let level = 0; level < steps; level++) {
    if (level > (detail === "first-removal" ? 1 : 0)) thin(state, scenario);
    state.step(level / 32, (level + 1) / 32);
    meter.measure((level + 1) / 32, state.count, state.size, state.density);
  }
  return meter.largest;
}

const tableClaims = STRATEGIES.map((nodes, index): Claim => ({
  name: `table-${index + 2}`,
  statement: `Table ${index + 2} gives the errors on the test problem with the node strategy that we call ${nodes}.`,
  verdict: "reproduced",
  finding: "The nine coarsest entries are repeated here to their four digits; the tests repeat all 25.",
  async measure(lab) {
    const found: Measurement[] = [];
    for (const [row, steps] of COUNTS.entries()) {
      for (const [column, cells] of COUNTS.entries()) {
        const { maxError } = await academic(lab, nodes, cells, steps);
        const printed = (nodes === "constant" ? TABLE_3 : TABLE_2)[row][column];
        found.push(toDigits(`h = 1/${cells}, k = 1/${steps}`, maxError, printed));
      }
    }
    return found;
  },
}));

export const schemeClaims: readonly Claim[] = [
  ...tableClaims,
  {
    name: "zero-at-the-top",
    statement: "The scheme keeps the density at the largest size at zero.",
    verdict: "corrected",
    finding:
      "The test solution is exp(-t) there, and a zero makes the scheme first order. The tables come from letting that " +
      "node evolve. The paper says that such cases need a small change, but not that its tables use one.",
    async measure(lab) {
      const { initial, exact } = lab.check({ example: "academic-tables" }).data;
      const zeroed = { initial: `x < 1 ? ${String(initial)} : 0`, exact: `x < 1 ? ${String(exact)} : 0` };
      const found: Measurement[] = [];
      for (const [i, n] of COUNTS.entries()) {
        const { summary } = await lab.run({
          example: "academic-tables",
          set: { ...zeroed, ...resolution(n, n) },
        });
        found.push(toDigits(`error at h = k = 1/${n}`, summary.maxError, [1.0e-2, 5.5e-3, 2.9e-3][i], 2));
      }
      return found;
    },
  },
  {
    name: "first-integral",
    statement: "At the start, B at the birth size comes from the open rule (2.11).",
    verdict: "corrected",
    finding:
      "That rule misses the first two entries of Table 2, 1.585e-4 and 8.297e-5. The trapezoid rule gives them.",
    measure: (lab) => [
      toDigits("error with the open rule, h = 1/32", asPrinted(lab, "first-integral", "all", 32), 1.58e-4),
      toDigits("error with the open rule, h = 1/64", asPrinted(lab, "first-integral", "all", 64), 8.55e-5),
    ],
  },
  {
    name: "first-removal",
    statement: "No node is removed after the first step.",
    verdict: "corrected",
    finding: "That misses the 8.085e-5 of Table 3 at h = 1/64 and k = 1/32. Removing one gives it.",
    measure: (lab) => [
      toDigits("error without that removal", asPrinted(lab, "first-removal", "constant", 64), 8.268e-5),
    ],
  },
  {
    name: "most-efficient",
    statement: "A constant number of nodes is the most efficient strategy (Figure 1).",
    verdict: "reproduced",
    finding: "We measure work in node-steps, at h = 1/256 and k = 2h, the best ratio for each strategy.",
    async measure(lab) {
      const found: Measurement[] = [];
      for (const [i, nodes] of STRATEGIES.entries()) {
        const { maxError, nodeSteps } = await academic(lab, nodes, 256, 128);
        found.push(toDigits(`error times node-steps, ${nodes}`, maxError * nodeSteps, [5.9, 1.7, 5.2][i], 2));
      }
      return found;
    },
  },
  {
    name: "discontinuities",
    statement:
      "Characteristics follow a discontinuity, and without compatible data a higher order does not pay.",
    verdict: "in part",
    finding:
      "On our contest-logistic the jump stays within a cell, but the trapezoid across it leaves the scheme first " +
      "order. Carrying numbers rather than densities keeps fourth order.",
    async measure(lab) {
      const error = async (scheme: string, n: number): Promise<number> => {
        const { summary } = await lab.run({
          example: "contest-logistic",
          set: { scheme, ...resolution(n, n) },
        });
        return Math.abs(summary.population / contestLogistic.population(4) - 1);
      };
      const order = Math.log2((await error("paper", 320)) / (await error("paper", 640)));
      return [
        { name: "order of paper from 320 to 640 cells", value: order, atLeast: 0.7, atMost: 1.1 },
        { name: "error of cohort with 20 cells", value: await error("cohort", 20), atMost: 1.2e-7 },
      ];
    },
  },
];

export const notes: readonly Note[] = [
  {
    statement: "The test problem has the rates and the solution that the paper prints.",
    verdict: "reproduced",
    finding:
      "Our copy of the text has lost its roots and fractions. We rebuilt them so that they satisfy the equations, and " +
      "they give the tables. The inflow loses 4e-8 to cancellation at t = 10, so the examples switch to its series.",
  },
];
