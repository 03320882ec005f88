import { cellCentres } from "@lotka/core-numerics/grid";
import type { Field, FieldAxis } from "@lotka/model";
import type { Census } from "./engine/census.ts";
import { extentsOf, type Extent } from "./grid.ts";
import type { Problem } from "./problem.ts";

const toAxis = ({ name, from, to, cells }: Extent): FieldAxis => ({
  name,
  label: name === "a" ? "age" : name,
  values: cellCentres(from, to, cells),
});

export function spaceAxes({ x, y, isMap }: Problem): FieldAxis[] {
  return [toAxis({ ...x, name: "x" }), ...(isMap ? [toAxis({ ...y, name: "y" })] : [])];
}

/** Copies of the four densities. */
export function densityFields(problem: Problem, census: Census): Field[] {
  return problem.stages.map((stage, j) => ({
    name: stage.name,
    label: `density of ${stage.name}`,
    axes: [...spaceAxes(problem), toAxis(extentsOf(problem, stage)[2])],
    values: new Float64Array(census.density(j)),
  }));
}

/** Means over `cells` equal cells of the middle axis of a row-major array with the given shape. */
function rebin(values: Float64Array, [outer, count, inner]: readonly number[], cells: number): Float64Array {
  if (cells === count) return values;
  const means = new Float64Array(outer * cells * inner);
  const ratio = count / cells;
  for (let block = 0; block < outer; block++) {
    for (let cell = 0; cell < cells; cell++) {
      const to = (block * cells + cell) * inner;
      for (let old = Math.floor(cell * ratio); old < Math.min(count, (cell + 1) * ratio); old++) {
        const share = (Math.min(old + 1, (cell + 1) * ratio) - Math.max(old, cell * ratio)) / ratio;
        const from = (block * count + old) * inner;
        for (let k = 0; k < inner; k++) means[to + k] += share * values[from + k];
      }
    }
  }
  return means;
}

/** A density on at most `most` cells along each axis that is named there, and integrated along the others. */
function reduce(
  density: Float64Array,
  all: readonly Extent[],
  most: Readonly<Record<string, number | undefined>>,
): Pick<Field, "axes" | "values"> {
  let values = density;
  let [outer, length] = [1, 1];
  const axes: FieldAxis[] = [];
  for (const extent of all) {
    const kept = most[extent.name];
    const cells = Math.min(extent.cells, kept ?? 1);
    values = rebin(values, [outer, extent.cells, values.length / outer / extent.cells], cells);
    outer *= cells;
    if (kept) axes.push(toAxis({ ...extent, cells }));
    else length *= extent.to - extent.from;
  }
  return { axes, values: values.map((mean) => mean * length) };
}

/** Each stage over space, over age, and over both, small enough to keep at many times. */
export function frameFields(problem: Problem, census: Census): Field[] {
  return problem.stages.flatMap((stage, j) => {
    const density = census.density(j);
    const view = (suffix: string, unit: string, most: Record<string, number>): Field => ({
      name: stage.name + suffix,
      label: `${stage.name} per unit ${unit}`,
      ...reduce(density, extentsOf(problem, stage), most),
    });
    return [
      problem.isMap ? view("ByPlace", "area", { x: 64, y: 64 }) : view("ByPlace", "length", { x: 240 }),
      view("ByAge", "age", { a: 240 }),
      view("ByAgeAndX", "age and length", { x: 48, a: 48 }),
    ];
  });
}
