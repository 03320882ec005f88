import { differentiate } from "@lotka/formula";
import { compileRate } from "../problem.ts";
import type { Scenario } from "../scenario.ts";

/**
 * The power p in u ~ (xM - x)^p: mortality over |dg/dx| at the largest size, less 1. There is none if
 * individuals leave there, or if growth does not come to its stop at a finite slope.
 */
export function tailExponent(
  { growth, mortality, domain }: Scenario,
  E: number,
  t: number,
): number | undefined {
  const [smallest, largest] = domain.x;
  const length = largest - smallest;
  const speed = compileRate(growth.tree)(largest, 0, E, t);
  // Just inside, so that a kink at the end, as of max(0, 1 - x), shows its inner slope.
  const slope = compileRate(differentiate(growth.tree, "x"));
  const [near, far] = [1e-13, 1e-9].map(
    (inset) => -slope(largest - inset * Math.max(length, Math.abs(largest)), 0, E, t),
  );
  const stops = near > 0 && Math.abs(near - far) < 1e-3 * near && speed <= 1e-11 * near * length;
  const exponent = compileRate(mortality.tree)(largest, 0, E, t) / near - 1;
  return stops && Number.isFinite(exponent) ? exponent : undefined;
}
