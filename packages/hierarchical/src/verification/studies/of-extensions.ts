import { errorNorms } from "@lotka/core-numerics/error-norms";
import type { Study } from "@lotka/harness";
import { seriesFrom } from "@lotka/model/measure";
import { halvings, seriesErrors, type Solution } from "../measure.ts";
import {
  maturation,
  moments,
  outflow,
  pulledApart,
  sharedEnvironment,
  sixDecades,
  winter,
} from "../problems.ts";

type Declared = Pick<Study, "name" | "description" | "levels" | "order" | "decides" | "bound"> &
  Partial<Pick<Study, "setup">>;

function study(
  { data, solution }: { data?: Record<string, unknown>; solution: Solution },
  declared: Declared,
): Study {
  const setup = { data: data ?? {} };
  return {
    scheme: "cohort",
    axes: ["x", "time"],
    setup,
    ...declared,
    errors: (run) => seriesErrors(run, solution),
  };
}

const longLived = moments({ speed: 1, mortality: 0.5, fertility: 0.3, inflow: 1 });

/** What `cohort` does beyond the model of the paper. Each error is the largest over the reported times. */
export const extensionStudies: readonly Study[] = [
  study(
    { solution: sharedEnvironment },
    {
      name: "shared-environment",
      description: "Every rate reads E: the equations of the test model of libpspm, without merging.",
      setup: { example: "shared-environment", set: { "time.save": 1, merge: false } },
      levels: halvings(9, 24, 3),
      order: 4,
      decides: "population",
      bound: 2e-6,
    },
  ),
  study(winter, {
    name: "stalled-growth",
    description: "Nobody grows in winter, which starts inside a step, and newborns gather at the birth size.",
    levels: halvings(8, 8),
    order: 4,
    decides: "meanSize",
    bound: 1e-8,
  }),
  {
    name: "outflow",
    description:
      "A manufactured solution that grows through the largest size. The error of the population swings as each " +
      "node leaves, so its norms are over time.",
    scheme: "cohort",
    axes: ["x", "time"],
    setup: { data: outflow.data },
    levels: halvings(16, 16, 3),
    order: 2,
    decides: "L2",
    bound: 2e-5,
    errors(run) {
      return errorNorms(seriesFrom(run, "population"), run.series.t.map(outflow.solution.population));
    },
  },
  study(sixDecades, {
    name: "log-grid",
    description: "Gompertz growth over six decades of size, on a logarithmic grid.",
    levels: halvings(32, 8, 3),
    order: 4,
    decides: "competition",
    bound: 1e-7,
  }),
  study(longLived, {
    name: "merging",
    description: "A run of 20 lifetimes, in which nine cells of ten are merged away, against its moments.",
    setup: { data: longLived.data, set: { time: { end: 40, save: 4 } } },
    levels: halvings(8, 8, 3),
    order: 4,
    decides: "meanSize",
    bound: 1e-8,
  }),
  study(pulledApart, {
    name: "pulled-apart",
    description:
      "Shading lets the tallest seedlings race away, so that a twentieth of the grid spreads over it all.",
    levels: halvings(20, 8),
    order: 4,
    decides: "meanSize",
    bound: 1e-7,
  }),
  study(maturation(), {
    name: "jumps-in-size",
    description: "Growth, mortality, fertility and weight all jump at a size that no grid has a node at.",
    levels: halvings(32, 16),
    order: 2,
    decides: "population",
    bound: 1e-4,
  }),
];
