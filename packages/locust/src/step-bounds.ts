import { hopsFrom, neighbours } from "./grid.ts";
import type { Problem, Stage } from "./problem.ts";
import type { Level, StageRates } from "./rates/level.ts";

/**
 * How fast a scheme's Euler step drains a cell: it keeps densities non-negative while the step times
 *
 *     drain = ageing v_i/h + mixing beta/h^2 + (moves to neighbours, if `hops`) + k_i
 *
 * is at most 1 in every cell.
 */
export interface DrainRule {
  readonly ageing: number;
  readonly firstMixing: number;
  readonly mixing: number;
  readonly hops: boolean;
}

export const PAPER_DRAIN: DrainRule = { ageing: 1, firstMixing: 1, mixing: 2, hops: true };
export const MUSCL_DRAIN: DrainRule = { ageing: 2, firstMixing: 3, mixing: 3, hops: false };

/** The ceiling and the cell that reaches it may differ by this much. */
const ROUNDING = 4 * Number.EPSILON;

function columnDrain(
  { ageDiffusion }: Problem,
  { width, transitions }: Stage,
  rule: DrainRule,
  growth: Float64Array,
  mortality: Float64Array,
  output: Float64Array,
): number {
  const ageing = rule.ageing / width;
  const mixing = ageDiffusion / width / width;
  let most = 0;
  for (let i = 0; i < mortality.length; i++) {
    const loss = mortality[i] + (transitions ? output[i] : 0);
    most = Math.max(
      most,
      ageing * growth[i + 1] + (i === 0 ? rule.firstMixing : rule.mixing) * mixing + loss,
    );
  }
  return most;
}

function stageCeiling(problem: Problem, stage: Stage, rates: StageRates, rule: DrainRule): number {
  const hops = stage.hopX * neighbours(problem.x, 1) + stage.hopY * neighbours(problem.y, 1);
  const drain = columnDrain(problem, stage, rule, rates.growth.high, rates.mortality.high, rates.output.high);
  return drain + (rule.hops ? hops : 0);
}

/** At least the fastest drain, from the rates' bounds alone: it visits no place. */
export function drainCeiling(problem: Problem, level: Level, rule: DrainRule): number {
  let most = 0;
  for (let j = 0; j < problem.stages.length; j++)
    most = Math.max(most, stageCeiling(problem, problem.stages[j], level.stages[j], rule));
  return most;
}

/** The fastest drain of any cell, or `atLeast` if that is more. */
export function fastestDrain(problem: Problem, level: Level, rule: DrainRule, atLeast: number = 0): number {
  let most = atLeast;
  for (let j = 0; j < problem.stages.length; j++) {
    const stage = problem.stages[j];
    const { growth, mortality, output } = level.stages[j];
    const ceiling = stageCeiling(problem, stage, level.stages[j], rule);
    for (let place = 0; place < problem.places && most < ceiling * (1 - ROUNDING); place++) {
      const drain = columnDrain(
        problem,
        stage,
        rule,
        growth.at(place),
        mortality.at(place),
        output.at(place),
      );
      most = Math.max(most, drain + (rule.hops ? hopsFrom(problem, stage, place) : 0));
    }
  }
  return most;
}

/** The inverse of bound (3.9) of Ramdé et al. (2026). */
export function publishedDrain(problem: Problem, level: Level): number {
  const { x, y, isMap, places, ageDiffusion } = problem;
  const drains = problem.stages.map(({ width, diffusion }, j) => {
    const largest = (rate: keyof StageRates, from: number): number => {
      let most = 0;
      for (let place = 0; place < places; place++) {
        const values = level.stages[j][rate].at(place);
        for (let i = from; i < values.length; i++) most = Math.max(most, values[i]);
      }
      return most;
    };
    const spread = ageDiffusion / width ** 2 + diffusion * (x.width ** -2 + (isMap ? y.width ** -2 : 0));
    return largest("growth", 1) / width + spread + largest("mortality", 0) + largest("output", 0);
  });
  return Math.max(...drains);
}
