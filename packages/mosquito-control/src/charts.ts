import type { Chart, Mark } from "@lotka/model";
import { hasFeedback } from "./control.ts";
import type { Scenario } from "./scenario.ts";

function effortBounds({ min, max }: Scenario["control"]): Mark[] {
  const least: Mark = { axis: "y", value: min, label: "least effort" };
  return max === undefined ? [least] : [least, { axis: "y", value: max, label: "greatest effort" }];
}

export function charts({ control }: Scenario): Chart[] {
  const effort: Chart = {
    kind: "series",
    title: "Effort and its bounds",
    caption: `The aquatic death rate that the law ${control.law} adds.`,
    outputs: ["effort"],
    y: { label: "effort" },
    marks: effortBounds(control),
  };
  const error: Chart = {
    kind: "series",
    title: "Tracking error",
    caption: "The logarithm of emergence over its target: 0.01 is 1 % too many.",
    outputs: ["trackingError"],
    y: { label: "log(emergence/target)" },
  };
  return [
    {
      kind: "series",
      title: "Emergence against its target",
      caption: "New adults per unit time. Unless the scenario sets a target, it is the steady emergence.",
      outputs: ["emergence", "target"],
      y: { label: "emergence", log: "auto" },
    },
    ...(control.law === "none" ? [] : [effort]),
    ...(hasFeedback(control) ? [error] : []),
    { kind: "series", title: "Aquatic stage", outputs: ["aquatic"], y: { label: "number", log: "auto" } },
    { kind: "series", title: "Adults", outputs: ["females", "males"], y: { label: "number", log: "auto" } },
    {
      kind: "series",
      title: "Distance from the steady state",
      caption: "The amplitude measures the population's size, and the shape error its aquatic age structure.",
      outputs: ["amplitude", "shapeError"],
      y: { label: "distance" },
    },
    { kind: "heatmap", title: "Aquatic density over time and age", field: "aquatic" },
    { kind: "heatmap", title: "Female density over time and age", field: "females" },
  ];
}
