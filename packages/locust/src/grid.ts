import { cellCentres, cellEdges } from "@lotka/core-numerics/grid";
import type { GridLayout, Range } from "@lotka/formula";
import type { Problem, RateName, SpaceAxis, Stage } from "./problem.ts";

type Axes = GridLayout["axes"];

/** Equal cells along one variable. */
export interface Extent {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  readonly cells: number;
}

/** In the order of a density in memory. */
export function extentsOf({ x, y, ages }: Problem, { maxAge }: Stage): Extent[] {
  return [
    { ...x, name: "x" },
    { ...y, name: "y" },
    { name: "a", from: 0, to: maxAge, cells: ages },
  ];
}

type Span = Pick<Extent, "from" | "to">;

/** The values that the variables of a stage's formulas take. */
export function rangesOf(
  { x, y, end }: { x: Span; y: Span; end: number },
  { maxAge }: Pick<Stage, "maxAge">,
): Record<string, Range> {
  return { a: [0, maxAge], t: [0, end], x: [x.from, x.to], y: [y.from, y.to] };
}

const centres = ({ from, to, cells }: SpaceAxis): Float64Array => cellCentres(from, to, cells);

export const ageCentres = ({ ages }: Problem, { maxAge }: Stage): Float64Array =>
  cellCentres(0, maxAge, ages);

/** Growth is sampled on the faces of the age cells, the inflow at age 0, and all else at their centres. */
export function agesOf(problem: Problem, stage: Stage, rate: RateName): Float64Array {
  if (rate === "inflow") return new Float64Array(1);
  return rate === "growth" ? cellEdges(0, stage.maxAge, problem.ages) : ageCentres(problem, stage);
}

/** The order of places in memory: y varies faster than x. */
export function placeAxes({ x, y }: Problem): Axes {
  return [
    { name: "x", points: centres(x) },
    { name: "y", points: centres(y) },
  ];
}

/** The order of a density in memory: a column of ages for each place. */
export function densityAxes(problem: Problem, stage: Stage): Axes {
  return [...placeAxes(problem), { name: "a", points: ageCentres(problem, stage) }];
}

/** How many neighbours the cell `index` has along an axis. */
export function neighbours({ cells }: SpaceAxis, index: number): number {
  return Number(index > 0) + Number(index < cells - 1);
}

/** The total rate of moving from a place to its neighbours. */
export function hopsFrom({ x, y }: Problem, { hopX, hopY }: Stage, place: number): number {
  return hopX * neighbours(x, Math.floor(place / y.cells)) + hopY * neighbours(y, place % y.cells);
}
