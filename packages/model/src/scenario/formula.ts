import { compile, reads, roundingBound, type Guarded, type Tree } from "@lotka/formula";
import { brief } from "../brief.ts";
import { InputError } from "../errors.ts";
import { describeRange, inRange, type Range } from "./range.ts";

type Place = Record<string, number>;

/**
 * The formula under one scenario key, with constants and definitions expanded. Pass it to `compile`,
 * `compileColumns` or `compileGrid` and every value is checked where it is used; pass `tree` to skip that.
 */
export class Formula implements Guarded {
  readonly tree: Tree;
  readonly range: Range;
  readonly min: number;
  readonly max: number;
  /** The dotted key, for messages. */
  key: string;
  #rounding?: (place: Place) => number;

  constructor(tree: Tree, { key = "", ...range }: Range & { key?: string } = {}) {
    this.tree = tree;
    this.key = key;
    this.range = range;
    const gap = (bound: number): number => Math.abs(bound) * Number.EPSILON + Number.MIN_VALUE;
    this.min =
      range.atLeast ?? (range.above === undefined ? -Number.MAX_VALUE : range.above + gap(range.above));
    this.max =
      range.atMost ?? (range.below === undefined ? Number.MAX_VALUE : range.below - gap(range.below));
  }

  /** Whether it reads any of these variables. */
  reads(...variables: string[]): boolean {
    const read = reads(this.tree);
    return variables.some((name) => read.has(name));
  }

  /** Another tree under the same key and range, such as this one after a substitution. */
  withTree(tree: Tree, range: Range = this.range): Formula {
    return new Formula(tree, { ...range, key: this.key });
  }

  /** Moves a value that is out of range only by rounding onto the bound, and refuses any other. */
  outside(value: number, place: Place): number {
    const nearest = Math.min(Math.max(value, this.range.atLeast ?? -Infinity), this.range.atMost ?? Infinity);
    if (inRange(nearest, this.range) && Math.abs(value - nearest) <= this.#roundingAt(place)) return nearest;
    const where = Object.keys(place)
      .filter((name) => this.reads(name))
      .map((name) => `${name} = ${brief(place[name])}`);
    const found = Number.isNaN(value) ? "not a number" : Number.isFinite(value) ? brief(value) : "infinite";
    const wanted = Number.isFinite(value) ? describeRange(this.range) : "finite";
    const at = where.length > 0 ? ` at ${where.join(", ")}` : "";
    throw new InputError({ key: this.key, message: `is ${found}${at}, but must be ${wanted}` });
  }

  #roundingAt(place: Place): number {
    if (!this.#rounding) {
      const variables = [...reads(this.tree)];
      const bound = compile(roundingBound(this.tree), variables);
      this.#rounding = (at) => bound(...variables.map((name) => at[name]));
    }
    const bound = this.#rounding(place);
    return Number.isFinite(bound) ? 4 * bound : 0;
  }
}
