import { origins } from "./build.ts";
import { FormulaError } from "./formula-error.ts";
import type { Tree } from "./tree.ts";
import { memoise, operands } from "./walk.ts";

export const maxLength = 20_000;
export const maxDepth = 200;

/** Three operators a level. Keeps the recursion over a tree and its second derivative within the stack. */
export const maxHeight = 3 * maxDepth + 16;

export function tooLong(when = ""): FormulaError {
  return new FormulaError(`the formula is longer than the limit of 20,000 characters${when}`);
}

export function tooDeep(when = ""): FormulaError {
  return new FormulaError(`the formula is nested deeper than the limit of ${maxDepth} levels${when}`);
}

/** The size of a formula with its definitions written out. */
export interface Extent {
  readonly length: number;
  readonly depth: number;
}

/** Known exactly for what the parser has read. */
export const parsedExtents = new WeakMap<Tree, Extent>();

export const height: (tree: Tree) => number = memoise((tree) =>
  operands(origins.get(tree) ?? tree).reduce((most, operand) => Math.max(most, 1 + height(operand)), 0),
);

/** For a built tree, one character and one level a node. */
export const extent: (tree: Tree) => Extent = memoise(
  (tree) =>
    parsedExtents.get(tree) ??
    operands(tree)
      .map(extent)
      .reduce(
        (whole, part) => ({
          length: whole.length + part.length,
          depth: Math.max(whole.depth, part.depth + 1),
        }),
        { length: 1, depth: 0 },
      ),
);
