import { cellEdges } from "@lotka/core-numerics/grid";
import { integrateOverAge } from "../../pieces.ts";
import { dependsOnAge, type Problem } from "../../problem.ts";
import { AgedCohorts } from "./aged-cohorts.ts";
import type { Clock } from "./clock.ts";
import type { Cohorts } from "./cohorts.ts";
import { Grazing } from "./grazing.ts";
import { Rate } from "./rate.ts";
import { UniformCohorts } from "./uniform-cohorts.ts";

/** The initial juveniles, in the cheapest bookkeeping that their rates allow, and their death rate to match. */
export function cohortsOf(
  problem: Problem,
  cells: number,
  clock: Clock,
): [cohorts: Cohorts, mortality: Rate] {
  const { juvenileMortality: mortality, juvenileConsumption: consumption } = problem;
  const edges = cellEdges(0, problem.maturationAge, cells);
  const numbers = integrateOverAge(problem.initial.juveniles, edges);
  return dependsOnAge(problem)
    ? [
        new AgedCohorts(numbers, clock.step, new Grazing(consumption, clock, edges)),
        new Rate(mortality, clock, edges),
      ]
    : [new UniformCohorts(numbers, clock.step, new Rate(consumption, clock)), new Rate(mortality, clock)];
}
