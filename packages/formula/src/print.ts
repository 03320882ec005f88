import type { Operator, Tree } from "./tree.ts";

const [choiceRank, comparisonRank, signRank, atomRank] = [0, 3, 6, 8];
const ranks: Partial<Record<Operator, number>> = { "||": 1, "&&": 2, "+": 4, "-": 4, "*": 5, "/": 5, "^": 7 };

/** Text that parses back to the same values. Tables and integrals have no syntax, and are only named. */
export function print(tree: Tree): string {
  switch (tree.kind) {
    case "number":
      return Number.isFinite(tree.value) ? String(tree.value) : `(${Math.sign(tree.value) || 0}/0)`;
    case "variable":
      return tree.name;
    case "negate":
      return `-${printAbove(signRank, tree.operand)}`;
    case "binary": {
      const own = rank(tree);
      const groupsLeft = tree.operator !== "^" && own !== comparisonRank;
      const sign = own >= 5 ? tree.operator : ` ${tree.operator} `;
      return printAbove(groupsLeft ? own - 1 : own, tree.left) + sign + printAbove(own, tree.right);
    }
    case "call":
      return `${tree.name}(${tree.args.map(print).join(", ")})`;
    case "choice":
      return `${printAbove(choiceRank, tree.test)} ? ${printAbove(choiceRank, tree.ifTrue)} : ${print(tree.ifFalse)}`;
    case "table":
      return `${tree.derivatives.some(Boolean) ? "tableSlope" : "table"}(${tree.args.map(print).join(", ")})`;
    case "integral":
      return `integral(${print(tree.body)}, ${tree.variable}, ${print(tree.from)}, ${print(tree.to)})`;
  }
}

function printAbove(outer: number, tree: Tree): string {
  return rank(tree) > outer ? print(tree) : `(${print(tree)})`;
}

function rank(tree: Tree): number {
  if (tree.kind === "binary") return ranks[tree.operator] ?? comparisonRank;
  if (tree.kind === "negate" || (tree.kind === "number" && tree.value < 0)) return signRank;
  return tree.kind === "choice" ? choiceRank : atomRank;
}
