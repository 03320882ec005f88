import { reads } from "./reads.ts";
import type { Tree } from "./tree.ts";
import { memoise, operands } from "./walk.ts";

const arithmetic = new Set(["+", "-", "*", "/", "^"]);

function isAbrupt(node: Tree): boolean {
  if (node.kind === "binary") return !arithmetic.has(node.operator);
  if (node.kind === "call") return node.name === "floor" || node.name === "mod";
  return node.kind === "table";
}

/**
 * Whether `tree` may change abruptly along a variable, so that a point value can misrepresent a cell:
 * the variable enters a comparison, a choice, `floor`, `mod` or measured data. Kinks do not count.
 */
export function mayJump(tree: Tree, name: string): boolean {
  const visit: (node: Tree) => boolean = memoise((node) => {
    if (!reads(node).has(name)) return false;
    if (node.kind === "choice" && reads(node.test).has(name)) return true;
    if (node.kind === "integral" && node.variable !== name && visit(node.body)) return true;
    return isAbrupt(node) || operands(node).some(visit);
  });
  return visit(tree);
}
