import { cellEdges } from "@lotka/core-numerics/grid";
import type { Scenario } from "./scenario.ts";

/** The domain of sizes, measured linearly or in ratios as the grid is. */
export class SizeRange {
  readonly smallest: number;
  readonly largest: number;
  readonly length: number;
  readonly log: boolean;
  readonly #logLength: number;

  constructor({ domain, grid }: Scenario) {
    [this.smallest, this.largest] = domain.x;
    this.length = this.largest - this.smallest;
    this.log = grid.spacing === "log";
    this.#logLength = this.log ? Math.log(this.largest / this.smallest) : 0;
  }

  /** The length of the domain in the units of the cells near `size`: a width over this is a share of it. */
  scale(size: number): number {
    return this.log ? size * this.#logLength : this.length;
  }

  middle(lower: number, upper: number): number {
    return this.log ? lower * Math.sqrt(upper / lower) : (lower + upper) / 2;
  }

  /** The increasing edges of `cells` cells. The ends are exact. */
  edges(cells: number): Float64Array {
    if (!this.log) return cellEdges(this.smallest, this.largest, cells);
    const edges = cellEdges(0, this.#logLength, cells).map((power) => this.smallest * Math.exp(power));
    edges[cells] = this.largest;
    return edges;
  }
}
