import { expandBracket } from "@lotka/core-numerics/expand-bracket";
import { findRoot } from "@lotka/core-numerics/find-root";
import { LARGEST_LOG, overflow } from "../overflow.ts";

/** The rate of change of log r, at a value of log r and a time. */
export type LogGrowth = (logResource: number, time: number) => number;

export interface Stage {
  readonly logResource: number;
  readonly time: number;
  readonly weight: number;
}

const GAMMA = 1 - Math.SQRT1_2;
/** A substep is halved while log r strays this far from a straight line, as it does in a fast transient. */
const MOST_BEND = 1e-3;
const MOST_HALVINGS = 30;
const MOST_SAMPLES = 2000;

/** The solution of x = base + weight growth(x, time) that is met first on the way from `near`. */
function solveStage(growth: LogGrowth, time: number, base: number, weight: number, near: number): number {
  const residual = (x: number): number => x - base - weight * growth(x, time);
  const bracket = expandBracket(residual, { from: near, step: 1e-3, increasing: true, max: LARGEST_LOG });
  const root = bracket ? findRoot(residual, { ...bracket, tolerance: 1e-15 }) : NaN;
  if (Number.isFinite(root)) return root;
  throw overflow(time);
}

/**
 * Carries log r over `span` with the L-stable two-stage rule of Alexander (1977), which has order 2. Its stages
 * are a quadrature rule along the way, and the last of them is the end.
 */
export function implicitResource(
  growth: LogGrowth,
  logResource: number,
  from: number,
  span: number,
): Stage[] {
  const stages: Stage[] = [];
  const cross = (x: number, time: number, weight: number): number => {
    const step = weight * span;
    const inner = solveStage(growth, time + GAMMA * step, x, GAMMA * step, x);
    // The end stays just inside, on this side of a switch at the next step.
    const last = time + step * (1 - 1e-7);
    const end = solveStage(growth, last, x + ((1 - GAMMA) / GAMMA) * (inner - x), GAMMA * step, inner);
    const bends = Math.abs(inner - x - GAMMA * (end - x)) > MOST_BEND;
    if (bends && weight > 2 ** -MOST_HALVINGS && stages.length < MOST_SAMPLES) {
      return cross(cross(x, time, weight / 2), time + step / 2, weight / 2);
    }
    stages.push(
      { logResource: inner, time: time + GAMMA * step, weight: (1 - GAMMA) * weight },
      { logResource: end, time: last, weight: GAMMA * weight },
    );
    return end;
  };
  cross(logResource, from, 1);
  return stages;
}
