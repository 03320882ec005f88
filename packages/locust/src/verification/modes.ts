import { findRoot } from "@lotka/core-numerics/find-root";
import type { ScenarioData } from "@lotka/model";
import { FEMALES, STAGES } from "../scenario.ts";

export interface ConstantStage {
  readonly maxAge: number;
  readonly growth: number;
  readonly diffusion: number;
  readonly mortality: number;
  /** Hatching, fledging or laying. That of the males is not used. */
  readonly output: number;
}

/** Rates that are constant, on the line from 0 to `length`. */
export interface ConstantRates {
  readonly length: number;
  readonly sexRatio: number;
  readonly ageDiffusion: number;
  readonly stages: readonly ConstantStage[];
}

/** A solution exp(rate t) f(a) cos(wave x). */
interface Mode {
  readonly rate: number;
  /** For each stage, f as a formula and its integral over age. */
  readonly profiles: readonly { readonly formula: string; readonly total: number }[];
}

/**
 * The f with a flux of 1 at age 0 and  loss f + v f' - beta f'' = 0,  which is 0 at the maximum age B if beta > 0:
 *
 *     f = (exp(m a) - exp(m B + n (a - B))) / (beta (n - m exp((m - n) B))),   with the roots m < n
 */
function unitProfile({ maxAge, growth }: ConstantStage, beta: number, loss: number): Mode["profiles"][0] {
  const root = Math.sqrt(growth ** 2 + 4 * beta * loss);
  const [m, n] = [(-2 * loss) / (growth + root), (growth + root) / (2 * beta)];
  const area = (exponent: number): number => (exponent ? Math.expm1(exponent * maxAge) / exponent : maxAge);
  if (beta === 0) return { formula: `exp(${m}*a)/${growth}`, total: area(m) / growth };
  const flux = beta * (n - m * Math.exp((m - n) * maxAge));
  return {
    formula: `exp(${m}*a)*(1 - exp(${n - m}*(a - ${maxAge})))/${flux}`,
    total: (area(m) - Math.exp(m * maxAge) * area(-n)) / flux,
  };
}

/** The profiles that one egg per unit time sustains, and the eggs that they lay. */
function generation(rates: ConstantRates, rate: number, wave: number): Mode & { eggs: number } {
  const { stages, sexRatio, ageDiffusion } = rates;
  let arriving = 1;
  const profiles = stages.map((stage, j) => {
    const loss = rate + stage.mortality + (j < FEMALES ? stage.output : 0) + stage.diffusion * wave ** 2;
    const unit = unitProfile(stage, ageDiffusion, loss);
    const inflow = arriving * (j < FEMALES ? 1 : j === FEMALES ? sexRatio : 1 - sexRatio);
    if (j < FEMALES) arriving = stage.output * inflow * unit.total;
    return { formula: `${inflow}*${unit.formula}`, total: inflow * unit.total };
  });
  return { rate, profiles, eggs: stages[FEMALES].output * profiles[FEMALES].total };
}

function mode(rates: ConstantRates, wave: number): Mode {
  // Below this rate the roots m and n are complex.
  const lowest = Math.max(
    -20,
    ...rates.stages.map(({ growth }) => -(growth ** 2) / (4.01 * rates.ageDiffusion)),
  );
  const rate = findRoot((s) => Math.log(generation(rates, s, wave).eggs), { a: lowest, b: 50 });
  return generation(rates, rate, wave);
}

export function exactThresholds(rates: ConstantRates): { reproductionNumber: number; growthRate: number } {
  return { reproductionNumber: generation(rates, 0, 0).eggs, growthRate: mode(rates, 0).rate };
}

const RIPPLE = 0.2;

/** A run that starts from the flat mode plus a little of the first cosine, and its exact summary at `end`. */
export function twoModes(
  rates: ConstantRates,
  end: number,
): { data: ScenarioData; exact: Record<string, number> } {
  const { length, sexRatio, ageDiffusion } = rates;
  const [flat, cosine] = [mode(rates, 0), mode(rates, Math.PI / length)];
  const outputKeys = ["transition", "transition", "laying"];
  const stages = rates.stages.map(({ output, ...keys }, j) => {
    const ripple = `${RIPPLE}*cos(pi*x/${length})*${cosine.profiles[j].formula}`;
    const initial = `${flat.profiles[j].formula} + ${ripple}`;
    return [STAGES[j], { ...keys, ...(j <= FEMALES && { [outputKeys[j]]: output }), initial }];
  });
  const amount = ({ rate, profiles }: Mode, j: number): number => Math.exp(rate * end) * profiles[j].total;
  const tilt = (RIPPLE * amount(cosine, FEMALES)) / amount(flat, FEMALES);
  return {
    data: {
      model: "locust",
      domain: { x: [0, length] },
      time: { end },
      sexRatio,
      ageDiffusion,
      stages: Object.fromEntries(stages),
    },
    exact: {
      ...Object.fromEntries(STAGES.map((name, j) => [name, length * amount(flat, j)])),
      layingRate: length * Math.exp(flat.rate * end),
      laid: (length * Math.expm1(flat.rate * end)) / flat.rate,
      femaleCentroidX: length * (0.5 - (2 * tilt) / Math.PI ** 2),
    },
  };
}
