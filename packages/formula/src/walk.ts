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

/** Makes a recursive walk visit each shared subtree once. */
export function memoise<T>(visit: (tree: Tree) => T): (tree: Tree) => T {
  const seen = new WeakMap<Tree, T>();
  return (tree) => {
    if (seen.has(tree)) return seen.get(tree) as T;
    const result = visit(tree);
    seen.set(tree, result);
    return result;
  };
}
