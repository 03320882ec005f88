import type { Workload, WorkPrecision } from "@lotka/harness";
import { knownAnswer } from "./known-answers.ts";
import { largestError } from "./measure.ts";

export const workloads: readonly Workload[] = [
  {
    name: "characteristics",
    scheme: "characteristics",
    setup: { example: "water-fleas", set: { "grid.age": 560 } },
    large: { "grid.age": 1770 },
    counts: { steps: 8400, cellUpdates: 4_704_000, implicitSteps: 0 },
  },
  {
    name: "characteristics-age-free",
    scheme: "characteristics",
    setup: { example: "example-1", set: { "constants.k2": 60, "time.end": 3000 } },
    large: { "grid.age": 1000 },
    counts: { steps: 300_000, cellUpdates: 600_100, implicitSteps: 0 },
  },
  {
    name: "paper",
    scheme: "paper",
    setup: { example: "figure-6-26", set: { "time.end": 150 } },
    large: { "grid.age": 307, "time.step": 0.00316 },
    counts: { steps: 15_000, cellUpdates: 1_470_000 },
  },
];

const { setup, exact } = knownAnswer("example-2");
// Only the end is reported, as by the baseline.
const levels = (scheme: string, counts: number[]): WorkPrecision["curves"][number] => ({
  scheme,
  levels: counts.map((count) => ({ scheme, "grid.age": count, "time.save": 6 })),
});

export const workPrecision: WorkPrecision = {
  name: "example-2",
  description:
    "Example 2 up to t = 6: the largest relative error of juveniles, adults and resource, against its delay equation.",
  setup,
  error: ({ summary }) => largestError(summary, exact),
  curves: [
    levels("characteristics", [25, 50, 100, 200, 400, 800, 1600, 3200, 6400]),
    levels("paper", [100, 200, 400, 800, 1600]),
  ],
};
