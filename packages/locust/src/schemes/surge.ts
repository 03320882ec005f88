import type { Problem } from "../problem.ts";
import type { Level } from "../rates/level.ts";

/** The losses count as usual once they have lasted for this share of the run. */
const MEMORY = 0.01;
/** A rise that takes a smaller share of a stage in one step is followed well enough. */
const NOTABLE = 0.1;
/** After this many e-folds in one piece of a step, the survivors no longer matter. */
const DEEPEST = 5;

/**
 * Watches for a sudden rise in a stage's losses, such as a spraying. The longest parts that stay positive would
 * follow it with an error of several per cent, and with the same error at every step, so no error bar would show it.
 */
export class Surge {
  readonly #problem: Problem;
  readonly #step: number;
  readonly #partsPerFold: number;
  #usual?: number[];

  constructor(problem: Problem, steps: number) {
    this.#problem = problem;
    this.#step = problem.end / steps;
    this.#partsPerFold = 2 * Math.sqrt(steps);
  }

  /** Takes note of the rates at the start of a step. */
  remember(level: Level): void {
    const weight = Math.min(0.5, this.#step / (MEMORY * this.#problem.end));
    const usual = (this.#usual ??= level.stages.map(() => Infinity));
    for (let j = 0; j < usual.length; j++) {
      const loss = this.#loss(level, j);
      usual[j] = loss <= usual[j] ? loss : usual[j] + weight * (loss - usual[j]);
    }
  }

  /** The parts per unit time that these rates call for, in a piece of a step that has this length. */
  pace(level: Level, length: number): number {
    let rise = 0;
    this.#usual?.forEach((usual, j) => (rise = Math.max(rise, this.#loss(level, j) - usual)));
    if (!(rise * this.#step > NOTABLE)) return 0;
    // The root gives a slight pulse enough parts for their number to change with the step.
    const folds = Math.min(rise * length, DEEPEST);
    return (this.#partsPerFold * Math.max(folds, Math.sqrt(folds))) / length;
  }

  #loss({ stages }: Level, j: number): number {
    const { mortality, output } = stages[j];
    return mortality.highest + (this.#problem.stages[j].transitions ? output.highest : 0);
  }
}
