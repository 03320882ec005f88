import { constant, expression, reads, separate, type Tree } from "@lotka/formula";

const MOST_TERMS = 8;

/** `tree` as a sum of products of a factor in `name` alone and a factor free of it; undefined if it is none. */
export function factorOut(tree: Tree, name: string): { factor: Tree; rest: Tree }[] | undefined {
  const others = [...reads(tree)].filter((variable) => variable !== name);
  if (!reads(tree).has(name)) return [{ factor: constant(1), rest: tree }];
  if (others.length === 0) return [{ factor: tree, rest: constant(1) }];
  return separate(tree, [[name], others], MOST_TERMS)?.map(([factor, rest]) => ({ factor, rest }));
}

/** `tree` with the factors in `name` that `standIn` answers for replaced by its answers. */
export function replaceFactors(tree: Tree, name: string, standIn: (factor: Tree) => Tree | undefined): Tree {
  const terms = factorOut(tree, name) ?? [];
  const replaced = terms.map(({ factor }) => (reads(factor).has(name) ? standIn(factor) : undefined));
  if (!replaced.some(Boolean)) return tree;
  return terms.reduce(
    (sum, { factor, rest }, k) => expression`${sum} + ${replaced[k] ?? factor} * ${rest}`,
    constant(0),
  );
}
