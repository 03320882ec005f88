import type { Workload, WorkPrecision } from "@lotka/harness";
import { EXAMPLE, settled } from "./exact/selection.ts";
import { against, distributionOf, once } from "./measure.ts";

export const workloads: readonly Workload[] = [
  {
    name: "fitted",
    scheme: "fitted",
    setup: { example: "concentration" },
    large: { "grid.age": 430, "grid.trait": 110 },
    counts: { steps: 2381, cellUpdates: 24_286_200, rateEvaluations: 214_200, iterations: 157 },
  },
  {
    name: "fitted-mutation",
    scheme: "fitted",
    setup: { example: "gaussian-mutation" },
    large: { "grid.trait": 520 },
    counts: { steps: 2091, cellUpdates: 12_350_431, rateEvaluations: 111_300, iterations: 405 },
  },
  {
    name: "paper",
    scheme: "paper",
    setup: { example: "grid-accuracy" },
    large: { "grid.age": 1580, "grid.trait": 160 },
    counts: { steps: 1000, cellUpdates: 25_500_000, rateEvaluations: 76_500, iterations: 165 },
  },
  {
    name: "paper-mutation",
    scheme: "paper",
    setup: { example: "mutation-time-accuracy" },
    large: { "grid.age": 316, "grid.trait": 632 },
    counts: { steps: 64, cellUpdates: 1_286_400, rateEvaluations: 835_000, iterations: 815 },
  },
  {
    name: "direct",
    scheme: "direct",
    setup: { example: "comparison-direct", set: { "time.step": 0.001 } },
    large: { "grid.trait": 316, "time.step": 0.000316 },
    counts: { steps: 1000, cellUpdates: 21_270_600, rateEvaluations: 30_300, iterations: 2106 },
  },
];

const SHARP = { epsilon: 0.001, end: 1 };
const sharpErrors = once(() => against(settled(EXAMPLE, SHARP).distribution));

/** Each level is its age cells, trait cells and steps. */
function curve(scheme: string, levels: [number, number, number][]): WorkPrecision["curves"][number] {
  return {
    scheme,
    levels: levels.map(([age, trait, steps]) => ({ scheme, grid: { age, trait }, "time.step": 1 / steps })),
  };
}

export const workPrecision: WorkPrecision = {
  name: "sharp-peak",
  description:
    "The paper's example with epsilon = 0.001 at t = 1: the L1 error of the trait distribution, against its closed form.",
  setup: { example: "concentration", set: { epsilon: SHARP.epsilon, time: { end: 1, save: 1 } } },
  error: (run) => sharpErrors()(distributionOf(run)).L1,
  curves: [
    curve("fitted", [
      [5, 10, 1],
      [5, 15, 1],
      [5, 20, 1],
      [10, 30, 1],
      [20, 60, 1],
      [80, 120, 1],
    ]),
    curve("paper", [
      [320, 15, 1],
      [640, 15, 1],
      [1280, 15, 1],
      [1800, 15, 1],
      [2560, 15, 1],
      [5120, 30, 1],
      [10_240, 40, 1],
    ]),
    curve("direct", [
      [80, 160, 100],
      [160, 160, 200],
      [320, 160, 200],
      [640, 160, 200],
    ]),
  ],
};
