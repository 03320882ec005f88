import { cellEdges } from "@lotka/core-numerics/grid";
import { breakpoints, compile, mayJump, type Tree } from "@lotka/formula";
import type { Context } from "@lotka/model";
import { formulasOf, type Problem } from "../problem.ts";
import { linesThrough, rangesOf, WORDS, type Ranges, type Variable } from "./lines-through.ts";

const SAMPLES = 256;

/** Where a formula is discontinuous along one variable, on a few lines through the ranges of the others. */
function jumpsAlong(tree: Tree, along: Variable, ranges: Ranges, samples: Float64Array): number[] {
  const last = samples[SAMPLES];
  return linesThrough(tree, along, ranges).flatMap((line) => {
    const f = compile(line, [along]);
    return (breakpoints(line, along)?.(samples) ?? []).filter((place) => {
      const change = (gap: number): number => Math.abs(f(place * (1 + gap)) - f(place * (1 - gap)));
      const inside = (place > 1e-14 * last || along === "r") && place < last * (1 - 1e-9);
      return inside && change(1e-11) > 0.5 * change(1e-8) + 1e-9 * Math.abs(f(place));
    });
  });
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
      const jumps = jumpsAlong(tree, along, ranges, samples);
      const fixed = along === "r" || jumps.length === 0 ? [] : (breakpoints(tree, along)?.(samples) ?? []);
      const known = new Set(fixed.map((place) => place.toPrecision(9)));
      const moves = jumps.some((place) => !known.has(place.toPrecision(9)));
      if (cutsCells ? !moves : jumps.length === 0) continue;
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
