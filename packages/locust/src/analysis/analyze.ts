import { checkLimits, type Analysis } from "@lotka/model";
import { problemOf } from "../problem.ts";
import { compileLevels, rateBytes } from "../rates/level.ts";
import { STAGES, type Scenario } from "../scenario.ts";
import { fastestDrain, PAPER_DRAIN, publishedDrain } from "../step-bounds.ts";

export function analyze(scenario: Scenario): Analysis {
  const problem = problemOf(scenario);
  checkLimits({ bytes: 8 * problem.cells + rateBytes(problem, 1) });
  const level = compileLevels(problem)().moveTo(0);
  const diffusions = STAGES.map((name) => scenario.stages[name].diffusion);
  const bound = (drain: number): number | undefined => (drain > 0 ? 1 / drain : undefined);
  return {
    summary: {
      paperStepBound: bound(fastestDrain(problem, level, PAPER_DRAIN)),
      publishedStepBound: bound(publishedDrain(problem, level, diffusions)),
    },
  };
}
