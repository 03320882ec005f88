import { integrateCells } from "@lotka/core-numerics/integrate-cells";
import { breakpoints, compile } from "@lotka/formula";
import { differ } from "../../abrupt.ts";
import type { Problem } from "../../problem.ts";
import { Cohorts } from "./cohorts.ts";

/** A cell with more than this many times the mean cell's individuals, or of their weight, is halved. No round number ties with it. */
const CROWDED = 3 * Math.SQRT2;
const MOST_HALVINGS = 30;

interface Edge {
  readonly size: number;
  readonly label: number;
  readonly seam: boolean;
}

/** The integral between two sizes of the initial density times `factor`. */
type Integral = (from: number, to: number, factor: (size: number) => number) => number;

/** The edges of the grid from small to large, and further ones where the initial density jumps. */
function edgesWithJumps(
  grid: Float64Array,
  places: readonly number[],
  density: (x: number) => number,
): Edge[] {
  const cells = grid.length - 1;
  const edges: Edge[] = [{ size: grid[0], label: 0, seam: true }];
  for (let cell = 0, next = 0; cell < cells; cell++) {
    const [from, to] = [grid[cell], grid[cell + 1]];
    const blur = 1e-10 * (to - from) + 4 * Number.EPSILON * Math.abs(to);
    let seam = cell === cells - 1;
    for (; places[next] <= to + blur; next++) {
      const size = places[next];
      const [left, right] = [density(size - blur), density(size + blur)];
      const typical = Math.max(density(from), density(to));
      if (size <= edges[edges.length - 1].size + blur || !differ(typical + left, typical + right)) continue;
      if (size < to - blur) edges.push({ size, label: -cell - (size - from) / (to - from), seam: true });
      else seam = true;
    }
    edges.push({ size: to, label: -cell - 1, seam });
  }
  return edges;
}

function middleOf({ range }: Problem, lower: Edge, upper: Edge): Edge {
  return { size: range.middle(lower.size, upper.size), label: (lower.label + upper.label) / 2, seam: false };
}

/**
 * Shading pulls apart the individuals of a crowded cell, so the nodes must resolve B as well as size. A lopsided
 * cell, as at the foot of a narrow pulse, is halved too.
 */
function halveCrowded(problem: Problem, edges: readonly Edge[], cells: number, integral: Integral): Edge[] {
  const factors = [() => 1, compile(problem.rates.weight, ["x"])];
  const contentOfHalves = (lower: Edge, upper: Edge): number[][] => {
    const { size } = middleOf(problem, lower, upper);
    return factors.map((f) => [integral(lower.size, size, f), integral(size, upper.size, f)]);
  };
  const contents = edges.slice(1).map((upper, i) => contentOfHalves(edges[i], upper));
  const totals = factors.map((_, k) => contents.reduce((sum, cell) => sum + cell[k][0] + cell[k][1], 0));
  const most = CROWDED / cells;
  const isCrowded = ([first, second]: number[], k: number): boolean =>
    first + second > most * totals[k] || 2 * Math.abs(first - second) > most ** 2 * totals[k];

  const refined = [edges[0]];
  const add = (lower: Edge, upper: Edge, content: number[][], depth: number): void => {
    if (depth === MOST_HALVINGS || !content.some(isCrowded)) return void refined.push(upper);
    const middle = middleOf(problem, lower, upper);
    add(lower, middle, contentOfHalves(lower, middle), depth + 1);
    add(middle, upper, contentOfHalves(middle, upper), depth + 1);
  };
  contents.forEach((content, i) => add(edges[i], edges[i + 1], content, 0));
  return refined;
}

/** The nodes of both passes at the start. Each takes the integral of the initial density times its hat function. */
export function initialCohorts(
  problem: Problem,
  cells: number,
  adapt: boolean,
): [coarse: Cohorts, fine: Cohorts] {
  const { range, rates } = problem;
  const grid = range.edges(cells);
  const places = breakpoints(rates.initial.tree, "x")?.(range.edges(Math.max(cells, 256))) ?? [];
  const density = compile(rates.initial, ["x"]);
  const integral: Integral = (from, to, factor) => {
    const pieces = [from, ...places.filter((place) => place > from && place < to), to];
    return integrateCells((x) => factor(x) * density(x), pieces).reduce((sum, part) => sum + part);
  };
  const cut = edgesWithJumps(grid, places, compile(rates.initial.tree, ["x"]));
  const edges = (adapt ? halveCrowded(problem, cut, cells, integral) : cut).reverse();

  const fine = new Cohorts();
  const nodes = edges.flatMap((edge, i) => (i === 0 ? edge : [middleOf(problem, edge, edges[i - 1]), edge]));
  for (const [j, { size: lower, label, seam }] of nodes.entries()) {
    fine.insert(j, lower, label);
    fine.seam[j] = Number(seam);
    const upper = fine.size[j - 1];
    if (!(upper > lower)) continue;
    fine.down[j - 1] = integral(lower, upper, (x) => (x - lower) / (upper - lower));
    fine.up[j] = integral(lower, upper, (x) => (upper - x) / (upper - lower));
  }

  const coarse = fine.copy();
  const { size } = coarse;
  for (let j = 1; j < coarse.count; j += 2) {
    coarse.dissolve(j, (size[j] - size[j + 1]) / (size[j - 1] - size[j + 1]) || 0);
  }
  coarse.compact();
  return [coarse, fine];
}
