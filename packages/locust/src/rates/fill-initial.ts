import { ageCentres, placeAxes } from "../grid.ts";
import type { Problem, Stage } from "../problem.ts";
import { compileRate } from "./rate.ts";

/** Writes a stage's initial density over zeros, and returns its least value. */
export function fillInitial(density: Float64Array, problem: Problem, stage: Stage): number {
  const sampling = { ages: ageCentres(problem, stage), places: placeAxes(problem) };
  const initial = compileRate(stage.initial, {
    ...sampling,
    allocate: (length) => new Float64Array(length),
  })();
  if (initial.isZero) return 0;
  let least = Infinity;
  for (let place = 0; place < problem.places; place++) {
    const column = initial.at(place);
    density.set(column, place * problem.ages);
    for (let i = 0; i < column.length; i++) if (column[i] < least) least = column[i];
  }
  return least;
}
