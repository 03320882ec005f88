// The scheme of Abia et al. (2013). Each node follows x' = g and carries a density with
// u' = -(mu + dg/dx - (dg/dB) gamma u) u. Nodes are stored largest first, so a birth appends one.
import { compile, type ColumnKernel } from "@lotka/formula";
import { brief, InputError, SolverError } from "@lotka/model";
import type { Problem } from "../../problem.ts";
import { beyondPaper } from "../../validate.ts";
import { survival } from "../survival.ts";
import { compileDecay } from "./decay-rate.ts";

type Three = [Float64Array, Float64Array, Float64Array];

export class Characteristics {
  count: number;
  births = 0;
  readonly size: Float64Array;
  readonly density: Float64Array;
  readonly competition: Float64Array;
  readonly label: Float64Array;
  readonly #problem: Problem;
  readonly #decay: ColumnKernel;
  /** The columns x, B and gamma u, now and as predicted. */
  readonly #now: Three;
  readonly #predicted: Three;
  /** Growth, mortality and compression at those two. */
  readonly #first: Three;
  readonly #second: Three;
  readonly #scratch: [Float64Array];
  readonly #time = new Float64Array(1);
  readonly #scalars = new Float64Array(2);

  constructor(problem: Problem, cells: number, capacity: number) {
    const column = (): Float64Array => new Float64Array(capacity);
    const three = (): Three => [column(), column(), column()];
    [this.#now, this.#predicted, this.#first, this.#second] = [three(), three(), three(), three()];
    [this.size, this.competition] = this.#now;
    [this.density, this.label] = [column(), column()];
    this.#scratch = [this.#second[0]];
    this.#problem = problem;
    this.#decay = compileDecay(problem);
    this.count = cells + 1;

    const initial = compile(problem.rates.initial, ["x"]);
    this.size.set(problem.range.edges(cells).reverse());
    for (let j = 0; j <= cells; j++) [this.density[j], this.label[j]] = [initial(this.size[j]), j - cells];
    this.#compete(this.#now, this.density, this.count);
    this.#growthAtBirth(0);
    this.births = problem.inflow(0, 0) + this.integral(this.#fertilities(0), true);
  }

  /** The integral of `factor` times the density. Unless `closed`, the rule avoids the newest node. */
  integral(factor: Float64Array, closed: boolean): number {
    const { size, density } = this;
    const last = this.count - (closed ? 1 : 2);
    let [sum, above] = [0, factor[0] * density[0]];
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
    const { smallest, largest } = this.#problem.range;
    const step = to - from;
    this.#time[0] = from;
    this.#decay(count, this.#first, this.#now, this.#time);
    this.#predict(step);
    this.#time[0] = to;
    this.#decay(count, this.#second, this.#predicted, this.#time);
    if (!this.#correct(step)) {
      throw new SolverError(
        `The nodes of the paper scheme crossed or its density overflowed at t = ${brief(to)}. ` +
          "Use scheme: cohort, which carries on through a shock, or a shorter step if growth does not rise with B.",
      );
    }
    size[0] = largest;
    size[count] = smallest;
    label[count] = label[count - 1] + 1;
    this.count++;

    const weighted = this.#now[2];
    this.#compete(this.#now, density, count);
    competition[count] = competition[count - 1] + (size[count - 1] - smallest) * weighted[count - 1];
    this.births = this.#problem.inflow(0, to) + this.integral(this.#fertilities(to), false);
    density[count] = this.births / this.#growthAtBirth(to);
    this.#problem.weights(1, [weighted.subarray(count)], [size.subarray(count)], this.#time);
    weighted[count] *= density[count];
  }

  /** Drops the nodes from `first` up to but not including `end`. The others keep their B. */
  remove(first: number, end: number): void {
    for (const column of this.#now) column.copyWithin(first, end, this.count);
    this.density.copyWithin(first, end, this.count);
    this.label.copyWithin(first, end, this.count);
    this.count -= end - first;
  }

  #predict(step: number): void {
    const { size, density, count } = this;
    const { largest } = this.#problem.range;
    const [growth, mortality, compression] = this.#first;
    const nextSize = this.#predicted[0];
    const nextDensity = this.#second[1];
    for (let j = 0; j < count; j++) {
      const moved = size[j] + step * growth[j];
      nextSize[j] = moved < largest ? moved : largest;
      nextDensity[j] = density[j] * survival(step * (mortality[j] + compression[j]));
    }
    this.#compete(this.#predicted, nextDensity, count);
  }

  /** Whether the nodes are still in order, with finite densities. */
  #correct(step: number): boolean {
    const { size, density, count } = this;
    const { largest, length } = this.#problem.range;
    const [growth, mortality, compression] = this.#first;
    const [nextGrowth, nextMortality, nextCompression] = this.#second;
    const [half, slack] = [step / 2, 1e-9 * length];
    let above = largest;
    for (let j = 0; j < count; j++) {
      const moved = size[j] + half * (growth[j] + nextGrowth[j]);
      const decay = mortality[j] + compression[j] + nextMortality[j] + nextCompression[j];
      density[j] *= survival(half * decay);
      if (!(moved <= above + slack && density[j] < Infinity)) return false;
      above = size[j] = moved < largest ? moved : largest;
    }
    return true;
  }

  /** Fills B and gamma u of `columns` by the trapezoid rule, from the top down. */
  #compete(columns: Three, density: Float64Array, count: number): void {
    const [size, competition, weighted] = columns;
    const weight = this.#scratch[0];
    this.#problem.weights(count, this.#scratch, columns, this.#time);
    let [sum, above, aboveSize] = [0, 0, size[0]];
    for (let j = 0; j < count; j++) {
      const here = weight[j] * density[j];
      sum += (aboveSize - size[j]) * (above + here);
      competition[j] = sum > 0 ? sum / 2 : 0;
      weighted[j] = above = here;
      aboveSize = size[j];
    }
    if (!Number.isFinite(sum)) {
      throw new SolverError(
        `The density of the paper scheme overflowed at t = ${brief(this.#time[0])}. Use scheme: cohort.`,
      );
    }
  }

  #fertilities(time: number): Float64Array {
    this.#scalars[1] = time;
    this.#problem.fertilities(this.count, this.#scratch, this.#now, this.#scalars);
    return this.#scratch[0];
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
