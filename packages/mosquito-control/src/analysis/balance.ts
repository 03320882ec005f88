import { expandBracket } from "@lotka/core-numerics/expand-bracket";
import { findRoot } from "@lotka/core-numerics/find-root";
import type { Nominal } from "../rates/environment.ts";
import { logSurvival, type VitalRates } from "../rates/vital-rates.ts";
import type { ByStage } from "../stages.ts";
import { DiscountedSum } from "./discounted-sum.ts";

/** The population that keeps up a given emergence. Each stage is births * survival(a) * exp(-exponent a). */
export interface Balance {
  readonly emergence: number;
  readonly eggs: number;
  readonly aquatic: number;
  /** The weighted males, m. */
  readonly mates: number;
  readonly exponents: ByStage<number>;
  /** The constant effort that holds it. -Infinity where it lays no eggs or a rate is undefined. */
  readonly effort: number;
}

interface AquaticBalance {
  readonly exponent: number;
  readonly total: number;
}

/** From the logarithms of eggs and emergence to the aquatic stage that links them. */
type Link = (logEggs: number, logEmergence: number) => AquaticBalance;

function linkThrough(mortality: Float64Array, { step, emergence }: VitalRates): Link {
  const survival = logSurvival(mortality, step);
  const emerging = new DiscountedSum(step, survival, emergence);
  const living = new DiscountedSum(step, survival);
  return (logEggs, logEmergence) => {
    const exponent = emerging.solve(logEmergence - logEggs);
    return { exponent, total: Number.isFinite(exponent) ? Math.exp(logEggs + living.log(exponent)) : NaN };
  };
}

function aquaticLink(rates: VitalRates): Link {
  const mortality = rates.mortality.aquatic;
  const { sum } = mortality;
  if (sum) {
    // A death rate that is the same at all ages only shifts the exponent.
    const link = linkThrough(sum.ofAge, rates);
    return (logEggs, logEmergence) => {
      const { exponent, total } = link(logEggs, logEmergence);
      return { exponent: exponent - sum.tentative(total), total };
    };
  }
  return (logEggs, logEmergence) => {
    const at = (logTotal: number): AquaticBalance =>
      linkThrough(mortality.tentative(Math.exp(logTotal)), rates)(logEggs, logEmergence);
    // A mortality so large that the sums fail belongs to a total that is too large.
    const excess = (logTotal: number): number => logTotal - Math.log(at(logTotal).total || Number.MIN_VALUE);
    const from = Math.log(at(-Infinity).total) || logEggs;
    const bracket = expandBracket(excess, { from, increasing: true, min: -700, max: 700 });
    return bracket ? at(findRoot(excess, { ...bracket, tolerance: 1e-13 })) : { exponent: NaN, total: NaN };
  };
}

/** The balance at any emergence, by scalar roots that follow one from another. */
export function balanceOf(rates: VitalRates, nominal: Nominal): (emergence: number) => Balance {
  const { step, sexRatio, mortality, fecundity } = rates;
  const femaleSurvival = logSurvival(mortality.females.at(0), step);
  const maleSurvival = logSurvival(mortality.males.at(0), step);
  const females = new DiscountedSum(step, femaleSurvival);
  const males = new DiscountedSum(step, maleSurvival);
  const mating = new DiscountedSum(step, maleSurvival, rates.maleWeight);
  const { product } = fecundity;
  const laying = product && new DiscountedSum(step, femaleSurvival, product.ofAge);
  const logEggsPerFemale = (exponent: number, mates: number): number =>
    laying
      ? Math.log(product.tentative(mates)) + laying.log(exponent)
      : new DiscountedSum(step, femaleSurvival, fecundity.tentative(mates)).log(exponent);
  const link = aquaticLink(rates);

  return (emergence) => {
    const femaleExponent = females.fixedPoint(nominal.competition * sexRatio * emergence);
    const maleExponent = males.fixedPoint(nominal.competition * (1 - sexRatio) * emergence);
    const mates = (1 - sexRatio) * emergence * Math.exp(mating.log(maleExponent));
    const logEggs = Math.log(sexRatio * emergence) + logEggsPerFemale(femaleExponent, mates);
    const { exponent, total } = Number.isFinite(logEggs)
      ? link(logEggs, Math.log(emergence))
      : { exponent: NaN, total: NaN };
    const effort = exponent + nominal.growth - nominal.crowding * total;
    return {
      emergence,
      eggs: Math.exp(logEggs),
      aquatic: total,
      mates,
      exponents: { aquatic: exponent, females: femaleExponent, males: maleExponent },
      effort: Number.isNaN(effort) ? -Infinity : effort,
    };
  };
}
