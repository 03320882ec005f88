import type { Chart } from "@lotka/model";
import type { Scenario } from "./scenario.ts";

const series = (output: string, title: string, label: string): Chart => ({
  kind: "series",
  title,
  outputs: [output],
  y: { label, log: "auto" },
});

export function charts({ grid }: Scenario): Chart[] {
  const log = grid.spacing === "log";
  const y = { label: "individuals per unit size", log: log && ("auto" as const) };
  return [
    series("population", "Population", "individuals"),
    {
      kind: "profile",
      title: "Size distribution over time",
      caption: "The mean density in narrow size classes, which also count individuals that share one size.",
      fields: ["classDensity"],
      y,
      logX: log,
    },
    {
      kind: "paths",
      title: "Cohort paths",
      caption: "The sizes of individuals present at the start, and of others born at even intervals.",
      field: "paths",
      y: { label: "size", log },
    },
    {
      kind: "profile",
      title: "Density at the end",
      caption: "The density at the nodes of the scheme.",
      fields: ["density"],
      y: { ...y, log: "auto" },
      logX: log,
    },
    series("meanSize", "Mean size", "size"),
    series("competition", "Competition", "weighted total"),
    series("births", "Births", "newborns per unit time"),
  ];
}
