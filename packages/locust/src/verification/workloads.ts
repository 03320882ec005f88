import type { Workload, WorkPrecision } from "@lotka/harness";
import { knownAnswer } from "./known-answers.ts";
import { totalsError } from "./measure.ts";

export const workloads: readonly Workload[] = [
  {
    name: "muscl",
    scheme: "muscl",
    setup: { example: "breeding-season", set: { grid: { age: 48, x: 40 } } },
    large: { grid: { age: 96, x: 100 } },
    counts: { steps: 836, cellUpdates: 12_840_960 },
  },
  {
    name: "muscl-map",
    scheme: "muscl",
    setup: { example: "breeding-map", set: { grid: { age: 24, x: 18, y: 12 } } },
    large: { grid: { age: 48, x: 30, y: 20 } },
    counts: { steps: 292, cellUpdates: 12_109_824 },
  },
  {
    name: "paper",
    scheme: "paper",
    setup: { example: "example-4-1-fine", set: { "time.end": 2 } },
    large: { grid: { age: 200, x: 50 }, "time.step": 0.000625 },
    counts: { steps: 1600, cellUpdates: 12_800_000 },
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
  setup: { ...setup, set: { "time.save": 120 } },
  error: (run) => totalsError(run, exact),
  curves: [
    levels("muscl", [
      [24, 12],
      [32, 16],
      [48, 24],
      [64, 32],
      [76, 44],
      [96, 56],
    ]),
    levels("paper", [
      [96, 12],
      [192, 12],
      [288, 16],
      [384, 16],
    ]),
  ],
};
