import type { Lab } from "@lotka/harness";
import type { Curve, Figure } from "@lotka/model";
import { steadyForest } from "./claims/of-forest.ts";
import { academic, STRATEGIES } from "./claims/of-scheme.ts";
import { resolution } from "./measure.ts";

function efficiencyCurve(label: string, summaries: readonly Record<string, number>[]): Curve {
  const [x, y] = ["nodeSteps", "maxError"].map((name) => summaries.map((summary) => summary[name]));
  return { label, x, y, style: "line-points" };
}

async function efficiency(lab: Lab): Promise<Figure> {
  const curves: Curve[] = [];
  for (const nodes of STRATEGIES) {
    const runs = await Promise.all([64, 128, 256].map((cells) => academic(lab, nodes, cells, cells / 2)));
    curves.push(efficiencyCurve(`paper, ${nodes}`, runs));
  }
  const runs = await Promise.all(
    [8, 16, 32].map((n) => lab.run({ example: "academic", set: resolution(n, n) })),
  );
  return {
    kind: "lines",
    title: "Figure 1: error against work",
    caption:
      "The test problem with k = 2h. We count node-steps where the paper measures time, and add cohort.",
    x: { label: "node-steps", log: true },
    y: { label: "largest error", log: true },
    curves: [
      ...curves,
      efficiencyCurve(
        "cohort",
        runs.map(({ summary }) => summary),
      ),
    ],
  };
}

export async function figures(lab: Lab): Promise<Figure[]> {
  const [paper, cohort] = [
    await lab.run({ example: "forest-figure2" }),
    await lab.run({ example: "forest" }),
  ];
  const { axes, values } = paper.fields.density;
  const x = [...axes[0].values].filter((size) => size < 50.9);
  return [
    await efficiency(lab),
    {
      kind: "lines",
      title: "Figure 2: the density of the forest at t = 10",
      caption: "The gap of the asymptotic strategy is ours; the other parameters are the paper's.",
      x: { label: "size" },
      y: { label: "density", log: true },
      curves: [
        { label: "paper", x, y: [...values.subarray(0, x.length)] },
        { label: "steady state", x, y: x.map(steadyForest), style: "dashed" },
      ],
    },
    {
      kind: "lines",
      title: "Figure 2: the population of the forest",
      caption:
        "The scheme of the paper levels off because it drops the trees that gather at the largest size.",
      x: { label: "time" },
      y: { label: "trees" },
      curves: [paper, cohort].map(({ scheme, series }) => ({
        label: scheme,
        x: series.t,
        y: series.population,
      })),
    },
  ];
}
