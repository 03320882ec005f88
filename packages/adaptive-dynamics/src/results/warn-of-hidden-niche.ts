import { cellCentres } from "@lotka/core-numerics/grid";
import { brief, type Context } from "@lotka/model";
import type { Problem, Rate } from "../problem.ts";
import { LifeTable } from "../quadrature/life-table.ts";

const AGES = 5;
const PARTS = 6;
/** A gain of ln density by the end that is too small to matter. */
const HARMLESS = 0.1;

/** Where a rate, summed over a few ages, stands furthest above all that the nodes around it suggest. */
function highestBump({ traits, traitStep, maxAge }: Problem, rate: Rate, sign: number): number | undefined {
  const ages = cellCentres(0, maxAge, AGES);
  const summed = (trait: number): number => {
    let sum = 0;
    for (let i = 0; i < AGES; i++) sum += rate(ages[i], trait);
    return sign * sum;
  };
  const nodal = traits.map(summed);
  const last = traits.length - 1;
  let highest = 0;
  let place: number | undefined;
  for (let k = 0; k < last; k++) {
    const around = [nodal[Math.max(0, k - 1)], nodal[k], nodal[k + 1], nodal[Math.min(last, k + 2)]];
    const ceiling = 2 * Math.max(...around) - Math.min(...around);
    for (let part = 1; part < PARTS; part++) {
      const trait = traits[k] + (part * traitStep) / PARTS;
      const height = summed(trait) - ceiling;
      if (height > highest) [highest, place] = [height, trait];
    }
  }
  return place;
}

/** Warns of a peak of fitness between two nodes. No coarser grid sees it either, so the error bars cannot. */
export function warnOfHiddenNiche(problem: Problem, context: Context): void {
  const { scenario, traits, traitStep, birth, death, epsilon } = problem;
  for (const trait of [highestBump(problem, birth, 1), highestBump(problem, death, -1)]) {
    if (trait === undefined) continue;
    const table = new LifeTable(problem);
    const cell = Math.floor((trait - traits[0]) / traitStep);
    const gain = table.solve(trait) - Math.max(table.solve(traits[cell]), table.solve(traits[cell + 1]));
    if ((gain * scenario.time.end) / epsilon < HARMLESS) continue;
    context.warn(
      `The fitness has a peak near x = ${brief(trait, 4)} that falls between two trait nodes, so the results and ` +
        "their error bars leave it out. Raise grid.trait.",
    );
  }
}
