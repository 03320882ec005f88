import { cellEdges } from "@lotka/core-numerics/grid";
import { breakpoints } from "@lotka/formula";
import type { Formula } from "@lotka/model";
import { isAbrupt } from "../../abrupt.ts";
import { compileAtNodes, type Problem } from "../../problem.ts";

/** A step, or a part of one, over which the rates are smooth in time. */
export interface Span {
  readonly length: number;
  /** When the rates are read at its start and end: just inside, where they jump there. */
  readonly first: number;
  readonly last: number;
  /** Whether the rates may have jumped at its start. */
  readonly restarts: boolean;
  /** Its end, counted in steps. */
  readonly label: number;
}

const WINDOW_STEPS = 512;
const PROBE_CELLS = 64;

export function halves(span: Span, startLabel: number): [Span, Span] {
  const [length, middle] = [span.length / 2, (span.first + span.last) / 2];
  return [
    {
      length,
      first: span.first,
      last: middle,
      restarts: span.restarts,
      label: (startLabel + span.label) / 2,
    },
    { length, first: middle, last: span.last, restarts: false, label: span.label },
  ];
}

/** Finds the jumps and kinks in time of one rate between samples. A switch that changes nothing is passed over. */
function compileFinder(
  { tree }: Formula,
  sizes: Float64Array,
  crowded: number,
  step: number,
): ((samples: Float64Array) => number[])[] {
  const find = breakpoints(tree, "t");
  if (!find) return [];
  const evaluate = compileAtNodes(tree);
  const values = new Float64Array(sizes.length);
  const competition = values.map((_, i) => crowded * (1 - i / PROBE_CELLS));
  const probe = (time: number): number => {
    evaluate(sizes.length, [values], [sizes, competition], [crowded, time]);
    return values.reduce((sum, value) => (Number.isFinite(value) ? sum + value : sum), 0);
  };
  return [(samples) => find(samples).filter((time) => isAbrupt(probe, time, step / 1000))];
}

/** Cuts the equal steps where a rate has a jump or a kink in time, as at the start of winter or a row of a table. */
export class Timetable {
  readonly #end: number;
  readonly #steps: number;
  readonly #finders: readonly ((samples: Float64Array) => number[])[];
  /** The cuts still to come in the current window of steps, latest first, counted in steps. */
  #cuts: number[] = [];

  /** `crowded` is a typical E. */
  constructor({ rates, range }: Problem, end: number, steps: number, crowded: number) {
    this.#end = end;
    this.#steps = steps;
    const sizes = range.edges(PROBE_CELLS);
    this.#finders = [rates.growth, rates.mortality, rates.fertility, rates.inflow].flatMap((rate) =>
      compileFinder(rate, sizes, crowded, end / steps),
    );
  }

  timeOf(label: number): number {
    return this.#end * (label / this.#steps);
  }

  /** The span that starts at `label`. Each call takes up where the last one ended. */
  next(label: number): Span {
    if (label % WINDOW_STEPS === 0) this.#lookAhead(label);
    const cuts = this.#cuts;
    const blur = 1e-9 + 1e-14 * label;
    let restarts = false;
    for (; cuts[cuts.length - 1] <= label + blur; restarts = true) cuts.pop();
    const [cut, whole] = [cuts.at(-1) ?? Infinity, Math.floor(label) + 1];
    const to = cut < whole - blur ? cut : whole;
    const inset = Math.min(2 * blur, (to - label) / 4);
    return {
      length: this.timeOf(to - label),
      first: this.timeOf(restarts ? label + inset : label),
      last: this.timeOf(cut <= whole + blur ? to - inset : to),
      restarts,
      label: to,
    };
  }

  #lookAhead(level: number): void {
    if (this.#finders.length === 0) return;
    const count = Math.min(WINDOW_STEPS, this.#steps - level) + 1;
    const samples = cellEdges(this.timeOf(level - 0.5), this.timeOf(level + count - 0.5), 2 * count);
    const times = this.#finders.flatMap((find) => find(samples));
    this.#cuts = times.map((time) => (time / this.#end) * this.#steps).sort((a, b) => b - a);
  }
}
