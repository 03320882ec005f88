import type { Output } from "../contract.ts";
import type { Values } from "../result.ts";

/** The step that `position` (a time over the step length) falls on, if it does so up to round-off. */
export function levelAt(position: number): number | undefined {
  const level = Math.round(position);
  const onLevel = level === 0 ? position === 0 : Math.abs(position - level) <= 1e-9 + 1e-14 * level;
  return onLevel ? level : undefined;
}

function lagrange(values: readonly number[], position: number): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) {
    let weight = 1;
    for (let j = 0; j < values.length; j++) if (j !== i) weight *= (position - j) / (i - j);
    sum += weight * values[i];
  }
  return sum;
}

/** One output at `position`, counted in steps from the first of `values`. */
function between(
  output: Output,
  values: readonly (number | undefined)[],
  position: number,
): number | undefined {
  const index = Math.floor(position);
  const [before, after] = [values[index], values[index + 1]];
  if (output.kind === "counter" || (output.kind === "diagnostic" && output.summaryOnly)) return after;
  if (before === undefined || after === undefined) return undefined;
  const linear = before + (position - index) * (after - before);
  if (!values.every((value) => value !== undefined)) return linear;
  const value = lagrange(values, position);
  const overshoots = output.bounded && (value - before) * (value - after) > 0;
  const changesSign = before >= 0 && after >= 0 && value < 0 && values.every((level) => level >= 0);
  return overshoots || changesSign ? linear : value;
}

/**
 * Turns the outputs at equal steps into outputs at the reported times, through a polynomial whose
 * error is of higher order than the scheme's. It asks only for the steps that it needs.
 */
export class Sampler {
  readonly rows: Values[] = [];
  readonly #positions: readonly number[];
  readonly #outputs: readonly Output[];
  readonly #steps: number;
  readonly #points: number;
  readonly #smoothSteps: number;
  readonly #levels = new Map<number, Values>();

  constructor(run: {
    times: readonly number[];
    step: number;
    steps: number;
    kinkEvery?: number;
    order: number;
    outputs: readonly Output[];
  }) {
    this.#positions = run.times.map((time) => Math.min(time / run.step, run.steps));
    this.#outputs = run.outputs;
    this.#steps = run.steps;
    this.#smoothSteps = run.kinkEvery ?? run.steps;
    this.#points = Math.min(Math.ceil(run.order) + 1, run.steps + 1);
  }

  needs(level: number): boolean {
    const positions = this.#positions;
    for (
      let row = this.rows.length;
      row < positions.length && positions[row] <= level + this.#points;
      row++
    ) {
      const [first, last] = this.#stencil(positions[row]);
      if (first <= level && level <= last) return true;
    }
    return false;
  }

  add(level: number, values: Values): void {
    this.#levels.set(level, values);
    while (this.rows.length < this.#positions.length) {
      const position = this.#positions[this.rows.length];
      const [first, last] = this.#stencil(position);
      if (last > level) break;
      if (first === last) {
        this.rows.push(this.#levels.get(first) ?? {});
        continue;
      }
      const stencil = Array.from(
        { length: last - first + 1 },
        (_, offset) => this.#levels.get(first + offset) ?? {},
      );
      const at = (output: Output): number | undefined =>
        between(
          output,
          stencil.map((row) => row[output.name]),
          position - first,
        );
      this.rows.push(Object.fromEntries(this.#outputs.map((output) => [output.name, at(output)])));
    }
    for (const old of this.#levels.keys()) if (old < level - 2 * this.#points) this.#levels.delete(old);
  }

  #stencil(position: number): [first: number, last: number] {
    const level = levelAt(position);
    if (level !== undefined) return [level, level];
    const centred = Math.round(position - (this.#points - 1) / 2);
    const from = Math.floor(position / this.#smoothSteps) * this.#smoothSteps;
    const to = Math.min(from + this.#smoothSteps, this.#steps);
    const first = Math.max(from, Math.min(centred, to + 1 - this.#points));
    return [first, Math.min(first + this.#points - 1, to)];
  }
}
