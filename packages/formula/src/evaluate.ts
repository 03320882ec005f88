import { reads } from "./reads.ts";
import { substitute } from "./substitute.ts";
import type { Tree } from "./tree.ts";

/** The value at one point. For many points, compile the tree. */
export function evaluate(tree: Tree, values: Readonly<Record<string, number>> = {}): number {
  const folded = tree.kind === "number" ? tree : substitute(tree, values);
  if (folded.kind === "number") return folded.value;
  throw new Error(`No value was given for ${[...reads(folded)].join(", ")}`);
}
