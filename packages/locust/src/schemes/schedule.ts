import { breakpoints, compile, constant, expression, partsIn, substitute } from "@lotka/formula";
import { rangeOf } from "@lotka/model/measure";
import type { Problem } from "../problem.ts";
import { TIME } from "../rates/factorise.ts";

/** A function of time alone, through which the rates change. */
interface Signal {
  readonly at: (time: number) => number;
  range: [least: number, most: number];
}

/** Steps that are looked at together. */
const BLOCK = 256;
/** A bend of this share of a signal's range within one step is too much for the trapezoidal rule. */
const NOTABLE = 0.1;
/** The flanks of a pulse reach this many steps further. */
const FLANK = 3;
const MOST_CUTS = 10_000;
/** No simple period has the same phase at this share of a step as at its ends. */
const GOLDEN = (3 - Math.sqrt(5)) / 2;

/** Finds what the rates do between the ends of equal steps: jumps, kinks and pulses. */
export class Schedule {
  readonly #step: number;
  readonly #steps: number;
  readonly #signals: readonly Signal[];
  readonly #breakpoints: ReturnType<typeof breakpoints>;
  #block = { first: -BLOCK, switches: [] as number[][], bends: [] as number[] };

  constructor({ stages, temperature, end }: Problem, steps: number) {
    const trees = stages
      .flatMap(({ rates: { source, inflow, ...rates }, exact }) => [
        ...Object.values(rates),
        ...(exact ? [] : [source, inflow]),
      ])
      .flatMap(({ terms }) =>
        terms.flatMap(({ scale, column, weights }) => [scale ?? [], column, weights ?? []].flat()),
      );
    const parts = partsIn(trees, TIME).map((part) => substitute(part, { T: temperature.tree }));
    this.#step = end / steps;
    this.#steps = steps;
    this.#breakpoints = breakpoints(
      parts.reduce((all, part) => expression`${all} + ${part}`, constant(0)),
      "t",
    );
    this.#signals = parts.map((part) => ({ at: compile(part, ["t"]), range: [Infinity, -Infinity] }));
    this.#widenRanges(Array.from({ length: 64 }, (_, k) => end * ((k * GOLDEN) % 1)));
  }

  /** The times in a step, its ends included, at which a rate may jump or kink. */
  switchesIn(step: number): readonly number[] {
    if (this.#signals.length === 0) return [];
    const { first, switches } = this.#blockOf(step);
    return switches[step - first + FLANK];
  }

  /** The increasing times inside a step between which each rate is smooth and nearly straight. */
  cutsIn(step: number): readonly number[] {
    if (this.#signals.length === 0) return [];
    const { first, bends } = this.#blockOf(step);
    const edges = this.#edges(step, this.switchesIn(step));
    if (!bends.slice(step - first, step - first + 2 * FLANK + 1).some((bend) => bend > NOTABLE))
      return edges.slice(1, -1);
    // The tolerance falls with the step, so that the error bars see what it leaves.
    const tolerance = 0.05 / this.#steps;
    const cuts: number[] = [];
    const halve = (from: number, to: number): void => {
      const room = cuts.length < MOST_CUTS && to - from > 100 * this.blur;
      if (!room || !(this.#bend(from, to) > tolerance)) return void cuts.push(to);
      halve(from, (from + to) / 2);
      halve((from + to) / 2, to);
    };
    for (let k = 1; k < edges.length; k++) halve(edges[k - 1], edges[k]);
    return cuts.slice(0, -1);
  }

  /** Whether a rate goes far beyond its values at both ends of a step, in between. */
  hidesPulse(step: number): boolean {
    const edges = this.#edges(step, this.switchesIn(step));
    return this.#signals.some(({ at, range }) => {
      const [least, most] = rangeOf([at(edges[0]), at(edges[edges.length - 1])]);
      const margin = (range[1] - range[0]) / 2;
      return edges.some((time) => at(time) > most + margin || at(time) < least - margin);
    });
  }

  /** Times this close are one time, and a rate is sampled this far from a jump. */
  get blur(): number {
    return 1e-13 * this.#step * this.#steps;
  }

  #edges(step: number, switches: readonly number[]): number[] {
    const edges = [step * this.#step];
    const end = (step + 1) * this.#step;
    for (const time of switches)
      if (time - edges[edges.length - 1] > this.blur && end - time > this.blur) edges.push(time);
    return [...edges, end];
  }

  #blockOf(step: number): { first: number; switches: number[][]; bends: number[] } {
    if (step < this.#block.first + BLOCK) return this.#block;
    const count = Math.min(BLOCK, this.#steps - step) + 2 * FLANK;
    const steps = Array.from({ length: count }, (_, k) => step - FLANK + k);
    const inRun = (index: number): boolean => index >= 0 && index < this.#steps;
    const starts = steps.filter(inRun).map((index) => index * this.#step);
    const samples = [
      starts[0] - this.blur,
      ...starts.slice(1),
      starts[starts.length - 1] + this.#step + this.blur,
    ];
    const found = this.#breakpoints?.(samples) ?? [];
    this.#widenRanges([...samples, ...found]);
    const switches = steps.map((): number[] => []);
    for (const time of found) {
      const touched = new Set([-1, 1].map((side) => Math.floor((time + side * this.blur) / this.#step)));
      for (const index of touched) switches[index - steps[0]]?.push(time);
    }
    const bends = steps.map((index, k) => {
      const edges = inRun(index) ? this.#edges(index, switches[k]) : [];
      return edges.slice(1).reduce((most, to, i) => Math.max(most, this.#bend(edges[i], to)), 0);
    });
    return (this.#block = { first: step, switches, bends });
  }

  #widenRanges(times: readonly number[]): void {
    for (const signal of this.#signals)
      signal.range = rangeOf(
        [...signal.range, ...times.map((time) => signal.at(time))].filter(Number.isFinite),
      );
  }

  /** The largest distance of a signal from its chord, as a share of its range. */
  #bend(from: number, to: number): number {
    let most = 0;
    for (const { at, range } of this.#signals) {
      const [start, end] = [at(from + this.blur), at(to - this.blur)];
      // The floor keeps rounding in a constant from counting.
      const size = Math.max(range[1] - range[0], 1e-6 * Math.abs(start));
      for (const share of [GOLDEN, 1 - GOLDEN]) {
        const bend = Math.abs(at(from + share * (to - from)) - start - share * (end - start)) / size;
        if (bend > most) most = bend;
      }
    }
    return most;
  }
}
