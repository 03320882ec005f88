import { cellEdges } from "@lotka/core-numerics/grid";
import { integrateOverAge } from "../../pieces.ts";
import { dependsOnAge, type Problem } from "../../problem.ts";
import { AgedCohorts } from "./aged-cohorts.ts";
import { CellRate } from "./cell-rate.ts";
import type { Clock } from "./clock.ts";
import type { Cohorts } from "./cohorts.ts";
import { grazingOf } from "./grazing.ts";
import { Rate } from "./rate.ts";
import { UniformCohorts } from "./uniform-cohorts.ts";

/** The initial juveniles, in the cheapest bookkeeping that their rates allow. */
export function cohortsOf(problem: Problem, cells: number, clock: Clock): Cohorts {
  const { juvenileMortality: mortality, juvenileConsumption: consumption } = problem;
  const edges = cellEdges(0, problem.maturationAge, cells);
  const numbers = integrateOverAge(problem.initial.juveniles, edges);
  return dependsOnAge(problem)
    ? new AgedCohorts(
        numbers,
        clock.step,
        new CellRate(mortality, clock, edges),
        grazingOf(consumption, clock, edges),
      )
    : new UniformCohorts(numbers, clock.step, new Rate(mortality, clock), new Rate(consumption, clock));
}
