import { expandBracket } from "@lotka/core-numerics/expand-bracket";
import { findRoot } from "@lotka/core-numerics/find-root";
import { brief, SolverError } from "@lotka/model";
import { overflow, type Census } from "./census.ts";
import type { Equation } from "./equation.ts";

const SECANT_STEPS = 8;
/** The secant step from a residual this small, relative to b, lands within rounding. */
const CLOSE = 1e-9;

/**
 * The birth flux b at the end of a step. The trapezoid rule puts `half` times b newborns at the birth size, who
 * are not in the census but add to E and may breed, so b appears on both sides.
 */
export function solveBirths(
  equation: Equation,
  census: Census,
  time: number,
  half: number,
  guess: number,
): number {
  const { range, rates, inflow, fertility, newbornWeight, fertilityReadsEnvironment } = equation;
  const fixed = fertilityReadsEnvironment ? undefined : census.offspring(0, time);
  const excess = (births: number): number => {
    const E = Math.max(0, census.environment + newbornWeight * half * births);
    const ofNewborns = fertility(range.smallest, E, E, time) * half * births;
    return inflow(E, time) + (fixed ?? census.offspring(E, time)) + ofNewborns - births;
  };

  let before = guess;
  let excessBefore = excess(guess);
  let births = guess + excessBefore;
  // A manufactured source may be negative; nothing else is.
  for (let i = 0; i < SECANT_STEPS && Number.isFinite(births) && (births >= 0 || rates.source); i++) {
    const found = excess(births);
    if (Math.abs(found) <= Number.EPSILON * Math.abs(births) + 1e-300) return births;
    const slope = (found - excessBefore) / (births - before);
    if (!(slope < 0)) break;
    before = births;
    excessBefore = found;
    births -= found / slope;
    if (Math.abs(births - before) <= CLOSE * Math.abs(births)) return births;
  }

  const explicit = excess(0);
  const max = 1e6 * Math.abs(explicit);
  if (!Number.isFinite(max)) throw overflow(time);
  const bracket = expandBracket(excess, { step: explicit, increasing: false, max });
  const root = bracket ? findRoot(excess, bracket) : NaN;
  if (Number.isFinite(root)) return root;
  throw new SolverError(
    `At t = ${brief(time)} births run away within one step. Use a shorter step, well below 2 over the ` +
      "fertility at the birth size, or an earlier end if the population blows up.",
  );
}
