import type { Field, FieldAxis } from "@lotka/model";

/** The outputs that describe the population at one time. */
export type Moments = Record<
  "dominantTrait" | "meanTrait" | "traitVariance" | "meanAge" | "logPopulation" | "growthRate",
  number
>;

export const traitAxis = (values: Float64Array): FieldAxis => ({ name: "x", label: "trait", values });
export const ageAxis = (values: Float64Array): FieldAxis => ({ name: "a", label: "age", values });

export function distributionField(name: string, traits: Float64Array, values: Float64Array): Field {
  return { name, label: "share of the population per unit of trait", axes: [traitAxis(traits)], values };
}

export interface Nodal {
  readonly traits: Float64Array;
  readonly ages: Float64Array;
  /** ln of the trait distribution. */
  readonly logShares: Float64Array;
  /** The distribution of age within each trait. */
  readonly profiles: Float64Array;
}

/** The fields on the grid itself. */
export function nodalFields({ traits, ages, logShares, profiles }: Nodal): Field[] {
  const axes = [traitAxis(traits), ageAxis(ages)];
  const shares = logShares.map(Math.exp);
  const density = profiles.map((value, i) => value * shares[Math.floor(i / ages.length)]);
  return [
    { name: "density", label: "share of the population per unit of age and trait", axes, values: density },
    { name: "ageProfile", label: "share of a trait per unit of age", axes, values: profiles },
    {
      name: "logTraitDistribution",
      label: "ln of the share per unit of trait",
      axes: [traitAxis(traits)],
      values: logShares,
    },
  ];
}
