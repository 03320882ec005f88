import type { Scenario } from "../scenario.ts";
import type { ByStage } from "../stages.ts";
import { ageColumn, ageRate, fixedRate, type AgeRate } from "./age-rate.ts";

/** The rates that depend on age, on equal cells. */
export interface VitalRates {
  readonly cells: number;
  /** The width of a cell. */
  readonly step: number;
  readonly sexRatio: number;
  readonly emergence: Float64Array;
  readonly fecundity: AgeRate;
  readonly maleWeight: Float64Array;
  /** On half cells up to the last centre, so that survival is known from each centre to the next. */
  readonly mortality: ByStage<AgeRate>;
}

export function vitalRates(scenario: Scenario, cells: number): VitalRates {
  const { maxAge, sexRatio, aquatic, females, males } = scenario;
  const whole = { span: maxAge, cells };
  const halves = { span: maxAge * (1 - 0.5 / cells), cells: 2 * cells - 1 };
  return {
    cells,
    step: maxAge / cells,
    sexRatio,
    emergence: ageColumn(aquatic.emergence, whole),
    fecundity: ageRate(females.fecundity, "m", whole),
    maleWeight: ageColumn(males.weight, whole),
    mortality: {
      aquatic: ageRate(aquatic.mortality, "p", halves),
      females: fixedRate(ageColumn(females.mortality, halves)),
      males: fixedRate(ageColumn(males.mortality, halves)),
    },
  };
}

/** The rates with p and m held at these values, as the reduced form has them. */
export function frozenRates(rates: VitalRates, aquatic: number, mates: number): VitalRates {
  return {
    ...rates,
    fecundity: fixedRate(rates.fecundity.at(mates).slice()),
    mortality: { ...rates.mortality, aquatic: fixedRate(rates.mortality.aquatic.at(aquatic).slice()) },
  };
}

/** The integral of a mortality on half cells from the centre before `cell`, or from birth, to its centre. */
export function hazardInto(cell: number, mortality: Float64Array, step: number): number {
  return (step / 2) * (cell === 0 ? mortality[0] : mortality[2 * cell - 1] + mortality[2 * cell]);
}

/** The logarithm of survival from birth to each cell centre. */
export function logSurvival(mortality: Float64Array, step: number): Float64Array {
  const logs = new Float64Array((mortality.length + 1) / 2);
  for (let j = 0, sum = 0; j < logs.length; j++) logs[j] = sum -= hazardInto(j, mortality, step);
  return logs;
}
