import { binary, call, choice, interpolate, negate, toTree, variable } from "./build.ts";
import { integral } from "./integral.ts";
import { reads } from "./reads.ts";
import type { Tree } from "./tree.ts";
import { memoise } from "./walk.ts";

/** Replaces variables, all at once, and folds what becomes constant. */
export function substitute(tree: Tree, replacements: Readonly<Record<string, Tree | number>>): Tree {
  const names = Object.keys(replacements);
  const visit: (node: Tree) => Tree = memoise((node) => {
    const free = reads(node);
    if (!names.some((name) => free.has(name))) return node;
    switch (node.kind) {
      case "number":
        return node;
      case "variable":
        return toTree(replacements[node.name]);
      case "negate":
        return negate(visit(node.operand));
      case "binary":
        return binary(node.operator, visit(node.left), visit(node.right));
      case "call":
        return call(node.name, ...node.args.map(visit));
      case "choice":
        return choice(visit(node.test), visit(node.ifTrue), visit(node.ifFalse));
      case "table":
        return interpolate(node.table, node.args.map(visit), node.derivatives);
      case "integral": {
        // The integration variable steps aside if a replacement reads its name.
        const outer = [...reads(node.body)].filter((name) => name !== node.variable);
        const taken = new Set(outer.flatMap((name) => [...reads(visit(variable(name)))]));
        let bound = node.variable;
        while (taken.has(bound)) bound += "_";
        const body = substitute(node.body, { ...replacements, [node.variable]: variable(bound) });
        return integral(body, bound, visit(node.from), visit(node.to));
      }
    }
  });
  return visit(tree);
}
