import { cellEdges } from "@lotka/core-numerics/grid";
import type { Lab } from "@lotka/harness";
import type { Curve, Figure, Overrides } from "@lotka/model";
import { interpolants } from "./claims/nodal.ts";
import { WIDENING } from "./claims/of-mutation.ts";
import { distributionOf, type Distribution } from "./measure.ts";

type Drawn = [label: string, distribution: Pick<Distribution, "at">, style?: Curve["style"]];

function distributions(title: string, caption: string, [from, to]: number[], drawn: Drawn[]): Figure {
  const x = [...cellEdges(from, to, 240)];
  return {
    kind: "lines",
    title,
    caption,
    x: { label: "trait" },
    y: { label: "share per unit of trait" },
    curves: drawn.map(([label, distribution, style]) => ({
      label,
      style,
      x,
      y: x.map((at) => distribution.at(at)),
    })),
  };
}

export async function figures(lab: Lab): Promise<Figure[]> {
  const of = async (example: string, set: Overrides = {}): Promise<Distribution> =>
    distributionOf(await lab.run({ example, set }));
  const sharpening: Drawn[] = [];
  for (const end of [0.1, 1, 10]) {
    sharpening.push([`t = ${end}`, await of("concentration", { "grid.age": 100, time: { end, save: end } })]);
  }
  const widening: Drawn[] = [];
  for (const { label, setup } of WIDENING) widening.push([label, distributionOf(await lab.run(setup))]);
  return [
    distributions(
      "Selection sharpens the peak (Figure 5.1)",
      "The scheme fitted, with epsilon = 0.1. The times and the grid are ours.",
      [0, 4],
      sharpening,
    ),
    distributions(
      "Ten trait cells against the direct scheme (Figure 5.2)",
      "Epsilon = 0.01 and t = 1. The step of the direct scheme is ours.",
      [1.5, 2.9],
      [
        ["direct, 100 cells, 1000 steps", await of("comparison-direct", { "time.step": 0.001 })],
        ["paper, 10 cells, 10 steps", await of("comparison-paper"), "dashed"],
      ],
    ),
    distributions(
      "A peak narrower than a cell (Figure 5.5)",
      "The scheme paper, with epsilon = 0.01 at t = 20. The finer grid is ours.",
      [1.6, 2.8],
      [
        ["400 cells", await of("sharp-peak", { "grid.trait": 400 })],
        ["20 cells, spline of the logarithm", await of("sharp-peak"), "dashed"],
        ["20 cells, spline of the density", interpolants(await lab.run({ example: "sharp-peak" })).spline],
      ],
    ),
    distributions(
      "Mutations widen the peak (Figure 5.7)",
      "The scheme fitted at t = 20. The kernel, m, epsilon and the grid are ours.",
      [1.6, 2.8],
      widening,
    ),
    distributions(
      "Twenty trait cells with mutation (Figure 5.8)",
      "Epsilon = 0.1, m = 0.5 and t = 20. The kernel is ours, and paper is the linear form that the text spells out.",
      [1.5, 3],
      [
        ["fitted, 100 cells", await of("mutation-effect")],
        ["fitted, 20 cells", await of("mutation-coarse", { scheme: "fitted", "grid.age": 50 }), "dashed"],
        ["paper, 20 cells", await of("mutation-coarse")],
      ],
    ),
  ];
}
