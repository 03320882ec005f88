import type { Field } from "@lotka/model";
import { STAGES, type ByStage } from "./stages.ts";

const MOST_FRAME_CELLS = 160;
const LABELS: ByStage<string> = {
  aquatic: "aquatic density",
  females: "female density",
  males: "male density",
};

/** Copies of the three densities, named after their stages. */
export function densityFields(ages: Float64Array, densities: ByStage<Float64Array>): Field[] {
  const axes = [{ name: "a", label: "age", values: ages }];
  return STAGES.map((name) => ({ name, label: LABELS[name], axes, values: densities[name].slice() }));
}

/** A field over age as the means of blocks of cells, few enough to draw. */
export function thinned(field: Field): Field {
  const block = Math.ceil(field.values.length / MOST_FRAME_CELLS);
  const means = (values: Float64Array): Float64Array =>
    Float64Array.from({ length: Math.ceil(values.length / block) }, (_, index) => {
      const part = values.subarray(index * block, (index + 1) * block);
      return part.reduce((sum, value) => sum + value, 0) / part.length;
    });
  const [axis] = field.axes;
  return { ...field, axes: [{ ...axis, values: means(axis.values) }], values: means(field.values) };
}
