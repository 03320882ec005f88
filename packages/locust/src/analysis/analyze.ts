import { brief, checkLimits, type Analysis, type Context, type Values } from "@lotka/model";
import { averaged } from "../averaged.ts";
import { problemOf, regrid, type Problem } from "../problem.ts";
import { compileLevels, rateBytes } from "../rates/level.ts";
import type { Scenario } from "../scenario.ts";
import { fastestDrain, PAPER_DRAIN, publishedDrain } from "../step-bounds.ts";
import { warnOfJumps } from "../warn-of-jumps.ts";
import { flattened, Generation, generationBytes } from "./generation.ts";
import { pictures } from "./pictures.ts";
import { thresholds, type Thresholds } from "./thresholds.ts";

/** At order 2, a change this large on halving the cells leaves an error of about 3 %. */
const NOTABLE_CHANGE = 0.1;

function stepBounds(problem: Problem): Values {
  const level = compileLevels(problem)().moveTo(0);
  const bound = (drain: number): number | undefined => (drain > 0 ? 1 / drain : undefined);
  return {
    paperStepBound: bound(fastestDrain(problem, level, PAPER_DRAIN)),
    publishedStepBound: bound(publishedDrain(problem, level)),
  };
}

/** An analysis has no error bars, so it says when a grid with half the cells disagrees. */
async function checkGrid(problem: Problem, pace: number, fine: Thresholds, context: Context): Promise<void> {
  const half = (cells: number): number => Math.ceil(cells / 2);
  const cells = { ages: half(problem.ages), x: half(problem.x.cells), y: half(problem.y.cells) };
  const coarse = await thresholds(new Generation(averaged(regrid(problem, cells)), context));
  for (const name of ["reproductionNumber", "growthRate"] as const) {
    const [value, other] = [fine[name], coarse[name]];
    if (value === undefined || other === undefined || !Number.isFinite(value + other)) continue;
    if (
      Math.abs(value - other) <=
      NOTABLE_CHANGE * Math.max(Math.abs(value), name === "growthRate" ? pace / 4 : 0)
    )
      continue;
    context.warn(
      `The grid is too coarse to trust ${name}: it is ${brief(value, 3)}, but ${brief(other, 3)} with half the cells. ` +
        `Raise grid.age${problem.places > 1 ? " and the cells in space" : ""}.`,
    );
  }
}

/** The thresholds and step bounds for the rates of t = 0, without sources and inflows. */
export async function analyze(scenario: Scenario, context: Context): Promise<Analysis> {
  const problem = problemOf(scenario);
  const flat = flattened(problem);
  checkLimits({ bytes: Math.max(8 * problem.cells, rateBytes(problem, 1) + 1.5 * generationBytes(flat)) });
  const bounds = stepBounds(problem);
  warnOfJumps({ ...problem, end: 0 }, context.warn);
  const generation = new Generation(averaged(flat), context);
  const found = await thresholds(generation);
  const { reproductionNumber, growthRate } = found;
  await context.pause(0.8);
  if (found.atPole) {
    context.warn(
      "growthRate is an upper bound: breeding is so rare that the decline is set by those who linger in one stage.",
    );
  } else await checkGrid(flat, generation.pace, found, context);
  if (reproductionNumber === Infinity) {
    context.warn(
      "reproductionNumber is left out, because no finite value was found: some individuals seem to breed " +
        "without ever dying or reaching their maximum age.",
    );
  }
  if (!generation.converged) {
    context.warn(
      "Many places are almost equally good, and the search for the best did not converge: " +
        "reproductionNumber and growthRate may be slightly low.",
    );
  }
  return {
    summary: {
      reproductionNumber: reproductionNumber < Infinity ? reproductionNumber : undefined,
      growthRate,
      ...bounds,
    },
    ...(context.wantsFields && growthRate !== undefined ? await pictures(generation, growthRate) : {}),
  };
}
