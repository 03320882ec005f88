import type { ColumnKernel } from "@lotka/formula";
import { compileAtNodes, compileProblem, compileRate, type Problem, type Rate } from "../../problem.ts";
import type { Scenario } from "../../scenario.ts";
import { survey } from "../../survey.ts";
import { CellJumps } from "./cell-jumps.ts";
import { compileSwitches, type Switches } from "./switches.ts";

/** The problem, with what both passes of the cohort scheme need beside it. */
export interface Equation extends Problem {
  /** Growth and mortality. */
  readonly motion: ColumnKernel;
  readonly motionSwitches?: Switches;
  readonly motionReadsEnvironment: boolean;
  readonly mortality: Rate;
  readonly fertility: Rate;
  readonly fertilityReadsEnvironment: boolean;
  readonly fertilityJumps?: CellJumps;
  readonly weightJumps?: CellJumps;
  readonly newbornWeight: number;
}

export function compileEquation(scenario: Scenario): Equation {
  const problem = compileProblem(scenario);
  const { growth, mortality, fertility, weight } = problem.rates;
  const speed = compileRate(growth.tree);
  return {
    ...problem,
    motion: compileAtNodes(growth, mortality),
    motionSwitches: compileSwitches(growth, mortality),
    motionReadsEnvironment: growth.reads("E") || mortality.reads("E"),
    mortality: compileRate(mortality),
    fertility: compileRate(fertility),
    fertilityReadsEnvironment: fertility.reads("E"),
    fertilityJumps: CellJumps.of(fertility, speed),
    weightJumps: survey(scenario).abrupt ? CellJumps.of(weight, speed) : undefined,
    newbornWeight: compileRate(weight)(problem.range.smallest, 0, 0, 0),
  };
}
