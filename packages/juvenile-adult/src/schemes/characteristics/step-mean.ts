import { integrateCells } from "@lotka/core-numerics/integrate-cells";
import { compile, type Tree } from "@lotka/formula";
import { stepCount } from "@lotka/model";
import type { Clock } from "./clock.ts";

const BLOCK = 512;
const ARITHMETIC = new Set(["+", "-", "*", "/", "^"]);

/** Whether a formula may jump or holds measured data, so that one value cannot stand for a whole step. */
export function isRough(tree: Tree): boolean {
  const pending = new Set([tree]);
  for (const node of pending) {
    if (node.kind === "choice" || node.kind === "table") return true;
    if (node.kind === "negate") pending.add(node.operand);
    if (node.kind === "binary") {
      if (!ARITHMETIC.has(node.operator)) return true;
      pending.add(node.left).add(node.right);
    }
    if (node.kind === "call") {
      if (node.name === "floor" || node.name === "mod") return true;
      for (const argument of node.args) pending.add(argument);
    }
  }
  return false;
}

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
      means = integrateCells(inRun, edges).map((area, i) => area / (edges[i + 1] - edges[i]));
    }
    return means[clock.level - first];
  };
}
