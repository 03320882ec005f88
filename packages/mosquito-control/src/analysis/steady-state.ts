import { logSurvival, type VitalRates } from "../rates/vital-rates.ts";
import { byStage, type ByStage } from "../stages.ts";
import type { Balance } from "./balance.ts";

/** One of the two stages through which a generation passes. */
export interface Passage {
  /** The distribution of the age at which it yields the next stage: w I* / y* or beta F* / B*. */
  readonly kernel: Float64Array;
  readonly meanAge: number;
  /** The adjoint weight: the share of the kernel that is still to come, over the steady density. */
  readonly weight: Float64Array;
}

export interface SteadyState extends Balance {
  readonly births: ByStage<number>;
  /** At the cell centres. */
  readonly densities: ByStage<Float64Array>;
  readonly totals: ByStage<number>;
  readonly emerging: Passage;
  readonly laying: Passage;
  readonly generationTime: number;
}

function passage(rate: Float64Array, density: Float64Array, yielded: number, step: number): Passage {
  const kernel = new Float64Array(density.length);
  const weight = new Float64Array(density.length);
  let meanAge = 0;
  // Summed from the oldest cell, since one minus a running sum loses every digit where the density is tiny.
  for (let j = density.length - 1, older = 0; j >= 0; j--) {
    kernel[j] = (rate[j] * density[j]) / yielded;
    const tail = step * (older + kernel[j] / 2);
    weight[j] = density[j] > 1e-300 ? tail / density[j] : 0;
    meanAge += step * tail;
    older += kernel[j];
  }
  return { kernel, meanAge, weight };
}

export function steadyState(rates: VitalRates, balance: Balance): SteadyState {
  const { step, sexRatio } = rates;
  const { emergence, eggs, exponents } = balance;
  const births = { aquatic: eggs, females: sexRatio * emergence, males: (1 - sexRatio) * emergence };
  const densities = byStage((stage) => {
    const density = logSurvival(rates.mortality[stage].at(balance.aquatic), step);
    const start = Math.log(births[stage]);
    for (let j = 0; j < density.length; j++) {
      density[j] = Math.exp(start + density[j] - exponents[stage] * (j + 0.5) * step);
    }
    return density;
  });
  const emerging = passage(rates.emergence, densities.aquatic, emergence, step);
  const laying = passage(rates.fecundity.at(balance.mates), densities.females, eggs, step);
  return {
    ...balance,
    births,
    densities,
    totals: byStage((stage) => step * densities[stage].reduce((sum, value) => sum + value, 0)),
    emerging,
    laying,
    generationTime: emerging.meanAge + laying.meanAge,
  };
}

/** eta: the logarithm of the reproductive value of a population, relative to the steady one. */
export function amplitude(
  steady: SteadyState,
  { aquatic, females }: ByStage<Float64Array>,
  step: number,
): number {
  const aquaticWeight = steady.emerging.weight;
  const femaleWeight = steady.laying.weight;
  let sum = 0;
  for (let j = 0; j < aquatic.length; j++)
    sum += aquaticWeight[j] * aquatic[j] + femaleWeight[j] * females[j];
  return Math.log((step * sum) / steady.generationTime);
}
