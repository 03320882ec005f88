import { cellEdges } from "@lotka/core-numerics/grid";
import { branchOf, jumps, substitute, type Jump, type Tree } from "@lotka/formula";
import { brief, type Context } from "@lotka/model";
import { extentsOf, rangesOf, type Extent } from "./grid.ts";
import type { Problem, Stage } from "./problem.ts";

const LINES = 32;
/** With these strides for the other variables, the lines spread evenly and never repeat. */
const STRIDES = [2, 3, 5, 7].map(Math.sqrt);

/** The jumps along one axis, on lines through the other variables. */
function jumpsAlong(problem: Problem, stage: Stage, rate: Tree, { name, from, to, cells }: Extent): Jump[] {
  if (!branchOf([rate], [name])) return [];
  const tree = substitute(rate, { T: problem.temperature.tree });
  const others = Object.entries(rangesOf(problem, stage)).filter(([other]) => other !== name);
  const edges = cellEdges(from, to, cells);
  return Array.from({ length: LINES }, (_, line) => {
    const held = others.map(([other, [low, high]], k) => [
      other,
      low + (high - low) * (((line + 1) * STRIDES[k]) % 1),
    ]);
    return jumps(substitute(tree, Object.fromEntries(held)), name, edges);
  }).flat();
}

function onFace({ place }: Jump, { from, to }: Extent, cells: number): boolean {
  const index = (cells * (place - from)) / (to - from);
  return Math.abs(index - Math.round(index)) < 1e-6;
}

function remedy(found: readonly Jump[], extent: Extent): string {
  for (let cells = extent.cells + 1; cells <= 4 * extent.cells + 100; cells++) {
    if (found.every((jump) => onFace(jump, extent, cells)))
      return `grid.${extent.name}: ${cells} puts every jump on a face`;
  }
  return "Smooth the edge over a cell or two, as with tanh, or compare with a much finer grid";
}

/**
 * Warns of the jumps that leave order 1. Their error depends on where in its cell each one falls, so grids can agree
 * by chance. In space, a stage that crosses a cell faster than the jump can act feels only the cell's mean.
 */
export function warnOfJumps(problem: Problem, warn: Context["warn"]): void {
  const harm = "which leaves first order and an error that other grids may not reveal";
  for (const stage of problem.stages) {
    const [x, y, age] = extentsOf(problem, stage);
    const { growth, mortality, output } = stage.rates;
    const [inAge] = jumpsAlong(problem, stage, growth.formula.tree, age);
    if (inAge)
      warn(`${growth.formula.key} jumps at a = ${brief(inAge.place, 4)}, ${harm}. Smooth it, as with tanh.`);

    for (const rate of [growth, mortality, output]) {
      const pace = ({ size }: Jump): number =>
        rate === growth
          ? size / stage.maxAge
          : rate === mortality || stage.transitions
            ? size
            : 1 / stage.maxAge;
      for (const extent of [x, y]) {
        const found = jumpsAlong(problem, stage, rate.formula.tree, extent);
        const hop = extent === x ? stage.hopX : stage.hopY;
        const inside = found.find((jump) => !onFace(jump, extent, extent.cells) && pace(jump) > hop);
        if (!inside) continue;
        const place = `${extent.name} = ${brief(inside.place, 4)}`;
        warn(`${rate.formula.key} jumps inside a cell, at ${place}, ${harm}. ${remedy(found, extent)}.`);
        break;
      }
    }
  }
}
