import type { Analysis, Field } from "@lotka/model";
import type { LifeTable } from "../quadrature/life-table.ts";
import { largest } from "../results/census.ts";
import { ageAxis, traitAxis } from "../results/fields.ts";

export interface StableProfile {
  readonly meanAge: number;
  /** The distributions of the age of all individuals and of parents. */
  readonly fields: readonly Field[];
}

/** The stable age profile of the trait that the table was last solved for. */
export function stableProfile(table: LifeTable): StableProfile {
  const { count, starts, points, weights, sources } = table.mesh;
  const logs = points.slice(0, count).map((_, i) => table.logProfile(i));
  const top = largest(logs);
  const sizes = logs.map((value) => Math.exp(value - top));
  const total = sizes.reduce((sum, size, i) => sum + weights[i] * size, 0);
  const shown = [...starts.subarray(0, -1), count - 1];
  const axes = [ageAxis(Float64Array.from(shown, (i) => points[i]))];
  const everyone = Float64Array.from(shown, (i) => sizes[i] / total);
  const parents = Float64Array.from(shown, (i) => (sources[i] > 0 ? sources[i] * Math.exp(logs[i]) : 0));
  return {
    meanAge: sizes.reduce((sum, size, i) => sum + weights[i] * size * points[i], 0) / total,
    fields: [
      { name: "stableAgeProfile", label: "all individuals", axes, values: everyone },
      { name: "parentAgeProfile", label: "parents of newborns", axes, values: parents },
    ],
  };
}

export function landscapePictures(found: {
  traits: Float64Array;
  fitness: Float64Array;
  fittestTrait: number;
  profile: StableProfile;
}): Pick<Analysis, "fields" | "charts"> {
  const { traits, fitness, fittestTrait, profile } = found;
  return {
    fields: [
      { name: "fitness", label: "fitness", axes: [traitAxis(traits)], values: fitness },
      ...profile.fields,
    ],
    charts: [
      {
        kind: "profile",
        title: "The fitness landscape",
        caption:
          "The growth rate of each trait on its own, per unit of age. A trait dies out where it is below 0.",
        fields: ["fitness"],
        y: { label: "fitness" },
        marks: [{ axis: "x", value: fittestTrait, label: "fittest trait" }],
      },
      {
        kind: "profile",
        title: "Stable ages at the fittest trait",
        fields: profile.fields.map(({ name }) => name),
        y: { label: "share per unit of age" },
      },
    ],
  };
}
