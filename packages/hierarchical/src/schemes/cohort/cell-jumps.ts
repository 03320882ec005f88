import type { Formula } from "@lotka/model";
import { differ } from "../../abrupt.ts";
import { compileRate, type Rate } from "../../problem.ts";
import { compileSwitches, lastWhere, MOST_SWITCHES, type Switches } from "./switches.ts";

/** The nodes at one moment. */
export interface Snapshot {
  readonly count: number;
  readonly size: Float64Array;
  readonly competition: Float64Array;
  readonly up: Float64Array;
  readonly down: Float64Array;
}

/**
 * The share of the cell above node j that lies above the point `s` of the way down it, where growth jumps. The
 * density jumps there too, so those below the point are counted at the density of the next cell.
 */
function shareAbove({ count, size, up, down }: Snapshot, j: number, s: number): number {
  if (j + 1 === count) return s;
  const below = ((1 - s) * (size[j - 1] - size[j]) * (down[j] + up[j + 1])) / (size[j] - size[j + 1]);
  const share = 1 - below / (down[j - 1] + up[j]);
  return Number.isFinite(share) ? share : s;
}

/** A sum over nodes misses where within a cell a rate jumps, which is an error of first order. This mends it. */
export class CellJumps {
  readonly #rate: Rate;
  readonly #growth: Rate;
  readonly #switches: Switches;
  #branch = new Float64Array(0);

  static of(rate: Formula, growth: Rate): CellJumps | undefined {
    const switches = compileSwitches(rate);
    return switches && new CellJumps(compileRate(rate), growth, switches);
  }

  private constructor(rate: Rate, growth: Rate, switches: Switches) {
    this.#growth = growth;
    this.#rate = rate;
    this.#switches = switches;
  }

  /** What the sum of the rate over all individuals lacks. `running`, a sum from the top down, is mended too. */
  shortfall(nodes: Snapshot, E: number, t: number, running?: Float64Array): number {
    const { count, size, competition } = nodes;
    if (this.#branch.length < count) this.#branch = new Float64Array(size.length);
    const branch = this.#branch;
    this.#switches.atNodes(count, [branch], [size, competition], [E, t]);
    let sum = 0;
    for (let j = 1; j < count; j++) {
      if (branch[j] !== branch[j - 1]) sum += this.#inCell(nodes, j, E, t);
      if (running) running[j] = Math.max(running[j - 1], running[j] + sum);
    }
    return sum;
  }

  /** The trapezoid rule on each side of the jumps between the nodes j - 1 and j, less that on the whole cell. */
  #inCell(nodes: Snapshot, j: number, E: number, t: number): number {
    const { size, competition, up, down } = nodes;
    const between = (column: Float64Array, s: number): number => (1 - s) * column[j - 1] + s * column[j];
    const along = (f: Rate, s: number): number => f(between(size, s), between(competition, s), E, t);
    const term = (s: number, share: number): number =>
      along(this.#rate, s) * ((1 - share) * down[j - 1] + share * up[j]);
    const { at } = this.#switches;
    let [sum, from, passed, jumps] = [0, 0, 0, false];
    for (let i = 0; i < MOST_SWITCHES; i++) {
      const branch = along(at, from);
      if (branch === along(at, 1)) break;
      const [last, next] = lastWhere((s) => along(at, s) === branch, from);
      jumps ||= differ(along(this.#rate, last), along(this.#rate, next));
      const [above, below] = [last, next].map((s) => this.#growth(between(size, s), competition[j], E, t));
      const share = Math.max(passed, differ(above, below) ? shareAbove(nodes, j, next) : next);
      sum += (share - passed) * (term(from, passed) + term(last, share));
      [from, passed] = [next, share];
    }
    return jumps ? sum + (1 - passed) * (term(from, passed) + term(1, 1)) - term(0, 0) - term(1, 1) : 0;
  }
}
