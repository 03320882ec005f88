import { pulses } from "@lotka/formula";
import { brief, type Context } from "@lotka/model";
import { formulasOf, problemOf } from "../problem.ts";
import type { Scenario } from "../scenario.ts";
import { linesThrough, rangesOf, WORDS } from "./lines-through.ts";

export interface NarrowPulse {
  readonly key: string;
  readonly along: "a" | "t";
  readonly width: number;
  /** Its place within a cell matters, and not only its area. */
  readonly heavy: boolean;
}

/** The area of a pulse is a pure number: a hazard, the offspring of an adult, or a share of a whole profile. */
const HEAVY = 0.05;
const NEGLIGIBLE = 1e-4;

const known = new WeakMap<Scenario, NarrowPulse[]>();

/** The narrowest light pulse and the narrowest heavy one of each formula, along age and along time. */
export function narrowPulses(scenario: Scenario): NarrowPulse[] {
  const found = known.get(scenario) ?? search(scenario);
  known.set(scenario, found);
  return found;
}

function search(scenario: Scenario): NarrowPulse[] {
  if (scenario.manufactured) return [];
  const problem = problemOf(scenario);
  const ranges = rangesOf(problem, scenario.time.end);
  const profiles = [problem.initial.juveniles, problem.juvenileConsumption];
  return formulasOf(problem).flatMap((formula) =>
    (["a", "t"] as const).flatMap((along) => {
      let [light, heavy] = [Infinity, Infinity];
      for (const line of linesThrough(formula.tree, along, ranges)) {
        for (const { height, width, share, atEnd } of pulses(line, along, 0, ranges[along])) {
          const area = profiles.includes(formula) ? share : height * width;
          if (area > HEAVY) heavy = Math.min(heavy, width);
          else if (!atEnd && area > NEGLIGIBLE) light = Math.min(light, width);
        }
      }
      return [
        { key: formula.key, along, width: light, heavy: false },
        { key: formula.key, along, width: heavy, heavy: true },
      ].filter(({ width }) => width < Infinity);
    }),
  );
}

/** The longest cell or step with which a scheme resolves a pulse. */
export type Reach = (pulse: NarrowPulse) => number;

/** For a scheme that needs two cells across the pulse. */
export const acrossPulse: Reach = ({ width }) => width / 2;

/** The fewest cells or steps over `span` that resolve them all. Coarser runs say nothing about the error. */
export function fewestToResolve(found: readonly NarrowPulse[], reach: Reach, span: number): number {
  return Math.max(1, ...found.map((pulse) => Math.ceil(span / reach(pulse))));
}

/** Warns of the pulse that cells or steps of this `spacing` resolve worst, if they miss any. */
export function warnOfPulses(
  found: readonly NarrowPulse[],
  { reach, spacing, remedy }: { reach: Reach; spacing: number; remedy: (spacing: number) => string },
  context: Context,
): void {
  const worst = found.toSorted((a, b) => reach(a) - reach(b)).at(0);
  if (!worst || reach(worst) >= spacing) return;
  context.warn(
    `${worst.key} has a pulse in ${WORDS[worst.along]} about ${brief(worst.width, 2)} wide, which a spacing of ` +
      `${brief(spacing, 3)} does not resolve. Use ${remedy(reach(worst) / 4)}, or let --tolerance choose.`,
  );
}

export function moreCells(maturationAge: number): (spacing: number) => string {
  return (spacing) => `a grid.age of about ${Number((maturationAge / spacing).toPrecision(2))}`;
}
