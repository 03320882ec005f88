import type { Operator } from "./tree.ts";

export interface Builtin {
  /** `min` and `max` also take more, which the parser turns into pairs. */
  readonly arity: number;
  readonly apply: (...args: number[]) => number;
}

const unary = ["exp", "log", "log10", "sqrt", "sin", "cos", "tan", "atan", "sinh", "cosh", "tanh"] as const;

export const functions: ReadonlyMap<string, Builtin> = new Map<string, Builtin>([
  ...[...unary, "abs" as const, "floor" as const].map(
    (name) => [name, { arity: 1, apply: Math[name] }] as const,
  ),
  ["min", { arity: 2, apply: Math.min }],
  ["max", { arity: 2, apply: Math.max }],
  ["mod", { arity: 2, apply: mod }],
]);

/** Names that a constant or definition may not take. */
export const reservedNames: ReadonlySet<string> = new Set([...functions.keys(), "ln", "pi", "π"]);

export function builtin(name: string): Builtin {
  const found = functions.get(name);
  if (!found) throw new Error(`A tree calls the unknown function ${name}`);
  return found;
}

/** The remainder with the sign of the divisor. */
function mod(value: number, divisor: number): number {
  const remainder = value % divisor;
  return remainder !== 0 && remainder < 0 !== divisor < 0 ? remainder + divisor : remainder + 0;
}

/** A comparison with NaN is NaN, and `&&` and `||` are NaN unless the other side settles them. */
export const operators: Readonly<Record<Operator, (left: number, right: number) => number>> = {
  "+": (l, r) => l + r,
  "-": (l, r) => l - r,
  "*": (l, r) => l * r,
  "/": (l, r) => l / r,
  "^": (l, r) => l ** r,
  "<": (l, r) => truth(l < r, l, r),
  "<=": (l, r) => truth(l <= r, l, r),
  ">": (l, r) => truth(l > r, l, r),
  ">=": (l, r) => truth(l >= r, l, r),
  "==": (l, r) => truth(l === r, l, r),
  "!=": (l, r) => truth(l !== r, l, r),
  "&&": (l, r) => (l === 0 || r === 0 ? 0 : truth(true, l, r)),
  "||": (l, r) => (l || r ? 1 : truth(false, l, r)),
};

export const comparisons: ReadonlySet<string> = new Set(["<", "<=", ">", ">=", "==", "!="]);

function truth(holds: boolean, left: number, right: number): number {
  return Number.isNaN(left) || Number.isNaN(right) ? NaN : Number(holds);
}
