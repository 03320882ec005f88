import type { Workload, WorkPrecision } from "@lotka/harness";
import { resolution } from "./measure.ts";

export const workloads: readonly Workload[] = [
  {
    name: "cohort",
    scheme: "cohort",
    setup: { example: "shaded-stand", set: resolution(280, 1.5) },
    large: resolution(885, 4.75),
    counts: { nodeSteps: 366_650 },
  },
  {
    name: "cohort-environment",
    scheme: "cohort",
    setup: { example: "shared-environment" },
    large: resolution(76, 202),
    counts: { nodeSteps: 141_008 },
  },
  {
    name: "paper",
    scheme: "paper",
    setup: { example: "academic-tables", set: resolution(128, 128) },
    large: resolution(405, 405),
    counts: { nodeSteps: 983_680 },
  },
];

export const workPrecision: WorkPrecision = {
  name: "academic",
  description:
    "The test problem of Abia et al.: the largest error of the density over all nodes and steps. The scheme paper " +
    "runs with its cheapest strategy, a constant number of nodes.",
  setup: { example: "academic" },
  error: ({ summary }) => summary.maxError,
  curves: [
    {
      scheme: "cohort",
      levels: [4, 6, 8, 12, 16, 32, 64].map((n) => ({ scheme: "cohort", ...resolution(n, n) })),
    },
    {
      scheme: "paper",
      levels: [32, 64, 128, 256, 512, 1024].map((n) => ({
        scheme: "paper",
        nodes: "constant",
        ...resolution(n, n / 2),
      })),
    },
  ],
};
