import type { Tree } from "./tree.ts";
import { memoise, operands } from "./walk.ts";

const nothing: ReadonlySet<string> = new Set();

/** The free variables of a tree. */
export const reads: (tree: Tree) => ReadonlySet<string> = memoise((tree) => {
  if (tree.kind === "number") return nothing;
  if (tree.kind === "variable") return new Set([tree.name]);
  const names = new Set<string>();
  if (tree.kind === "integral") {
    for (const name of reads(tree.body)) if (name !== tree.variable) names.add(name);
  }
  for (const operand of operands(tree)) for (const name of reads(operand)) names.add(name);
  return names;
});
