import type { Tree } from "./tree.ts";

/** The subtrees evaluated in the same scope as `tree`: so the bounds of an integral, but not its body. */
export function operands(tree: Tree): readonly Tree[] {
  switch (tree.kind) {
    case "number":
    case "variable":
      return [];
    case "negate":
      return [tree.operand];
    case "binary":
      return [tree.left, tree.right];
    case "call":
    case "table":
      return tree.args;
    case "choice":
      return [tree.test, tree.ifTrue, tree.ifFalse];
    case "integral":
      return [tree.from, tree.to];
  }
}

/** Makes a recursive walk visit each shared subtree once, but for numbers. */
export function memoise<T>(visit: (tree: Tree) => T): (tree: Tree) => T {
  const seen = new WeakMap<Tree, T>();
  return (tree) => {
    // A number is quicker to visit again than to remember.
    if (tree.kind === "number") return visit(tree);
    const known = seen.get(tree);
    if (known !== undefined || seen.has(tree)) return known as T;
    const result = visit(tree);
    seen.set(tree, result);
    return result;
  };
}
