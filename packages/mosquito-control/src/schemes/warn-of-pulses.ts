import { pulses, reads, substitute } from "@lotka/formula";
import { brief, type Context, type Formula } from "@lotka/model";
import type { Scenario } from "../scenario.ts";

/** Of a formula's whole integral. */
const NEGLIGIBLE = 1e-3;

function narrowest({ tree }: Formula, along: string, end: number): number {
  if (!reads(tree).has(along)) return Infinity;
  // Totals change how high a pulse is, but hardly how wide.
  const found = pulses(substitute(tree, { p: 1, m: 1 }), along, 0, end);
  return found.reduce(
    (least, { width, share, atEnd }) => (!atEnd && share > NEGLIGIBLE ? Math.min(least, width) : least),
    Infinity,
  );
}

/** A pulse within one cell or step keeps its area but loses its place, which coarser runs cannot reveal. */
export function warnOfPulses(scenario: Scenario, context: Context): void {
  const { maxAge, grid, time, competition, aquatic, females, males, control } = scenario;
  const cell = maxAge / grid.age;
  const ofTime = [competition, aquatic.growth, aquatic.capacity, control.effort];
  const ofAge = [
    aquatic.mortality,
    aquatic.emergence,
    females.mortality,
    females.fecundity,
    males.mortality,
    males.weight,
  ];
  for (const formula of [...ofTime, ...ofAge]) {
    const [along, end] = ofTime.includes(formula) ? ["t", time.end] : ["a", maxAge];
    const width = narrowest(formula, along, end);
    if (width >= cell) continue;
    context.warn(
      `${formula.key} has a pulse in ${along} about ${brief(width, 2)} wide, within a cell and step of ` +
        `${brief(cell, 3)}. It counts in full, but the error bars may be too narrow. Use a grid.age of about ` +
        `${Number(((4 * maxAge) / width).toPrecision(2))}.`,
    );
  }
}
