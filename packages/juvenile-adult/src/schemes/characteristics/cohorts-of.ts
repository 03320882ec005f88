import { cellEdges } from "@lotka/core-numerics/grid";
import { integrateCells } from "@lotka/core-numerics/integrate-cells";
import { compile } from "@lotka/formula";
import { dependsOnAge, type Problem } from "../../problem.ts";
import { AgedCohorts } from "./aged-cohorts.ts";
import type { Clock } from "./clock.ts";
import type { Cohorts } from "./cohorts.ts";
import { Grazing } from "./grazing.ts";
import { Rate } from "./rate.ts";
import { UniformCohorts } from "./uniform-cohorts.ts";

/** The initial juveniles, in the cheapest bookkeeping that their rates allow. */
export function cohortsOf(problem: Problem, cells: number, clock: Clock): Cohorts {
  const { juvenileMortality: mortality, juvenileConsumption: consumption } = problem;
  const edges = cellEdges(0, problem.maturationAge, cells);
  const numbers = integrateCells(compile(problem.initial.juveniles, ["a"]), edges);
  return dependsOnAge(problem)
    ? new AgedCohorts(
        numbers,
        clock.step,
        new Rate(mortality, clock, edges),
        new Grazing(consumption, clock, edges),
      )
    : new UniformCohorts(numbers, clock.step, new Rate(mortality, clock), new Rate(consumption, clock));
}
