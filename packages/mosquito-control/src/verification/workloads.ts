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

const { setup, exact } = knownAnswer("periodic-reduced");
const CELLS = [25, 50, 100, 200, 400, 800, 1600];

export const workPrecision: WorkPrecision = {
  name: "fig1-periodic-static",
  description:
    "The reduced form in a periodic environment, up to t = 20: the largest relative error of the three totals, the emergence and the eggs.",
  setup,
  error: ({ summary }) => largestError(summary, exact),
  curves: ["cohort", "paper"].map((scheme) => ({
    scheme,
    levels: CELLS.map((cells) => ({ scheme, "grid.age": cells })),
  })),
};
