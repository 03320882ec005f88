import { constant, expression, reads, separate, type Range, type Tree } from "@lotka/formula";
import type { Formula } from "@lotka/model";

/** scale(time) * column(age) * weights(place). A column or its weights may vary in time too. */
export interface FactoredTerm {
  readonly scale?: Tree;
  /** Where a rate does not separate, this reads the place as well, and fills a whole grid. */
  readonly column: Tree;
  readonly weights?: Tree;
}

/** A rate as a short sum of products, so that no formula is evaluated for each cell at each step. */
export interface Factored {
  readonly formula: Formula;
  readonly terms: readonly FactoredTerm[];
}

export const TIME = ["t", "T"];
const PLACE = ["x", "y"];

/** A term costs the kernel about a fortieth of what a whole grid costs JavaScript. */
export const MOST_TERMS = 24;

const readsAny = (tree: Tree, names: readonly string[]): boolean =>
  names.some((name) => reads(tree).has(name));
export const readsTime = (tree: Tree): boolean => readsAny(tree, TIME);
export const readsPlace = (tree: Tree): boolean => readsAny(tree, PLACE);

/** The products that are the same everywhere become one column, which the kernel reads as it stands. */
function gather(products: readonly Tree[][]): FactoredTerm[] {
  const terms: FactoredTerm[] = [];
  let shared: Tree | undefined;
  for (const [scale, column, weights] of products) {
    if (readsPlace(weights)) terms.push({ column: expression`${scale} * ${column}`, weights });
    else shared = expression`${shared ?? constant(0)} + ${scale} * ${weights} * ${column}`;
  }
  return shared ? [{ column: shared }, ...terms] : terms;
}

export function unfactored(formula: Formula): Factored {
  return { formula, terms: [{ column: formula.tree }] };
}

/** The cheapest form of a rate. `ranges` hold the values of its variables. */
export function factorise(formula: Formula, ranges: Readonly<Record<string, Range>>): Factored {
  const { tree } = formula;
  if (!readsPlace(tree)) return unfactored(formula);
  const products =
    separate(tree, [TIME, ["a"], PLACE], MOST_TERMS, ranges) ??
    separate(tree, [TIME, ["a", ...TIME], [...PLACE, ...TIME]], MOST_TERMS, ranges);
  if (products) return { formula, terms: gather(products) };
  const grids = readsTime(tree) ? separate(tree, [TIME, ["a", ...PLACE]], 2, ranges) : undefined;
  return grids
    ? { formula, terms: grids.map(([scale, column]) => ({ scale, column })) }
    : unfactored(formula);
}
