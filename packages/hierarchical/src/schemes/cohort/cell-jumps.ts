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

/** A sum over nodes misses where within a cell a rate jumps, which is an error of first order. This mends it. */
export class CellJumps {
  readonly #rate: Rate;
  readonly #switches: Switches;
  #branch = new Float64Array(0);

  static of(rate: Formula): CellJumps | undefined {
    const switches = compileSwitches(rate);
    return switches && new CellJumps(compileRate(rate), switches);
  }

  private constructor(rate: Rate, switches: Switches) {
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
  #inCell({ size, competition, up, down }: Snapshot, j: number, E: number, t: number): number {
    const along = (f: Rate, s: number): number =>
      f((1 - s) * size[j - 1] + s * size[j], (1 - s) * competition[j - 1] + s * competition[j], E, t);
    const term = (s: number): number => along(this.#rate, s) * ((1 - s) * down[j - 1] + s * up[j]);
    const { at } = this.#switches;
    let [sum, from, jumps] = [0, 0, false];
    for (let i = 0; i < MOST_SWITCHES; i++) {
      const branch = along(at, from);
      if (branch === along(at, 1)) break;
      const [last, next] = lastWhere((s) => along(at, s) === branch, from);
      jumps ||= differ(along(this.#rate, last), along(this.#rate, next));
      sum += (next - from) * (term(from) + term(last));
      from = next;
    }
    return jumps ? sum + (1 - from) * (term(from) + term(1)) - term(0) - term(1) : 0;
  }
}
