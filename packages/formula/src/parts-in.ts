import { interner } from "./interner.ts";
import { reads } from "./reads.ts";
import type { Tree } from "./tree.ts";
import { memoise, operands } from "./walk.ts";

/** The largest subtrees that read some of `names` and nothing else. Equal ones are listed once. */
export function partsIn(trees: readonly Tree[], names: readonly string[]): Tree[] {
  const intern = interner();
  const parts = new Set<Tree>();
  const visit: (node: Tree) => void = memoise((node) => {
    const read = [...reads(node)];
    if (!read.some((name) => names.includes(name))) return;
    if (read.every((name) => names.includes(name))) parts.add(intern(node));
    else operands(node).forEach((operand) => visit(operand));
  });
  for (const tree of trees) visit(tree);
  return [...parts];
}
