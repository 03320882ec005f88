import { expandBracket } from "@lotka/core-numerics/expand-bracket";
import { findRoot } from "@lotka/core-numerics/find-root";
import { LARGEST_LOG, overflow } from "../overflow.ts";

/** The rate of change of log r, at a value of log r and a time. */
export type LogGrowth = (logResource: number, time: number) => number;

const GAMMA = 1 - Math.SQRT1_2;
const SUBSTEPS = 2;

/** The solution of x = base + weight growth(x, time) that is met first on the way from `near`. */
function solveStage(growth: LogGrowth, time: number, base: number, weight: number, near: number): number {
  const residual = (x: number): number => x - base - weight * growth(x, time);
  const bracket = expandBracket(residual, { from: near, step: 1e-3, increasing: true, max: LARGEST_LOG });
  const root = bracket ? findRoot(residual, { ...bracket, tolerance: 1e-15 }) : NaN;
  if (Number.isFinite(root)) return root;
  throw overflow(time);
}

/** Carries log r over `span` with the L-stable two-stage rule of Alexander (1977), which has order 2. */
export function implicitResource(growth: LogGrowth, logResource: number, from: number, span: number): number {
  const step = span / SUBSTEPS;
  let x = logResource;
  for (let k = 0; k < SUBSTEPS; k++) {
    const time = from + k * step;
    const stage = solveStage(growth, time + GAMMA * step, x, GAMMA * step, x);
    x = solveStage(growth, time + step, x + ((1 - GAMMA) / GAMMA) * (stage - x), GAMMA * step, stage);
  }
  return x;
}
