import { compileGrid } from "@lotka/formula";
import type { Values } from "@lotka/model";
import type { Census } from "./engine/census.ts";
import { densityAxes } from "./grid.ts";
import type { Problem, SpaceAxis } from "./problem.ts";
import type { Level } from "./rates/level.ts";
import { FEMALES } from "./scenario.ts";

/** The mean and standard deviation along an axis whose cells lie `stride` places apart. */
function moments(
  byPlace: Float64Array,
  axis: SpaceAxis,
  stride: number,
): [centroid?: number, spread?: number] {
  const counts = new Float64Array(axis.cells);
  for (let place = 0; place < byPlace.length;) {
    for (let cell = 0; cell < axis.cells; cell++)
      for (let k = 0; k < stride; k++) counts[cell] += byPlace[place++];
  }
  const total = counts.reduce((sum, count) => sum + count);
  if (!(total > 0 && total < Infinity)) return [];
  const mean = counts.reduce((sum, count, cell) => sum + (count / total) * cell, 0);
  const variance = counts.reduce((sum, count, cell) => sum + (count / total) * (cell - mean) ** 2, 0);
  return [
    axis.from + (mean + 0.5) * axis.width,
    variance >= 0 ? Math.sqrt(variance) * axis.width : undefined,
  ];
}

/** The outputs that depend only on the present state and rates. */
export function observe(problem: Problem, census: Census, level: Level): Values {
  const [eggs, larvae, females, males] = problem.stages.map((_, stage) => census.total(stage));
  const layingRate = census.layingRate(level.stages[FEMALES].output);
  const byPlace = census.byPlace(FEMALES);
  const [femaleCentroidX, femaleSpreadX] = moments(byPlace, problem.x, problem.y.cells);
  const [femaleCentroidY, femaleSpreadY] = problem.isMap ? moments(byPlace, problem.y, 1) : [];
  return {
    eggs,
    larvae,
    females,
    males,
    total: eggs + larvae + females + males,
    layingRate,
    femaleCentroidX,
    femaleSpreadX,
    femaleCentroidY,
    femaleSpreadY,
  };
}

/** The largest difference from the manufactured densities at the cell centres, if there are any. */
export function maxError(problem: Problem, census: Census, time: number): number | undefined {
  let largest: number | undefined;
  for (const [j, stage] of problem.stages.entries()) {
    if (!stage.exact) continue;
    const density = census.density(j);
    const exact = new Float64Array(density.length);
    compileGrid(stage.exact, { axes: densityAxes(problem, stage), scalars: ["t"] })(exact, [time]);
    largest = exact.reduce((most, value, i) => Math.max(most, Math.abs(density[i] - value)), largest ?? 0);
  }
  return largest;
}
