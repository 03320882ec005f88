import type { Workload, WorkPrecision } from "@lotka/harness";
import { knownAnswer } from "./known-answers.ts";
import { largestError } from "./measure.ts";

export const workloads: readonly Workload[] = [
  {
    name: "cohort",
    scheme: "cohort",
    setup: { example: "anopheles-season", set: { "grid.age": 800 } },
    large: { "grid.age": 2530 },
    counts: { cellUpdates: 17_520_000, stepEvaluations: 7300 },
  },
  {
    name: "cohort-feedback",
    scheme: "cohort",
    setup: { example: "periodic-linearize", set: { "grid.age": 400 } },
    large: { "grid.age": 1265 },
    counts: { cellUpdates: 6_000_000, stepEvaluations: 14_068 },
  },
  {
    name: "paper",
    scheme: "paper",
    setup: { example: "fig6-tracking-wide", set: { scheme: "paper", "grid.age": 400 } },
    large: { "grid.age": 1265 },
    counts: { cellUpdates: 6_000_000, stepEvaluations: 20_000 },
  },
];

const [full, reduced] = [knownAnswer("periodic-full"), knownAnswer("periodic-reduced")];
const CELLS = [25, 35, 50, 70, 100, 140, 200, 400, 800, 1600];

export const workPrecision: WorkPrecision = {
  name: "fig1-periodic-static",
  description:
    "The full form in a periodic environment, up to t = 20: the largest relative error of the three totals, the emergence and the eggs. " +
    "The scheme paper cannot solve it, so its curve is for the reduced form of the same scenario.",
  setup: full.setup,
  error: ({ scheme, summary }) => largestError(summary, (scheme === "paper" ? reduced : full).exact),
  curves: [
    { scheme: "cohort", form: "full" },
    { scheme: "paper", form: "reduced" },
  ].map((keys) => ({ scheme: keys.scheme, levels: CELLS.map((cells) => ({ ...keys, "grid.age": cells })) })),
};
