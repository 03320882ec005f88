import { cellMeans } from "@lotka/core-numerics/cell-means";
import { compile, type Tree } from "@lotka/formula";
import { stepCount } from "@lotka/model";
import type { Clock } from "./clock.ts";

const BLOCK = 512;

/** The mean of a formula in t over the clock's current step. */
export function stepMean(factor: Tree, clock: Clock): () => number {
  const { step, end } = clock;
  const formula = compile(factor, ["t"]);
  // The last step may pass the end, and a switch out there must not reach back into the run.
  const lastMoment = end * (1 - 1e-14);
  const inRun = (t: number): number => formula(Math.min(t, lastMoment));
  let first = 0;
  let means: Float64Array = new Float64Array(0);
  return () => {
    if (clock.level >= first + means.length) {
      first = clock.level;
      const length = Math.min(BLOCK, stepCount(end, step) - first) + 1;
      const edges = Float64Array.from({ length }, (_, i) => (first + i) * step);
      means = cellMeans(inRun, edges);
    }
    return means[clock.level - first];
  };
}
