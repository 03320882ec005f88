import { expression } from "@lotka/formula";
import { extentsOf, rangesOf } from "./grid.ts";
import { mapRates, type Problem, type Stage } from "./problem.ts";
import { cellMeans } from "./rates/cell-means.ts";
import { factorise } from "./rates/factorise.ts";

function averageStage(problem: Problem, stage: Stage): Stage {
  const extents = extentsOf(problem, stage);
  const ranges = rangesOf(problem, stage);
  const rates = mapRates((name) => {
    const { formula } = stage.rates[name];
    // Growth belongs to the faces between ages.
    const along = name === "growth" ? extents.filter((extent) => extent.name !== "a") : extents;
    const means = cellMeans(formula.tree, along, ranges);
    return means ? { formula, terms: factorise(formula.withTree(means), ranges).terms } : stage.rates[name];
  });
  const initial = cellMeans(stage.initial.tree, extents, ranges);
  return { ...stage, rates, initialMeans: initial && expression`max(0, ${initial})` };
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
