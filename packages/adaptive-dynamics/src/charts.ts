import type { Chart } from "@lotka/model";

export function charts(): Chart[] {
  return [
    {
      kind: "heatmap",
      title: "The trait distribution over time",
      caption: "Means over narrow bins of the trait, so a peak shows even when it is narrower than a bin.",
      field: "traitHistogram",
    },
    {
      kind: "profile",
      title: "The trait distribution at five times",
      fields: ["traitHistogram"],
      y: { label: "share per unit of trait" },
    },
    {
      kind: "profile",
      title: "The final trait distribution, close up",
      fields: ["traitDistribution"],
      y: { label: "share per unit of trait" },
    },
    {
      kind: "series",
      title: "The place of the peak",
      outputs: ["dominantTrait", "meanTrait"],
      y: { label: "trait" },
    },
    {
      kind: "series",
      title: "The width of the peak",
      outputs: ["traitVariance"],
      y: { label: "trait variance", log: "auto" },
    },
    { kind: "series", title: "Population size", outputs: ["logPopulation"], y: { label: "ln population" } },
    { kind: "series", title: "Growth rate", outputs: ["growthRate"], y: { label: "growth per unit of age" } },
    { kind: "series", title: "Mean age", outputs: ["meanAge"], y: { label: "age" } },
    { kind: "heatmap", title: "The final age profile of each trait", field: "ageProfile" },
  ];
}
