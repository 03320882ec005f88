import {
  add,
  binary,
  call,
  choice,
  constant,
  divide,
  interpolate,
  isConstant,
  multiply,
  negate,
  one,
  power,
  subtract,
  zero,
} from "./build.ts";
import { integral } from "./integral.ts";
import { reads } from "./reads.ts";
import { substitute } from "./substitute.ts";
import type { Tree } from "./tree.ts";
import { memoise } from "./walk.ts";

/** The partial derivative. At a kink of min, max or abs it is the one from the right; a jump adds nothing. */
export function differentiate(tree: Tree, name: string): Tree {
  const d: (node: Tree) => Tree = memoise((node) => {
    if (!reads(node).has(name)) return zero;
    switch (node.kind) {
      case "number":
        return zero;
      case "variable":
        return one;
      case "negate":
        return negate(d(node.operand));
      case "binary":
        return ofOperator(node, d(node.left), d(node.right));
      case "call":
        return ofCall(node, node.args.map(d));
      case "choice":
        return choice(node.test, d(node.ifTrue), d(node.ifFalse));
      case "table":
        return node.args.reduce((sum, arg, axis) => add(sum, chain(tableSlope(node, axis), d(arg))), zero);
      case "integral": {
        const { body, variable, from, to } = node;
        const edge = (bound: Tree): Tree =>
          reads(bound).has(name) ? chain(substitute(body, { [variable]: bound }), d(bound)) : zero;
        const inside = variable === name ? zero : integral(d(body), variable, from, to);
        return add(inside, subtract(edge(to), edge(from)));
      }
    }
  });
  return d(tree);
}

export function tableSlope(
  { table, args, derivatives }: Extract<Tree, { kind: "table" }>,
  axis: number,
): Tree {
  return interpolate(table, args, derivatives.with(axis, derivatives[axis] + 1));
}

/** outer * inner, but exactly 0 on a branch where inner is: sqrt(max(0, x)) is flat for x < 0, not NaN. */
function chain(outer: Tree, inner: Tree): Tree {
  if (inner.kind !== "choice") return multiply(outer, inner);
  const branch = (tree: Tree): Tree => {
    const flat = tree.kind === "choice" && (isConstant(tree.ifTrue, 0) || isConstant(tree.ifFalse, 0));
    return flat
      ? choice(tree.test, multiply(outer, tree.ifTrue), multiply(outer, tree.ifFalse))
      : multiply(outer, tree);
  };
  return choice(inner.test, branch(inner.ifTrue), branch(inner.ifFalse));
}

function ofOperator(node: Extract<Tree, { kind: "binary" }>, du: Tree, dv: Tree): Tree {
  const { left: u, right: v } = node;
  switch (node.operator) {
    case "+":
      return add(du, dv);
    case "-":
      return subtract(du, dv);
    case "*":
      return add(multiply(du, v), multiply(u, dv));
    case "/":
      return divide(subtract(du, multiply(node, dv)), v);
    case "^": {
      const byBase = chain(multiply(v, binary("^", u, subtract(v, one))), du);
      // u^v log u tends to 0 with u.
      const byExponent = choice(binary("==", u, zero), zero, multiply(node, call("log", u)));
      return add(byBase, multiply(byExponent, dv));
    }
    default:
      return zero;
  }
}

function ofCall(node: Extract<Tree, { kind: "call" }>, [du, dv]: readonly Tree[]): Tree {
  const [u, v] = node.args;
  const larger = (a: Tree, b: Tree, ifA: Tree, ifB: Tree, ifTied: Tree): Tree =>
    choice(binary(">", a, b), ifA, choice(binary("<", a, b), ifB, ifTied));
  switch (node.name) {
    case "max":
      return larger(u, v, du, dv, call("max", du, dv));
    case "min":
      return larger(u, v, dv, du, call("min", du, dv));
    case "abs":
      return larger(u, zero, du, negate(du), call("abs", du));
    case "mod":
      return subtract(du, multiply(call("floor", divide(u, v)), dv));
    default:
      return chain(slope(node), du);
  }
}

/** f'(u), for a function f(u) that is smooth or a step. */
export function slope(f: Extract<Tree, { kind: "call" }>): Tree {
  const [u] = f.args;
  switch (f.name) {
    case "exp":
      return f;
    case "log":
      return divide(one, u);
    case "log10":
      return divide(constant(Math.LOG10E), u);
    case "sqrt":
      return divide(constant(0.5), f);
    case "sin":
      return call("cos", u);
    case "cos":
      return negate(call("sin", u));
    case "tan":
      return add(one, power(f, 2));
    case "atan":
      return divide(one, add(one, power(u, 2)));
    case "sinh":
      return call("cosh", u);
    case "cosh":
      return call("sinh", u);
    case "tanh":
      return subtract(one, power(f, 2));
    case "floor":
      return zero;
    default:
      throw new Error(`${f.name} has no slope of its own`);
  }
}
