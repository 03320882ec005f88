import jsep from "jsep";
import { binary, call, choice, constant, negate } from "./build.ts";
import { comparisons } from "./functions.ts";
import { FormulaError } from "./formula-error.ts";
import { faultAt, type Token } from "./tokenise.ts";
import type { Operator, Tree } from "./tree.ts";

interface Link {
  readonly operator: Operator;
  readonly tree: Tree;
}

/** Operators that may be chained, each with the one it undoes. */
const families: readonly (readonly Operator[])[] = [["+", "-"], ["*", "/"], ["&&"], ["||"]];

const syntaxes = new WeakMap<readonly Token[], jsep.Expression>();

function syntaxOf(tokens: readonly Token[]): jsep.Expression {
  // jsep sees names only as token indices, and a group as a call of "_", since it forgets plain brackets.
  const spell = ({ kind, text }: Token, index: number): string => {
    if (kind !== "symbol") return `_${index}`;
    return text === "^" ? "**" : text === "(" && tokens[index - 1]?.kind !== "name" ? "_(" : text;
  };
  const syntax = syntaxes.get(tokens) ?? jsep(tokens.map(spell).join(" "));
  syntaxes.set(tokens, syntax);
  return syntax;
}

/** Builds the tree of tokens whose syntax has been checked. `resolve` gives the name at a token index. */
export function assemble(tokens: readonly Token[], resolve: (index: number) => Tree): Tree {
  const indexOf = (node: jsep.Expression): number => Number((node as jsep.Identifier).name.slice(1) || -1);

  function convert(expression: jsep.Expression): Tree {
    const node = expression as jsep.CoreExpression;
    switch (node.type) {
      case "UnaryExpression":
        return node.operator === "-" ? negate(convert(node.argument)) : convert(node.argument);
      case "BinaryExpression":
        return node.operator === "**" ? raise(node.left, convert(node.right)) : convertChain(node);
      case "ConditionalExpression":
        return choice(convert(node.test), convert(node.consequent), convert(node.alternate));
      case "CallExpression": {
        const args = node.arguments.map(convert);
        const name = tokens[indexOf(node.callee)]?.text;
        return name ? callInPairs(name, args) : args[0];
      }
      default: {
        const { kind, text, at } = tokens[indexOf(node)];
        if (kind === "name") return resolve(indexOf(node));
        if (!Number.isFinite(Number(text))) throw faultAt(at, "a number is too large to be finite");
        return constant(Number(text));
      }
    }
  }

  /** jsep reads -x^2 as (-x)^2, so the signs move outside the power. */
  function raise(base: jsep.Expression, exponent: Tree): Tree {
    if (base.type !== "UnaryExpression") return binary("^", convert(base), exponent);
    const { operator, argument } = base as jsep.UnaryExpression;
    return operator === "-" ? negate(raise(argument, exponent)) : raise(argument, exponent);
  }

  function convertChain(node: jsep.BinaryExpression): Tree {
    const family = families.find((members) => members.includes(node.operator as Operator));
    if (!family) {
      if ([node.left, node.right].some((side) => isBinary(side) && comparisons.has(side.operator))) {
        throw new FormulaError("comparisons cannot be chained: write 0 < a && a < 1 for 0 < a < 1");
      }
      return binary(node.operator as Operator, convert(node.left), convert(node.right));
    }
    const links: Link[] = [];
    let rest: jsep.Expression = node;
    for (; isBinary(rest) && family.includes(rest.operator as Operator); rest = rest.left) {
      links.push({ operator: rest.operator as Operator, tree: convert(rest.right) });
    }
    links.push({ operator: family[0], tree: convert(rest) });
    return join(links.reverse(), family).tree;
  }

  return convert(syntaxOf(tokens));
}

function isBinary(node: jsep.Expression): node is jsep.BinaryExpression {
  return node.type === "BinaryExpression";
}

/** Joins from the left, but a long chain by halves, so that a sum of thousands of terms stays shallow. */
function join(links: readonly Link[], family: readonly Operator[]): Link {
  const half = links.length >> 1;
  const parts =
    links.length > 16 ? [join(links.slice(0, half), family), join(links.slice(half), family)] : links;
  return parts.reduce((left, right) => ({
    operator: left.operator,
    tree: binary(family[left.operator === right.operator ? 0 : 1], left.tree, right.tree),
  }));
}

function callInPairs(name: string, args: readonly Tree[]): Tree {
  if (args.length <= 2) return call(name, ...args);
  const half = args.length >> 1;
  const halves = [args.slice(0, half), args.slice(half)];
  return call(name, ...halves.map((part) => (part.length === 1 ? part[0] : callInPairs(name, part))));
}
