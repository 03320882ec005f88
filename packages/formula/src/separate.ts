import {
  add,
  call,
  choice,
  constant,
  divide,
  isConstant,
  multiply,
  negate,
  one,
  power,
  zero,
} from "./build.ts";
import { enclose, type Range } from "./enclose.ts";
import { interner } from "./interner.ts";
import { reads } from "./reads.ts";
import type { Tree } from "./tree.ts";
import { memoise } from "./walk.ts";

/** A number times one factor for each group. The number stands apart so that 2*f and 3*f can merge. */
interface Term {
  readonly scale: number;
  readonly factors: readonly Tree[];
}

type Sum = readonly Term[] | undefined;

/** Factors up to exp(100) can be multiplied without overflow, and hide nothing that underflowed. */
const safeExponent = 100;

/**
 * `tree` as a sum of at most `maxTerms` products, each with one factor for each group that reads only that
 * group's variables; undefined if there is none. The constant 0 is one product. Known `ranges` of the
 * variables let more exponentials split.
 */
export function separate(
  tree: Tree,
  groups: readonly (readonly string[])[],
  maxTerms: number,
  ranges: Readonly<Record<string, Range>> = {},
): Tree[][] | undefined {
  const intern = interner();
  const ones = groups.map(() => one);
  // Sums may shrink again when their terms merge.
  const workingTerms = Math.max(16, 2 * maxTerms);
  const groupOf = (node: Tree): number =>
    groups.findIndex((group) => [...reads(node)].every((name) => group.includes(name)));
  const scaled = (term: Term, group: number): Tree => multiply(constant(term.scale), term.factors[group]);

  function merge(terms: readonly Term[]): Sum {
    const merged: Term[] = [];
    for (let term of terms) {
      for (let k = 0; k < merged.length; k++) {
        const other = merged[k];
        const differing = [...groups.keys()].filter(
          (g) => intern(term.factors[g]) !== intern(other.factors[g]),
        );
        if (differing.length > 1) continue;
        const [g] = differing;
        term =
          differing.length === 0
            ? { ...term, scale: other.scale + term.scale }
            : { scale: 1, factors: term.factors.with(g, add(scaled(other, g), scaled(term, g))) };
        merged.splice(k, 1);
        k = -1;
      }
      if (term.scale !== 0) merged.push(term);
      if (merged.length > workingTerms) return undefined;
    }
    return merged;
  }

  function combine(left: Term, right: Term, operation: typeof multiply, scale: number): Term {
    return { scale, factors: left.factors.map((factor, g) => operation(factor, right.factors[g])) };
  }

  function ofOperator({ operator, left, right }: Extract<Tree, { kind: "binary" }>): Sum {
    const l = split(left);
    const r = l && split(operator === "-" ? negate(right) : right);
    if (!l || !r) return undefined;
    if (operator === "+" || operator === "-") return merge([...l, ...r]);
    if (operator === "*")
      return merge(l.flatMap((a) => r.map((b) => combine(a, b, multiply, a.scale * b.scale))));
    if (operator === "/" && r.length === 1)
      return l.map((a) => combine(a, r[0], divide, a.scale / r[0].scale));
    if (operator !== "^" || l.length !== 1 || right.kind !== "number") return undefined;
    // A high power of one factor could overflow where that of the product does not.
    if (!Number.isInteger(right.value) || Math.abs(right.value) > 16) return undefined;
    return [{ scale: l[0].scale ** right.value, factors: l[0].factors.map((f) => power(f, right.value)) }];
  }

  function ofExponential(exponent: Tree): Sum {
    const terms = split(exponent);
    if (!terms) return undefined;
    const parts = groups.map(() => zero);
    for (const term of terms) {
      const active = [...groups.keys()].filter((g) => !isConstant(term.factors[g], 1));
      if (active.length > 1) return undefined;
      const [g = 0] = active;
      parts[g] = add(parts[g], scaled(term, g));
    }
    const wild = parts
      .map((part) => enclose(part, ranges))
      .filter(([low, high]) => Math.max(-low, high) > safeExponent);
    if (wild.length > 1 && wild.some(([, high]) => high > safeExponent)) return undefined;
    return [{ scale: 1, factors: parts.map((part) => call("exp", part)) }];
  }

  function ofChoice({ test, ifTrue, ifFalse }: Extract<Tree, { kind: "choice" }>): Sum {
    const g = groupOf(test);
    if (g < 0) {
      if (test.kind !== "binary") return undefined;
      const { operator, left, right } = test;
      if (operator === "&&") return split(choice(left, choice(right, ifTrue, ifFalse), ifFalse));
      return operator === "||" ? split(choice(left, ifTrue, choice(right, ifTrue, ifFalse))) : undefined;
    }
    const [yes, no] = [split(ifTrue), split(ifFalse)];
    if (!yes || !no) return undefined;
    return merge([
      ...yes.map((term) => ({ ...term, factors: term.factors.with(g, choice(test, term.factors[g], zero)) })),
      ...no.map((term) => ({ ...term, factors: term.factors.with(g, choice(test, zero, term.factors[g])) })),
    ]);
  }

  const split: (node: Tree) => Sum = memoise((node) => {
    if (node.kind === "number") return node.value === 0 ? [] : [{ scale: node.value, factors: ones }];
    if (node.kind === "negate") return split(node.operand)?.map((term) => ({ ...term, scale: -term.scale }));
    const g = groupOf(node);
    if (g >= 0) return [{ scale: 1, factors: ones.with(g, node) }];
    if (node.kind === "binary")
      return node.operator === "&&" ? split(choice(node, one, zero)) : ofOperator(node);
    if (node.kind === "choice") return ofChoice(node);
    return node.kind === "call" && node.name === "exp" ? ofExponential(node.args[0]) : undefined;
  });

  const terms = split(tree);
  if (!terms || terms.length > maxTerms) return undefined;
  if (terms.length === 0) return [ones.with(0, zero)];
  return terms.map((term) => term.factors.with(0, scaled(term, 0)));
}
