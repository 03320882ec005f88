import { integrate } from "@lotka/core-numerics/integrate";
import type { ScenarioData } from "@lotka/model";

/** One adult and no juveniles at first, with constant rates, beside a logistic resource that nobody eats. */
export interface FoundingRates {
  readonly maturationAge: number;
  readonly birthRate: number;
  readonly juvenileMortality: number;
  readonly adultMortality: number;
  readonly resourceRate: number;
}

export interface Founding {
  density(age: number, time: number): number;
  juveniles(time: number): number;
  adults(time: number): number;
  resource(time: number): number;
}

export function foundingScenario({ resourceRate, ...rates }: FoundingRates): ScenarioData {
  return {
    model: "juvenile-adult",
    ...rates,
    resourceGrowth: `${resourceRate}*(1 - r/10)`,
    consumption: { juvenile: 0, adult: 0 },
    initial: { juveniles: 0, adults: 1, resource: 1 },
  };
}

/** The closed form, with one term for each generation. The density jumps along a = t. */
export function founding(rates: FoundingRates): Founding {
  const { maturationAge, birthRate, juvenileMortality, adultMortality, resourceRate } = rates;
  const gain = birthRate * Math.exp((adultMortality - juvenileMortality) * maturationAge);
  const adults = (time: number): number => {
    let sum = 0;
    for (let n = 0, factorial = 1; n * maturationAge <= time; factorial *= ++n) {
      sum += (gain * (time - n * maturationAge)) ** n / factorial;
    }
    return sum * Math.exp(-adultMortality * time);
  };
  const density = (age: number, time: number): number =>
    birthRate * adults(time - age) * Math.exp(-juvenileMortality * age);
  return {
    density,
    adults,
    juveniles: (time) =>
      integrate((age) => density(age, time), 0, Math.min(time, maturationAge), { tolerance: 1e-13 }),
    resource: (time) => 10 / (1 + 9 * Math.exp(-resourceRate * time)),
  };
}
