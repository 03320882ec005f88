import { reads, substitute, type Tree } from "@lotka/formula";
import type { Problem } from "../problem.ts";

export type Variable = "a" | "r" | "t";

export const WORDS: Record<Variable, string> = { a: "age", r: "the resource", t: "time" };

/** The ranges of a run's variables. The resource's is not known ahead, so its initial level stands for it. */
export type Ranges = Record<Variable, number>;

export function rangesOf({ maturationAge, initial }: Problem, end: number): Ranges {
  return { a: maturationAge, t: end, r: initial.resource };
}

const SHARES = [0.137, 0.519, 0.883];

/** A formula along one variable alone, with the others held at a few places that no grid favours. */
export function linesThrough(tree: Tree, along: Variable, ranges: Ranges): Tree[] {
  if (!reads(tree).has(along)) return [];
  const others = Object.entries(ranges).filter(([name]) => name !== along && reads(tree).has(name));
  if (others.length === 0) return [tree];
  return SHARES.map((share) =>
    substitute(tree, Object.fromEntries(others.map(([name, range]) => [name, share * range]))),
  );
}
