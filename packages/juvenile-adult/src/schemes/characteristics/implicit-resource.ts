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
const MOST_HALVINGS = 30;
const MOST_SAMPLES = 2000;

/** The root of a rising function by the secant method, or NaN unless it lies close to `near`. */
function nearbyRoot(f: (x: number) => number, near: number): number {
  let previous = near;
  let before = f(near);
  let x = near - Math.sign(before) * 1e-6;
  for (let iteration = 0; iteration < 6 && before !== 0; iteration++) {
    const value = f(x);
    const slope = (value - before) / (x - previous);
    previous = x;
    before = value;
    x -= value / slope;
    if (!(slope > 0 && Math.abs(x - near) < 0.25)) return NaN;
    if (Math.abs(x - previous) < 1e-11) return x;
  }
  return before === 0 ? x : NaN;
}

/** The solution of x = base + weight growth(x, time) that is met first on the way from `near`. */
function solveStage(growth: LogGrowth, time: number, base: number, weight: number, near: number): number {
  const residual = (x: number): number => x - base - weight * growth(x, time);
  const nearby = nearbyRoot(residual, near);
  if (nearby < LARGEST_LOG) return nearby;
  const bracket = expandBracket(residual, { from: near, step: 1e-3, increasing: true, max: LARGEST_LOG });
  const root = bracket ? findRoot(residual, { ...bracket, tolerance: 1e-15 }) : NaN;
  if (Number.isFinite(root)) return root;
  throw overflow(time);
}

/**
 * Carries log r over `span` with the L-stable two-stage rule of Alexander (1977), which has order 2. Its stages
 * are a quadrature rule along the way, and the last of them is the end. A substep is halved while log r strays
 * more than `mostBend` from a straight line, as it does in a fast transient.
 */
export function implicitResource(
  growth: LogGrowth,
  logResource: number,
  { from, span, mostBend }: { from: number; span: number; mostBend: number },
): Stage[] {
  const stages: Stage[] = [];
  const cross = (x: number, time: number, weight: number): number => {
    const step = weight * span;
    const inner = solveStage(growth, time + GAMMA * step, x, GAMMA * step, x);
    // The end stays just inside, on this side of a switch at the next step.
    const last = time + step * (1 - 1e-7);
    const end = solveStage(growth, last, x + ((1 - GAMMA) / GAMMA) * (inner - x), GAMMA * step, inner);
    const bends = Math.abs(inner - x - GAMMA * (end - x)) > mostBend;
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
