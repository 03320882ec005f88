// Builders fold constants and drop neutral terms. A product with the constant 0 is 0, so that switching
// a term off also frees the formula of that term's variables.
import { builtin, operators } from "./functions.ts";
import { interpolant } from "./interpolant.ts";
import type { Operator, Table, Tree } from "./tree.ts";

export function constant(value: number): Tree {
  return { kind: "number", value };
}

export function variable(name: string): Tree {
  return { kind: "variable", name };
}

export const zero = constant(0);
export const one = constant(1);

export function toTree(value: Tree | number): Tree {
  return typeof value === "number" ? constant(value) : value;
}

export function isConstant(tree: Tree, value: number): boolean {
  return tree.kind === "number" && tree.value === value;
}

/** What each folded constant was computed from: its rounding error depends on that, as in 0.3 - 3*0.1. */
export const origins = new WeakMap<Tree, Tree>();

function fold(origin: Tree, value: number): Tree {
  const folded = constant(value);
  origins.set(folded, origin);
  return folded;
}

export function negate(operand: Tree): Tree {
  if (operand.kind === "number") return fold({ kind: "negate", operand }, 0 - operand.value);
  return operand.kind === "negate" ? operand.operand : { kind: "negate", operand };
}

export function binary(operator: Operator, left: Tree, right: Tree): Tree {
  const tree: Tree = { kind: "binary", operator, left, right };
  if (left.kind === "number" && right.kind === "number") {
    return fold(tree, operators[operator](left.value, right.value));
  }
  switch (operator) {
    case "+":
      return isConstant(left, 0) ? right : isConstant(right, 0) ? left : tree;
    case "-":
      return isConstant(left, 0) ? negate(right) : isConstant(right, 0) ? left : tree;
    case "*":
      if (isConstant(left, 0) || isConstant(right, 0)) return zero;
      if (isConstant(left, -1)) return negate(right);
      if (isConstant(right, -1)) return negate(left);
      return isConstant(left, 1) ? right : isConstant(right, 1) ? left : tree;
    case "/":
      return isConstant(left, 0) || isConstant(right, 1) ? left : tree;
    case "^":
      return isConstant(right, 0) ? one : isConstant(right, 1) ? left : tree;
    default:
      return tree;
  }
}

export const add = (left: Tree, right: Tree): Tree => binary("+", left, right);
export const subtract = (left: Tree, right: Tree): Tree => binary("-", left, right);
export const multiply = (left: Tree, right: Tree): Tree => binary("*", left, right);
export const divide = (left: Tree, right: Tree): Tree => binary("/", left, right);
export const power = (base: Tree, exponent: number): Tree => binary("^", base, constant(exponent));

export function call(name: string, ...args: Tree[]): Tree {
  const tree: Tree = { kind: "call", name, args };
  const values = constantValues(args);
  return values ? fold(tree, builtin(name).apply(...values)) : tree;
}

export function choice(test: Tree, ifTrue: Tree, ifFalse: Tree): Tree {
  if (test.kind === "number") return Number.isNaN(test.value) ? test : test.value ? ifTrue : ifFalse;
  if (isConstant(ifTrue, 0) && isConstant(ifFalse, 0)) return zero;
  return { kind: "choice", test, ifTrue, ifFalse };
}

/** Measured data read at `args`, one for each of its one or two axes. */
export function interpolate(
  table: Table,
  args: readonly Tree[],
  derivatives: readonly number[] = args.map(() => 0),
): Tree {
  if (args.length !== table.axes.length || args.length < 1 || args.length > 2) {
    throw new Error("A table has one or two axes, and takes one argument for each");
  }
  if (derivatives.some((order) => order > 1)) return zero;
  const values = constantValues(args);
  if (values) return constant(interpolant(table, derivatives)(...values));
  return { kind: "table", table, args, derivatives };
}

function constantValues(args: readonly Tree[]): number[] | undefined {
  return args.every((arg) => arg.kind === "number") ? args.map((arg) => arg.value) : undefined;
}
