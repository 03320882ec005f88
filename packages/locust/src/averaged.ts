import { extentsOf, rangesOf, type Extent } from "./grid.ts";
import { mapRates, type Problem, type Stage } from "./problem.ts";
import { cellMeans } from "./rates/cell-means.ts";
import { factorise, type Factored } from "./rates/factorise.ts";

function averageStage(problem: Problem, stage: Stage): Stage {
  const extents = extentsOf(problem, stage);
  const ranges = rangesOf(problem, stage);
  const average = (factored: Factored, along: readonly Extent[]): Factored => {
    const { formula } = factored;
    const means = cellMeans(formula.tree, along, ranges);
    return means ? { formula, terms: factorise(formula.withTree(means), ranges).terms } : factored;
  };
  // Growth belongs to the faces between ages.
  const places = extents.filter(({ name }) => name !== "a");
  const rates = mapRates((name) => average(stage.rates[name], name === "growth" ? places : extents));
  return { ...stage, rates, initial: average(stage.initial, extents) };
}

const known = new WeakMap<Problem, Problem>();

/**
 * The problem with cell means for the rates and initial densities that their values at the centres would
 * misrepresent. A jump inside a cell then costs no order, and no narrow pulse falls between two centres.
 */
export function averaged(problem: Problem): Problem {
  // A manufactured solution is forced and judged at the centres.
  if (problem.stages[0].exact) return problem;
  const result = known.get(problem) ?? {
    ...problem,
    stages: problem.stages.map((stage) => averageStage(problem, stage)),
  };
  known.set(problem, result);
  return result;
}
