import type { Tree } from "./tree.ts";
import { memoise } from "./walk.ts";

/** Returns a function that maps structurally equal trees to one object, subtrees included. */
export function interner(): (tree: Tree) => Tree {
  const ids = new Map<object, number>();
  const byKey = new Map<string, Tree>();
  const id = (object: object): number => {
    if (!ids.has(object)) ids.set(object, ids.size);
    return ids.get(object) as number;
  };
  const unique = (tree: Tree, label: string, parts: readonly object[]): Tree => {
    const key = `${tree.kind} ${parts.map(id).join()} ${label}`;
    if (!byKey.has(key)) byKey.set(key, tree);
    return byKey.get(key) as Tree;
  };
  const intern: (tree: Tree) => Tree = memoise((tree) => {
    switch (tree.kind) {
      case "number":
        return unique(tree, Object.is(tree.value, -0) ? "-0" : String(tree.value), []);
      case "variable":
        return unique(tree, tree.name, []);
      case "negate": {
        const operand = intern(tree.operand);
        return unique({ ...tree, operand }, "", [operand]);
      }
      case "binary": {
        const [left, right] = [intern(tree.left), intern(tree.right)];
        return unique({ ...tree, left, right }, tree.operator, [left, right]);
      }
      case "call": {
        const args = tree.args.map(intern);
        return unique({ ...tree, args }, tree.name, args);
      }
      case "choice": {
        const [test, ifTrue, ifFalse] = [tree.test, tree.ifTrue, tree.ifFalse].map(intern);
        return unique({ ...tree, test, ifTrue, ifFalse }, "", [test, ifTrue, ifFalse]);
      }
      case "table": {
        const args = tree.args.map(intern);
        return unique({ ...tree, args }, tree.derivatives.join(), [tree.table, ...args]);
      }
      case "integral": {
        const [body, from, to] = [tree.body, tree.from, tree.to].map(intern);
        return unique({ ...tree, body, from, to }, tree.variable, [body, from, to]);
      }
    }
  });
  return intern;
}
