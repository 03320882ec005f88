import type { Chart } from "@lotka/model";

export const runCharts: readonly Chart[] = [
  {
    kind: "series",
    title: "Consumers over time",
    outputs: ["juveniles", "adults", "consumers"],
    y: { label: "number", log: "auto" },
  },
  {
    kind: "series",
    title: "The resource over time",
    outputs: ["resource"],
    y: { label: "resource", log: "auto" },
  },
  {
    kind: "phase",
    title: "Phase portrait",
    caption:
      "A spiral tends to an equilibrium, a closed loop is a cycle. The curves join the reported times: a shorter time.save smooths them.",
    x: "resource",
    outputs: ["adults", "consumers"],
    y: { label: "number" },
  },
  {
    kind: "heatmap",
    title: "Juveniles by age and time",
    caption: "Cohorts run along the diagonals.",
    field: "density",
  },
  {
    kind: "profile",
    title: "Age distribution of juveniles",
    fields: ["density"],
    y: { label: "juvenile density" },
  },
  {
    kind: "series",
    title: "Error against the manufactured solution",
    outputs: ["maxError"],
    y: { label: "largest error" },
  },
];
