import type { KnownAnswer } from "@lotka/harness";

export interface Separable {
  readonly maxAge: number;
  readonly end: number;
  /** The size is n(t) = 1 + depth sin(frequency t). */
  readonly depth: number;
  readonly frequency: number;
  /** The densities are eggs n exp(-aquaticDecay a) and, for each sex, n exp(-adultDecay a). */
  readonly eggs: number;
  readonly aquaticDecay: number;
  /** At least the largest n'/n, since competition must not be negative. */
  readonly adultDecay: number;
  readonly capacity: number;
}

/**
 * An exact solution of the full form without sources: every stage keeps its shape while all swell and shrink
 * together, under the competition and the effort that make them do so.
 */
export function separable(chosen: Separable): KnownAnswer {
  const { maxAge, end, depth, frequency, eggs, aquaticDecay, adultDecay, capacity } = chosen;
  const [larvae, adults] = [aquaticDecay, adultDecay].map((decay) => -Math.expm1(-decay * maxAge) / decay);
  const ageSum = (larvae - maxAge * Math.exp(-aquaticDecay * maxAge)) / aquaticDecay;
  const adult = { mortality: 0, initial: `exp(-${adultDecay}*a)` };
  const data = {
    model: "mosquito-control",
    definitions: {
      size: `1 + ${depth}*sin(${frequency}*t)`,
      rise: `${depth * frequency}*cos(${frequency}*t)/size`,
      rivalry: `(${adultDecay} - rise)/(${adults}*size)`,
      breeding: "2 + cos(2*t)",
    },
    maxAge,
    time: { end },
    competition: "rivalry",
    aquatic: {
      mortality: 0.5,
      emergence: `${2 / (eggs * ageSum)}*a`,
      growth: "breeding",
      capacity,
      initial: `${eggs}*exp(-${aquaticDecay}*a)`,
    },
    females: { ...adult, fecundity: eggs / adults },
    males: adult,
    control: {
      law: "schedule",
      effort: `${aquaticDecay - 0.5} - rise + breeding*(1 - rivalry*size*${(eggs * larvae) / capacity})`,
      min: -1000,
    },
  };
  const size = 1 + depth * Math.sin(frequency * end);
  const exact = {
    aquatic: eggs * larvae * size,
    females: adults * size,
    emergence: 2 * size,
    eggs: eggs * size,
    totalEmergence: 2 * (end + (depth * (1 - Math.cos(frequency * end))) / frequency),
  };
  return { setup: { data }, exact };
}
