import { compile, type ScanKernel } from "@lotka/formula";
import { brief, InputError, SolverError } from "@lotka/model";
import type { Problem } from "../../problem.ts";
import { beyondPaper } from "../../validate.ts";
import { CARRIED, compileHeun, overflow } from "./heun.ts";

const [BORN, BORN_TERM, LEAD] = (["born", "bornTerm", "lead"] as const).map((name) => CARRIED.indexOf(name));

/** The nodes of the paper scheme with their densities. They are stored largest first, so a birth appends one. */
export class Characteristics {
  count: number;
  births: number;
  readonly size: Float64Array;
  readonly density: Float64Array;
  readonly competition: Float64Array;
  readonly label: Float64Array;
  /** Weight times density. */
  readonly #weighted: Float64Array;
  readonly #columns: readonly Float64Array[];
  readonly #carried = new Float64Array(CARRIED.length);
  readonly #problem: Problem;
  readonly #heun: ScanKernel;
  readonly #newbornWeight: number;

  constructor(problem: Problem, cells: number, capacity: number) {
    this.#columns = Array.from({ length: 5 }, () => new Float64Array(capacity));
    const [size, density, competition, weighted, label] = this.#columns;
    [this.size, this.density, this.competition, this.#weighted, this.label] = this.#columns;
    this.#problem = problem;
    this.#heun = compileHeun(problem);
    this.count = cells + 1;

    const [initial, weight] = [problem.rates.initial, problem.rates.weight].map((f) => compile(f, ["x"]));
    this.#newbornWeight = weight(problem.range.smallest);
    size.set(problem.range.edges(cells).reverse());
    for (let j = 0; j <= cells; j++) {
      label[j] = j - cells;
      density[j] = initial(size[j]);
      weighted[j] = weight(size[j]) * density[j];
      if (j > 0)
        competition[j] = competition[j - 1] + ((size[j - 1] - size[j]) * (weighted[j - 1] + weighted[j])) / 2;
    }
    this.#growthAtBirth(0);
    const fertility = new Float64Array(this.count);
    problem.fertilities(this.count, [fertility], [size, competition], [0, 0]);
    this.births = problem.inflow(0, 0) + this.integral(fertility, true);
  }

  /** The integral of `factor` times the density. Unless `closed`, the rule avoids the newest node. */
  integral(factor: Float64Array, closed: boolean): number {
    const { size, density } = this;
    const last = this.count - (closed ? 1 : 2);
    let sum = 0;
    let above = factor[0] * density[0];
    for (let j = 1; j <= last; j++) {
      const here = factor[j] * density[j];
      sum += (size[j - 1] - size[j]) * (above + here);
      above = here;
    }
    return sum / 2 + (size[last] - this.#problem.range.smallest) * above;
  }

  /** Heun's step from the time `from` to `to`, and a new node at the birth size. */
  step(from: number, to: number): void {
    const { size, density, competition, label, count } = this;
    const { smallest, largest, length } = this.#problem.range;
    // The first two carried values are the size above the top node.
    const carried = this.#carried.fill(0).fill(largest, 0, 2);
    this.#heun(count, this.#columns, [from, to], carried);
    if (!Number.isFinite(competition[count - 1] + carried[BORN])) throw overflow(to);
    if (carried[LEAD] > 1e-9 * length) {
      throw new SolverError(
        `The nodes of the paper scheme crossed at t = ${brief(to)}. Use scheme: cohort, which carries on through ` +
          "a shock, or a shorter step if growth does not rise with B.",
      );
    }

    // The newest cell takes the values at its upper end, since the density at its lower end is what is sought.
    const width = size[count - 1] - smallest;
    this.count++;
    size[count] = smallest;
    label[count] = label[count - 1] + 1;
    competition[count] = competition[count - 1] + width * this.#weighted[count - 1];
    this.births = this.#problem.inflow(0, to) + carried[BORN] + width * carried[BORN_TERM];
    density[count] = this.births / this.#growthAtBirth(to);
    this.#weighted[count] = this.#newbornWeight * density[count];
  }

  /** Drops the nodes from `first` up to but not including `end`. The others keep their B. */
  remove(first: number, end: number): void {
    for (const column of this.#columns) column.copyWithin(first, end, this.count);
    this.count -= end - first;
  }

  /** Refuses growth that stalls at the smallest size or goes on at the largest. */
  #growthAtBirth(time: number): number {
    const { range, growth } = this.#problem;
    const atBirth = growth(range.smallest, this.competition[this.count - 1], 0, time);
    const atTop = growth(range.largest, 0, 0, time);
    if (atBirth > 0 && atTop <= 1e-9 * growth(range.smallest, 0, 0, time)) return atBirth;
    const cause =
      atBirth > 0
        ? `is ${brief(atTop)} at the largest size at t = ${brief(time)}: that is outflow`
        : `is 0 at the birth size at t = ${brief(time)}: that is stalled growth`;
    throw new InputError(beyondPaper("growth", cause));
  }
}
