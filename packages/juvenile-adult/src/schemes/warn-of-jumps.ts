import { cellEdges } from "@lotka/core-numerics/grid";
import { breakpoints, jumps, mayJump, type Tree } from "@lotka/formula";
import type { Context } from "@lotka/model";
import { formulasOf, type Problem } from "../problem.ts";
import { linesThrough, rangesOf, WORDS, type Ranges, type Variable } from "./lines-through.ts";

const SAMPLES = 256;

/** Where a formula is discontinuous along one variable, on a few lines through the ranges of the others. */
function jumpsAlong(tree: Tree, along: Variable, ranges: Ranges, samples: Float64Array): number[] {
  return linesThrough(tree, along, ranges).flatMap((line) =>
    jumps(line, along, samples).map(({ place }) => place),
  );
}

/**
 * Warns of each formula with a jump across which a scheme has only first order. One that `cutsCells` keeps its
 * order where the jump is at a fixed age or time.
 */
export function warnOfJumps(
  problem: Problem,
  { end, cutsCells }: { end: number; cutsCells: boolean },
  context: Context,
): void {
  const ranges = rangesOf(problem, end);
  for (const { key, tree } of formulasOf(problem)) {
    for (const along of ["r", "a", "t"] as const) {
      if (!mayJump(tree, along)) continue;
      const samples =
        along === "r"
          ? cellEdges(-6, 6, SAMPLES).map((decade) => ranges.r * 10 ** decade)
          : cellEdges(0, ranges[along], SAMPLES);
      const found = jumpsAlong(tree, along, ranges, samples);
      const fixed = along === "r" || found.length === 0 ? [] : (breakpoints(tree, along)?.(samples) ?? []);
      const known = new Set(fixed.map((place) => place.toPrecision(9)));
      const moves = found.some((place) => !known.has(place.toPrecision(9)));
      if (cutsCells ? !moves : found.length === 0) continue;
      const remedy = moves
        ? "Smooth the switch, as with tanh, or compare with a much finer grid"
        : "The scheme characteristics keeps its order there";
      context.warn(
        `${key} jumps with ${WORDS[along]}${moves && along !== "r" ? ", at a place that moves" : ""}. Across the jump ` +
          `this scheme has only first order, and the error bars may be too narrow. ${remedy}.`,
      );
      break;
    }
  }
}
