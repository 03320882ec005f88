import { builtin } from "./functions.ts";
import type { Operator, Tree } from "./tree.ts";
import { memoise } from "./walk.ts";

export type Range = readonly [low: number, high: number];

const everything: Range = [-Infinity, Infinity];
const increasing = new Set(["exp", "log", "log10", "sqrt", "atan", "sinh", "tanh", "floor", "min", "max"]);

/** A range that holds every value of `tree`, up to rounding, while its variables stay in `ranges`. */
export function enclose(tree: Tree, ranges: Readonly<Record<string, Range>> = {}): Range {
  const visit: (node: Tree) => Range = memoise((node) => {
    switch (node.kind) {
      case "number":
        return span(node.value);
      case "variable":
        return Object.hasOwn(ranges, node.name) ? ranges[node.name] : everything;
      case "negate":
        return span(...visit(node.operand).map((end) => -end));
      case "binary":
        return ofOperator(node.operator, visit(node.left), visit(node.right));
      case "call":
        return ofCall(node.name, node.args.map(visit));
      case "choice":
        return span(...visit(node.ifTrue), ...visit(node.ifFalse));
      case "table": {
        if (node.derivatives.some(Boolean)) return everything;
        const { values } = node.table;
        return span(
          values.reduce((a, b) => Math.min(a, b)),
          values.reduce((a, b) => Math.max(a, b)),
        );
      }
      case "integral":
        return everything;
    }
  });
  return visit(tree);
}

function span(...values: number[]): Range {
  return values.some(Number.isNaN) ? everything : [Math.min(...values), Math.max(...values)];
}

function magnitude([low, high]: Range): Range {
  return [Math.max(0, low, -high), Math.max(-low, high)];
}

function ofOperator(operator: Operator, left: Range, right: Range): Range {
  const [[a, b], [c, d]] = [left, right];
  switch (operator) {
    case "+":
      return span(a + c, b + d);
    case "-":
      return span(a - d, b - c);
    case "*":
      // An infinite end is never reached, so 0 times it is 0.
      return span(a * c || 0, a * d || 0, b * c || 0, b * d || 0);
    case "/":
      return c > 0 || d < 0 ? ofOperator("*", left, [1 / d, 1 / c]) : everything;
    case "^": {
      if (c === d && c % 2 === 0) return span(...magnitude(left).map((end) => end ** c));
      return a >= 0 ? span(...[a, b].flatMap((end) => [Math.abs(end) ** c, Math.abs(end) ** d])) : everything;
    }
    default:
      return [0, 1];
  }
}

function ofCall(name: string, args: readonly Range[]): Range {
  if (increasing.has(name))
    return span(...[0, 1].map((end) => builtin(name).apply(...args.map((arg) => arg[end]))));
  if (name === "sin" || name === "cos") return [-1, 1];
  if (name === "abs" || name === "cosh")
    return span(...magnitude(args[0]).map((end) => builtin(name).apply(end)));
  return name === "mod" ? span(0, ...args[1]) : everything;
}
