import { assemble } from "./assemble.ts";
import { constant, origins, variable } from "./build.ts";
import { checkSyntax } from "./check-syntax.ts";
import { FormulaError } from "./formula-error.ts";
import { functions, reservedNames } from "./functions.ts";
import { extent, height, maxDepth, maxHeight, maxLength, parsedExtents, tooDeep, tooLong } from "./limits.ts";
import { nearestName } from "./nearest-name.ts";
import { faultAt, tokenise, type Token } from "./tokenise.ts";
import type { Tree } from "./tree.ts";

export interface Scope {
  readonly variables: readonly string[];
  /** The tree of a constant or definition. Whatever it throws passes through. */
  readonly lookup?: (name: string) => Tree | undefined;
  /** Further names to suggest for a misspelling. */
  readonly names?: readonly string[];
}

const expanded = " once its definitions are written out";

interface Scanned {
  readonly tokens: readonly Token[];
  readonly depths: readonly number[];
}

/** Error bars and sweeps read the same formulas again for every run, with other constants. */
const scanned = new Map<string, Scanned>();
const mostScanned = 64;

function scan(text: string): Scanned {
  const known = scanned.get(text);
  if (known) return known;
  const tokens = tokenise(text);
  const fresh = { tokens, depths: checkSyntax(tokens) };
  if (scanned.size === mostScanned) scanned.clear();
  scanned.set(text, fresh);
  return fresh;
}

/** Reads a user's formula, or throws a FormulaError that names the cause. */
export function parse(text: string, scope: Scope): Tree {
  if (text.length > maxLength) throw tooLong();
  const { tokens, depths } = scan(text);
  const named = new Map<number, Tree>();
  const unknown = new Set<string>();
  let length = text.length;
  let depth = Math.max(...depths);

  for (const [index, { kind, text: name, at }] of tokens.entries()) {
    if (kind !== "name") continue;
    const called = tokens[index + 1]?.text === "(";
    if (functions.has(name)) {
      if (!called) throw faultAt(at, `${name} is a function without its arguments`, `write ${name}(...)`);
      continue;
    }
    const own = scope.variables.includes(name)
      ? variable(name)
      : name === "pi"
        ? constant(Math.PI)
        : undefined;
    const tree = own ?? scope.lookup?.(name);
    if (!tree) {
      if (unknown.size < 5) unknown.add(called ? unknownFunction(name) : unknownName(name, scope));
      continue;
    }
    if (called) {
      throw faultAt(at, `"${name}" is not a function`, `write ${name} alone, or ${name}*(...) to multiply`);
    }
    named.set(index, tree);
    if (own) continue;
    length += Math.max(0, extent(tree).length - name.length);
    if (parsedExtents.has(tree)) depth = Math.max(depth, depths[index] + extent(tree).depth + 1);
  }
  if (unknown.size > 0) throw new FormulaError([...unknown].join("; "));
  if (length > maxLength) throw tooLong(expanded);
  if (depth > maxDepth) throw tooDeep(expanded);

  const built = assemble(tokens, (index) => named.get(index) as Tree);
  // Each level takes a character, so a short formula need not be measured.
  if (length > maxHeight && height(built) > maxHeight) throw tooDeep();
  // A copy, because simplification can return a tree that already has an extent of its own.
  const tree = { ...built };
  const origin = origins.get(built);
  if (origin) origins.set(tree, origin);
  parsedExtents.set(tree, { length, depth });
  return tree;
}

/** What to write for the functions of other languages. */
const equivalents: readonly (readonly [RegExp, string])[] = [
  [/^pow(er)?$/i, "a^b"],
  [/^(if|ifelse|where|piecewise)$/i, "test ? a : b"],
  [/^(heaviside|step)$/i, "(x > 0)"],
  [/^(sign|sgn)$/i, "(x > 0) - (x < 0)"],
  [/^ceil(ing)?$/i, "-floor(-x)"],
  [/^round$/i, "floor(x + 0.5)"],
  [/^log2$/i, "log(x)/log(2)"],
  [/^arctan$/i, "atan(x)"],
];

function unknownFunction(name: string): string {
  const equivalent = equivalents.find(([names]) => names.test(name))?.[1];
  if (equivalent) return `unknown function "${name}" (write ${equivalent})`;
  const nearest = nearestName(name, reservedNames);
  const remedy = nearest ? `did you mean "${nearest}"?` : `there are ${[...functions.keys()].join(", ")}`;
  return `unknown function "${name}" (${remedy})`;
}

function unknownName(name: string, { variables, names = [] }: Scope): string {
  if (name === "e") return 'unknown name "e" (write exp(x) for e^x)';
  const nearest = nearestName(name, [...variables, ...names, "pi"]);
  if (nearest && nearest !== name) return `unknown name "${name}" (did you mean "${nearest}"?)`;
  const allowed = variables.length > 0 ? `the variables here are ${variables.join(", ")}` : "";
  return `unknown name "${name}" (${allowed || "no variable is allowed here"})`;
}
