import type { ScenarioData } from "@lotka/model";
import { logReal, randomFormula, real } from "@lotka/model/arbitraries";
import fc, { type Arbitrary } from "fast-check";

export interface RandomRun extends ScenarioData {
  readonly maturationAge: number;
  readonly birthRate: string;
  readonly consumption: { readonly juvenile: string; readonly adult: string };
  readonly initial: { readonly juveniles: string; readonly adults: number; readonly resource: number };
}

const [a, r, t] = [
  [0, 2],
  [0, 4],
  [0, 4],
] as const;

/** Scenarios whose rates read all that they may. With `harsh`, they jump, and are far too fast for the grid. */
export function randomRuns({
  harsh = false,
  aged,
}: { harsh?: boolean; aged?: boolean } = {}): Arbitrary<RandomRun> {
  const upTo = (max: number): { max: number; rough: boolean } => ({
    max: harsh ? 20 * max : max,
    rough: harsh,
  });
  const withAge = (spans: Record<string, readonly [number, number]>, max: number): Arbitrary<string> => {
    const [free, dependent] = [spans, { a, ...spans }].map((variables) =>
      randomFormula(variables, upTo(max)),
    );
    return aged === undefined ? fc.oneof(free, dependent) : aged ? dependent : free;
  };
  return fc.record(
    {
      model: fc.constant("juvenile-adult"),
      maturationAge: real(0.5, 2),
      birthRate: randomFormula({ t }, upTo(2)),
      juvenileMortality: withAge({ r, t }, 2),
      adultMortality: randomFormula({ r, t }, upTo(2)),
      resourceGrowth: randomFormula({ t }, upTo(2)).map((rate) => `(${rate})*(1 - r/4)`),
      consumption: fc.record(
        { juvenile: withAge({ r }, 0.5), adult: randomFormula({ r }, upTo(0.5)) },
        { noNullPrototype: true },
      ),
      initial: fc.record(
        { juveniles: randomFormula({ a }, upTo(2)), adults: real(0.1, 2), resource: real(0.1, 5) },
        { noNullPrototype: true },
      ),
      grid: fc.integer(harsh ? { min: 1, max: 30 } : { min: 30, max: 60 }).map((age) => ({ age })),
      time: real(0.5, 4).map((end) => ({ end })),
    },
    { noNullPrototype: true },
  );
}

/** A model by its rates at the equilibrium, which is put at r = 1. Slopes are given without their minus sign. */
export interface LocalRates {
  readonly maturationAge: number;
  readonly juvenileMortality: number;
  readonly juvenileSlope: number;
  readonly adultMortality: number;
  readonly adultSlope: number;
  readonly growth: number;
  /** alpha, for consumption that does not saturate. */
  readonly damping: number;
}

export const randomLocalRates: Arbitrary<LocalRates> = fc.record({
  maturationAge: logReal(0.3, 3),
  juvenileMortality: logReal(0.1, 1.5),
  juvenileSlope: logReal(0.03, 3),
  adultMortality: logReal(0.1, 3),
  adultSlope: logReal(0.03, 3),
  growth: logReal(0.3, 6),
  damping: logReal(0.03, 3),
});

/** The scenario with these rates. `tilt` makes young juveniles die more and eat less; their mean rates stay. */
export function localScenario(rates: LocalRates, tilt: number = 0): ScenarioData {
  const { maturationAge, juvenileMortality, adultMortality } = rates;
  const falling = (value: number, slope: number): string =>
    `${value}*exp(${slope / value}*(1 - r)/(1 + r)*2)`;
  const offset = `${tilt}*(2*a/${maturationAge} - 1)`;
  return {
    model: "juvenile-adult",
    maturationAge,
    birthRate: adultMortality * Math.exp(juvenileMortality * maturationAge),
    juvenileMortality: `(1 - ${offset})*${falling(juvenileMortality, rates.juvenileSlope)}`,
    adultMortality: falling(adultMortality, rates.adultSlope),
    resourceGrowth: `${rates.growth} + ${rates.damping}*(1 - r)`,
    consumption: { juvenile: `1 + ${offset}`, adult: 1 },
    initial: { adults: 1, resource: 1 },
    time: { end: 1 },
  };
}

/** The equilibrium density of `localScenario` with this many adults, as a formula. */
export function localDensity(rates: LocalRates, adults: number, tilt: number = 0): string {
  const { maturationAge, juvenileMortality, adultMortality } = rates;
  const hazardLeft = `(${maturationAge} - a)*(1 - ${tilt}*a/${maturationAge})`;
  return `${adultMortality * adults}*exp(${juvenileMortality}*${hazardLeft})`;
}
