import { cutAt } from "@lotka/core-numerics/cut-at";
import { breakpoints, type Tree } from "@lotka/formula";
import type { Clock } from "./clock.ts";

const BLOCK = 256;

/**
 * For a formula that switches in time: the edges of the smooth pieces of the clock's current step, or nothing
 * where the step is all one piece.
 */
export function stepCuts(tree: Tree, clock: Clock): (() => readonly number[] | undefined) | undefined {
  const find = breakpoints(tree, "t");
  if (!find) return undefined;
  const cuts = new Map<number, number[]>();
  let known = 0;
  return () => {
    const { level, step, end } = clock;
    if (level >= known) {
      const times = Float64Array.from({ length: BLOCK + 1 }, (_, i) => (level + i) * step);
      // The last step may pass the end, and a switch out there must not reach back into the run.
      const { edges, cells } = cutAt(times, [...find(times).filter((time) => time < end), end]);
      cuts.clear();
      cells.forEach((cell, i) => {
        if (cell !== cells[i - 1] && cell !== cells[i + 1]) return;
        const list = cuts.get(level + cell) ?? [edges[i]];
        if (edges[i] < end) list.push(edges[i + 1]);
        cuts.set(level + cell, list);
      });
      known = level + BLOCK;
    }
    return cuts.get(level);
  };
}
