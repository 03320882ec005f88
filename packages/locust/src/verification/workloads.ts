import type { Workload, WorkPrecision } from "@lotka/harness";
import { knownAnswer } from "./known-answers.ts";
import { totalsError } from "./measure.ts";

export const workloads: readonly Workload[] = [
  {
    name: "muscl",
    scheme: "muscl",
    setup: { example: "breeding-season", set: { grid: { age: 48, x: 60 } } },
    large: { grid: { age: 96, x: 150 } },
    counts: { steps: 830, cellUpdates: 19_123_200 },
  },
  {
    name: "muscl-map",
    scheme: "muscl",
    setup: { example: "breeding-map", set: { grid: { age: 36, x: 21, y: 14 } } },
    large: { grid: { age: 72, x: 33, y: 22 } },
    counts: { steps: 403, cellUpdates: 34_122_816 },
  },
  {
    name: "paper",
    scheme: "paper",
    setup: { example: "example-4-1-fine", set: { "time.end": 4 } },
    large: { grid: { age: 200, x: 50 }, "time.step": 0.000625 },
    counts: { steps: 3200, cellUpdates: 25_600_000 },
  },
];

const { setup, exact } = knownAnswer("breeding-season");
const levels = (scheme: string, grids: readonly number[][]): WorkPrecision["curves"][number] => ({
  scheme,
  levels: grids.map(([age, x]) => ({ scheme, grid: { age, x } })),
});

export const workPrecision: WorkPrecision = {
  name: "breeding-season",
  description:
    "A breeding season of 120 days: the largest relative error of the four stage totals, against a spectral " +
    "solver whose own error is below 3e-4.",
  setup,
  error: (run) => totalsError(run, exact),
  curves: [
    levels("muscl", [
      [24, 15],
      [32, 20],
      [48, 30],
      [64, 45],
      [80, 60],
      [96, 60],
    ]),
    levels("paper", [
      [96, 15],
      [192, 20],
      [288, 20],
      [384, 20],
      [576, 20],
    ]),
  ],
};
