import { add, choice, constant, call, divide, multiply, isConstant, zero } from "./build.ts";
import { comparisons } from "./functions.ts";
import { reads } from "./reads.ts";
import type { Tree } from "./tree.ts";
import { memoise, operands } from "./walk.ts";

/**
 * A formula that is constant wherever `trees` stay on one branch, and changes where one of them may jump with any
 * of `names`: at a comparison, `floor` or `mod`. Unlike `breakpoints`, it follows a switch on several variables.
 * Undefined if there is no such switch.
 */
export function branchOf(trees: readonly Tree[], names: readonly string[]): Tree | undefined {
  let switches = 0;
  // Unrelated weights keep two switches from cancelling.
  const weighted = (tree: Tree): Tree => multiply(constant(Math.log(Math.PI + switches++)), tree);
  const visit: (node: Tree) => Tree = memoise((node) => {
    if (!names.some((name) => reads(node).has(name))) return zero;
    if (node.kind === "choice") {
      const [ifTrue, ifFalse] = [visit(node.ifTrue), visit(node.ifFalse)];
      const plain = isConstant(ifTrue, 0) && isConstant(ifFalse, 0);
      return add(visit(node.test), plain ? zero : choice(node.test, ifTrue, ifFalse));
    }
    const inner = operands(node).map(visit).reduce(add, zero);
    if (node.kind === "binary" && comparisons.has(node.operator)) return add(inner, weighted(node));
    if (node.kind !== "call") return inner;
    if (node.name === "floor") return add(inner, weighted(node));
    return node.name === "mod"
      ? add(inner, weighted(call("floor", divide(node.args[0], node.args[1]))))
      : inner;
  });
  const branch = trees.map(visit).reduce(add, zero);
  return switches > 0 ? branch : undefined;
}
