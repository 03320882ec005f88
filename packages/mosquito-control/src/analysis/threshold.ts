import type { Nominal } from "../rates/environment.ts";
import { logSurvival, type VitalRates } from "../rates/vital-rates.ts";
import { DiscountedSum } from "./discounted-sum.ts";

export interface Threshold {
  readonly logReproduction: number;
  readonly criticalEffort?: number;
}

/** R(P) = r (∫ w SI exp((G - P) a)) (∫ beta SF) at p = m = 0: its logarithm at the nominal P, and where it is 1. */
export function threshold(rates: VitalRates, nominal: Nominal): Threshold {
  const { step, mortality } = rates;
  const emerging = new DiscountedSum(step, logSurvival(mortality.aquatic.at(0), step), rates.emergence);
  const laying = new DiscountedSum(step, logSurvival(mortality.females.at(0), step), rates.fecundity.at(0));
  if (emerging.vanishes || laying.vanishes) return { logReproduction: -Infinity };
  const logFemaleEggs = Math.log(rates.sexRatio) + laying.log(0);
  return {
    logReproduction: logFemaleEggs + emerging.log(nominal.effort - nominal.growth),
    criticalEffort: nominal.growth + emerging.solve(-logFemaleEggs),
  };
}
