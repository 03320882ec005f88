// JavaScript for single operations, with the meaning that `operators` in functions.ts gives them.
import type { Operator, Tree } from "./tree.ts";

type Binary = Extract<Tree, { kind: "binary" }>;

const opposites: Partial<Record<Operator, string>> = { "<": ">=", "<=": ">", ">": "<=", ">=": "<" };

export function literal(value: number): string {
  return value < 0 || Object.is(value, -0) ? `(-${-value})` : String(Number(value));
}

/** Whether the spelling names an operand more than once. */
export function repeatsOperands({ operator, right }: Binary): boolean {
  return operator === "^" ? isSmallHalfInteger(right) : !"+-*/".includes(operator);
}

export function spellOperator(tree: Binary, l: string, r: string): string {
  const undecided = `${l} !== ${l} || ${r} !== ${r} ? NaN`;
  switch (tree.operator) {
    case "+":
    case "-":
    case "*":
    case "/":
      return `(${l} ${tree.operator} ${r})`;
    case "^":
      return isSmallHalfInteger(tree.right) ? spellPower(l, tree.right.value) : `Math.pow(${l}, ${r})`;
    case "&&":
      return `(${l} === 0 || ${r} === 0 ? 0 : ${undecided} : 1)`;
    case "||":
      return `(${l} || ${r} ? 1 : ${undecided} : 0)`;
    default:
      return spellChoice(tree.operator, [l, r], "1", "0");
  }
}

/** NaN in the comparison takes neither branch. */
export function spellChoice(
  comparison: Operator,
  [l, r]: readonly string[],
  yes: string,
  no: string,
): string {
  const opposite = opposites[comparison];
  if (opposite) return `(${l} ${comparison} ${r} ? ${yes} : ${l} ${opposite} ${r} ? ${no} : NaN)`;
  const [equal, unequal] = comparison === "==" ? [yes, no] : [no, yes];
  return `(${l} === ${r} ? ${equal} : ${l} < ${r} || ${l} > ${r} ? ${unequal} : NaN)`;
}

function isSmallHalfInteger(exponent: Tree): exponent is Extract<Tree, { kind: "number" }> {
  return exponent.kind === "number" && Number.isInteger(2 * exponent.value) && Math.abs(exponent.value) <= 16;
}

/** By squaring; the optimiser merges the repeated halves. */
function spellPower(base: string, exponent: number): string {
  if (exponent < 0) return `(1 / ${spellPower(base, -exponent)})`;
  if (exponent <= 1) return exponent === 1 ? base : exponent === 0 ? "1" : `Math.sqrt(${base})`;
  const rest = exponent % 1 || exponent % 2;
  if (rest > 0) return `(${spellPower(base, exponent - rest)} * ${spellPower(base, rest)})`;
  const half = spellPower(base, exponent / 2);
  return `(${half} * ${half})`;
}
