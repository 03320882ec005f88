import { reads } from "./reads.ts";
import type { Tree } from "./tree.ts";

/** A formula with a range. A value outside it, or NaN, is replaced by what `outside` returns or throws. */
export interface Guarded {
  readonly tree: Tree;
  readonly min: number;
  /** Number.MAX_VALUE to catch an infinity. */
  readonly max: number;
  outside(value: number, place: Record<string, number>): number;
}

export type Output = Tree | Guarded;

/** The tree of an output, which may read only `variables`. */
export function treeOf(output: Output, variables: readonly string[]): Tree {
  const tree = "tree" in output ? output.tree : output;
  const missing = [...reads(tree)].filter((name) => !variables.includes(name));
  if (missing.length > 0)
    throw new Error(`A formula of (${variables.join(", ")}) reads ${missing.join(", ")}`);
  return tree;
}
