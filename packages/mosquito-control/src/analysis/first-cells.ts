import { cellEdges } from "@lotka/core-numerics/grid";
import { shapeOf } from "../rates/curve.ts";
import type { Scenario } from "../scenario.ts";
import { STAGES } from "../stages.ts";

const FEWEST = 200;
const MOST = 1600;

/**
 * The cells of an analysis's first grid. Extrapolation gains most where every jump and kink of the rates lies on
 * a cell edge, so it is the smallest such grid that is about as fine as the scenario's, if there is one.
 */
export function firstCells(scenario: Scenario): number {
  const { maxAge, grid, aquatic, females, males } = scenario;
  const least = Math.min(MOST, Math.max(FEWEST, grid.age));
  const rates = [
    aquatic.emergence,
    females.fecundity,
    males.weight,
    ...STAGES.map((stage) => scenario[stage].mortality),
  ];
  const ages = rates.flatMap(({ tree }) => shapeOf(tree, "a", maxAge).breaks(cellEdges(0, maxAge, least)));
  for (let cells = least; cells < 3 * least && cells <= 2 * MOST; cells++) {
    const places = ages.map((age) => (age * cells) / maxAge);
    if (places.every((place) => Math.abs(place - Math.round(place)) < 1e-6)) return cells;
  }
  return least;
}
