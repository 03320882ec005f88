import { constant, reads, separate, type Tree } from "@lotka/formula";

const MOST_TERMS = 8;

/** `tree` as a sum of products of a factor in age alone and a rest that is free of age; undefined if it is none. */
export function factorOutAge(tree: Tree): { factor: Tree; rest: Tree }[] | undefined {
  const others = [...reads(tree)].filter((name) => name !== "a");
  if (!reads(tree).has("a")) return [{ factor: constant(1), rest: tree }];
  if (others.length === 0) return [{ factor: tree, rest: constant(1) }];
  return separate(tree, [["a"], others], MOST_TERMS)?.map(([factor, rest]) => ({ factor, rest }));
}
