import { compile } from "@lotka/formula";
import type { Lab } from "@lotka/harness";
import type { Figure, RunResult } from "@lotka/model";
import { seriesFrom } from "@lotka/model/measure";
import { STAGES, type Scenario } from "../scenario.ts";

const OURS = "The domain and the sex ratio are ours.";

function rates({ stages: { eggs, larvae, females } }: Scenario): Figure {
  const curves = [
    { label: "hatching", rate: eggs.transition, maxAge: eggs.maxAge },
    { label: "fledging", rate: larvae.transition, maxAge: larvae.maxAge },
    { label: "laying", rate: females.laying, maxAge: females.maxAge },
  ].map(({ label, rate, maxAge }) => {
    const x = Array.from({ length: 50 * maxAge + 1 }, (_, i) => i / 50);
    const at = compile(rate, ["a"]);
    return { label, x, y: x.map((age) => at(age)) };
  });
  return {
    kind: "lines",
    title: "Figures 3 to 5: the rates of the examples",
    caption: "As printed, but for the sign in the last piece of fledging, and laying stopped at 0.",
    x: { label: "age within the stage" },
    y: { label: "rate" },
    curves,
  };
}

function totals(title: string, caption: string, runs: Record<string, RunResult>): Figure {
  const curves = Object.entries(runs).map(([label, run]) => ({
    label,
    x: run.series.t,
    y: seriesFrom(run, "total").map(Math.abs),
  }));
  return {
    kind: "lines",
    title,
    caption,
    x: { label: "time" },
    y: { label: "size of the total", log: true },
    curves,
  };
}

export async function figures(lab: Lab): Promise<Figure[]> {
  const coarse = await lab.run({ example: "example-4-1" }, { history: true });
  const resolved = await lab.run({ example: "figure-10", set: { grid: { age: 60, x: 20 }, "time.end": 20 } });
  const diverging = await lab.run({ example: "figure-12" });
  const stable = await lab.run({ example: "figure-12", set: { scheme: "muscl", "time.end": 0.5 } });
  const surfaces = STAGES.map((name) => {
    const title = `Figures 2 and 6 to 10: ${name} in Example 4.1`;
    const caption = `The scheme paper with the printed steps. ${OURS}`;
    return lab.figure({ kind: "heatmap", title, caption, field: `${name}ByAgeAndX`, log: "auto" }, coarse);
  });
  return [
    rates(lab.check({ example: "example-4-1" }).scenario as Scenario),
    ...surfaces,
    totals("Example 4.1 dies out", OURS, { "paper, printed steps": coarse, "muscl, 60 age cells": resolved }),
    totals(
      "Figures 11 to 14: Example 4.2 diverges",
      `The step is 36 times the bound of the scheme paper. ${OURS}`,
      {
        paper: diverging,
        "muscl, same step": stable,
      },
    ),
  ];
}
