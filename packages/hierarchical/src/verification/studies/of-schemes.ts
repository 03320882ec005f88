import type { Errors, Study } from "@lotka/harness";
import type { RunResult } from "@lotka/model";
import { contestLogistic, manufactured, shockMeanSize } from "../problems.ts";
import { densityErrors, halvings, seriesErrors } from "../measure.ts";

const BOTH = ["x", "time"];

function differences(coarse: RunResult, fine: RunResult): Errors {
  const names = ["population", "meanSize", "competition", "births"];
  return Object.fromEntries(names.map((name) => [name, Math.abs(coarse.summary[name] - fine.summary[name])]));
}

/** Each axis alone, on a run short enough for the initial individuals to matter at its end. */
function singleAxes(
  scheme: string,
  order: number,
  first: number,
  bounds: readonly [number, number],
): Study[] {
  const counts = [1, 2, 4, 8].map((factor) => factor * first);
  const common = { scheme, order, decides: "competition", differences, floor: 1e-14 };
  const setup = { example: "manufactured-weight", set: { scheme, "time.end": 1 } };
  return [
    {
      ...common,
      name: `${scheme}-size`,
      description: "Only the initial grid is refined, on a solution with a size-dependent weight.",
      axes: ["x"],
      setup: { ...setup, set: { ...setup.set, "time.step": 1 / 64 } },
      levels: counts.map((count) => ({ h: 1 / count, set: { "grid.x": count } })),
      bound: bounds[0],
    },
    {
      ...common,
      name: `${scheme}-time`,
      description: "Only the step is refined, on the same solution.",
      axes: ["time"],
      setup: { ...setup, set: { ...setup.set, "grid.x": 64 } },
      levels: counts.map((count) => ({ h: 1 / count, set: { "time.step": 1 / count } })),
      bound: bounds[1],
    },
  ];
}

const paperStudies: readonly Study[] = [
  ...["all", "constant", "asymptotic"].map((nodes): Study => ({
    name: `paper-${nodes}`,
    description: `The test problem of Abia et al. with nodes: ${nodes}, along the diagonal of their tables.`,
    scheme: "paper",
    axes: BOTH,
    setup: { example: "academic-tables", set: { nodes } },
    levels: halvings(32, 32, 3),
    order: 2,
    decides: "maxError",
    bound: 1.1e-5,
    errors: densityErrors,
  })),
  ...singleAxes("paper", 2, 16, [1e-4, 1e-4]),
  {
    name: "paper-manufactured",
    description: "A manufactured solution whose forcing is derived from rates that read x, B and t.",
    scheme: "paper",
    axes: BOTH,
    setup: {
      data: manufactured,
      set: {
        scheme: "paper",
        growth: "(1 - x)*(1 + x*t/2)/(1 + B)",
        mortality: "0.3 + x*B",
        fertility: "(0.2 + x)*(1 + t)/(1 + B)",
        inflow: 0.5,
      },
    },
    levels: halvings(20, 20, 3),
    order: 2,
    decides: "maxError",
    bound: 1e-3,
    errors: densityErrors,
  },
];

const cohortStudies: readonly Study[] = [
  {
    name: "cohort-academic",
    description: "The test problem of Abia et al., with merging.",
    scheme: "cohort",
    axes: BOTH,
    setup: { example: "academic" },
    levels: halvings(16, 16, 3),
    order: 4,
    decides: "maxError",
    bound: 1e-9,
    errors: densityErrors,
  },
  ...singleAxes("cohort", 4, 4, [1e-7, 1e-7]),
  {
    name: "cohort-manufactured",
    description: "A manufactured solution whose forcing is derived from rates that all read x, B, E and t.",
    scheme: "cohort",
    axes: BOTH,
    setup: { data: manufactured },
    levels: halvings(20, 20, 3),
    order: 4,
    decides: "maxError",
    bound: 1e-6,
    errors: densityErrors,
  },
  {
    name: "cohort-corner",
    description:
      "The logistic total of a contest, although the density jumps between the first newborn and the rest.",
    scheme: "cohort",
    axes: BOTH,
    setup: { example: "contest-logistic", set: { "time.save": 1 } },
    levels: halvings(10, 10),
    order: 4,
    decides: "population",
    bound: 1e-9,
    errors: (run) => seriesErrors(run, contestLogistic),
  },
  {
    name: "cohort-shock",
    description: "After a shock, the size at which everyone has gathered. One pass of second order is left.",
    scheme: "cohort",
    axes: BOTH,
    setup: { example: "shock" },
    levels: halvings(50, 50, 3),
    order: 2,
    decides: "meanSize",
    bound: 2e-6,
    errors: ({ summary }) => ({ meanSize: Math.abs(summary.meanSize - shockMeanSize(3)) }),
  },
];

export const schemeStudies: readonly Study[] = [...cohortStudies, ...paperStudies];
