import {
  compile,
  compileColumns,
  differentiate,
  reads,
  separate,
  type Output,
  type Tree,
} from "@lotka/formula";
import type { Formula } from "@lotka/model";
import { cellMeans, piecesOf, shapeOf } from "./curve.ts";

const MOST_TERMS = 6;

export interface AgeCells {
  /** The cells span the ages from 0 to this. */
  readonly span: number;
  readonly cells: number;
}

/** A non-negative rate on age cells that may also read one total, p or m. The next call overwrites a result. */
export interface AgeRate {
  readonly varies: boolean;
  /** It refuses a value that is out of range. */
  at(total: number): Float64Array;
  /** For the trial totals of a search, which the formula need not allow: a negative value counts as 0. */
  tentative(total: number): Float64Array;
  /** The derivative by the total. */
  slope(total: number): Float64Array;
  /** Where the rate is base(a) + extra(total). */
  readonly sum?: Split;
  /** Where the rate is shape(a) * factor(total). */
  readonly product?: Split;
}

/** The two parts of a rate that needs no work per cell when the total changes. */
export interface Split {
  readonly ofAge: Float64Array;
  ofTotal(total: number): number;
  /** `ofTotal`, kept within range instead of refused. */
  tentative(total: number): number;
}

interface Term {
  readonly column: Float64Array;
  readonly factor: (total: number) => number;
  readonly trees: readonly Tree[];
}

export function ageColumn(output: Output, { span, cells }: AgeCells): Float64Array {
  const shape = shapeOf("tree" in output ? output.tree : output, "a", span);
  return cellMeans({ at: compile(output, ["a"]), ...shape }, 0, span, cells);
}

export function fixedRate(values: Float64Array): AgeRate {
  const split = (neutral: number): Split => ({
    ofAge: values,
    ofTotal: () => neutral,
    tentative: () => neutral,
  });
  return {
    varies: false,
    at: () => values,
    tentative: () => values,
    slope: () => new Float64Array(values.length),
    sum: split(0),
    product: split(1),
  };
}

function termsOf(tree: Tree, name: string, grid: AgeCells): Term[] | undefined {
  return separate(tree, [["a"], [name]], MOST_TERMS, { a: [0, grid.span] })?.map((trees) => ({
    column: ageColumn(trees[0], grid),
    factor: compile(trees[1], [name]),
    trees,
  }));
}

/** Unchecked values. A tree that does not separate is read at the centres of the cells' smooth pieces. */
function filler(tree: Tree, name: string, grid: AgeCells, terms?: Term[]): (total: number) => Float64Array {
  const values = new Float64Array(grid.cells);
  if (terms) {
    return (total) => {
      values.fill(0);
      for (const { column, factor } of terms) {
        const weight = factor(total);
        for (let j = 0; j < values.length; j++) values[j] += weight * column[j];
      }
      return values;
    };
  }
  const { edges, cells } = piecesOf(shapeOf(tree, "a", grid.span), 0, grid.span, grid.cells);
  const centres = Float64Array.from(cells, (_, i) => (edges[i] + edges[i + 1]) / 2);
  const shares = centres.map((_, i) => ((edges[i + 1] - edges[i]) * grid.cells) / grid.span);
  const kernel = compileColumns([tree], { fixed: { a: centres }, scalars: [name] });
  const [results, scalars] = [[new Float64Array(cells.length)], new Float64Array(1)];
  return (total) => {
    scalars[0] = total;
    kernel(cells.length, results, [], scalars);
    values.fill(0);
    for (let i = 0; i < cells.length; i++) values[cells[i]] += shares[i] * results[0][i];
    return values;
  };
}

/** `check` refuses a total at which the rate is out of range; it is called when the part falls below `least`. */
function split(
  ofAge: Float64Array,
  part: Term["factor"],
  least: number,
  check: (total: number) => void,
): Split {
  return {
    ofAge,
    ofTotal(total) {
      const value = part(total);
      if (value >= least && value < Infinity) return value;
      check(total);
      return Math.max(value, least);
    },
    tentative: (total) => Math.max(part(total), least),
  };
}

function asSum(terms: Term[], check: (total: number) => void): Split | undefined {
  const uniform = terms.filter(({ trees }) => reads(trees[0]).size === 0);
  const fixed = terms.filter((term) => !uniform.includes(term));
  if (fixed.some(({ trees }) => reads(trees[1]).size > 0)) return undefined;
  const base = terms[0].column.map((_, j) =>
    fixed.reduce((sum, term) => sum + term.column[j] * term.factor(0), 0),
  );
  if (!base.every(Number.isFinite)) return undefined;
  const extra = (total: number): number => {
    let sum = 0;
    for (const { column, factor } of uniform) sum += column[0] * factor(total);
    return sum;
  };
  return split(base, extra, -base.reduce((low, value) => Math.min(low, value)), check);
}

function asProduct(terms: Term[], check: (total: number) => void): Split | undefined {
  const [{ column, factor }] = terms;
  const usable = terms.length === 1 && column.every((value) => value >= 0 && value < Infinity);
  return usable ? split(column, factor, 0, check) : undefined;
}

/** A formula in a and the total `name`. */
export function ageRate(formula: Formula, name: string, grid: AgeCells): AgeRate {
  if (!formula.reads(name)) return fixedRate(ageColumn(formula, grid));
  const terms = termsOf(formula.tree, name, grid);
  const fill = filler(formula.tree, name, grid, terms);
  const checked = compile(formula, ["a", name]);
  const at = (total: number): Float64Array => {
    const values = fill(total);
    // A total that has overflowed is no fault of this formula.
    if (!Number.isFinite(total)) return values;
    for (let j = 0; j < values.length; j++) {
      if (values[j] >= 0 && values[j] < Infinity) continue;
      values[j] = checked(((j + 0.5) * grid.span) / grid.cells, total);
    }
    return values;
  };
  return {
    varies: true,
    at,
    tentative: (total) => fill(total).map((value) => Math.max(value, 0)),
    slope(total) {
      const tree = differentiate(formula.tree, name);
      return filler(tree, name, grid, termsOf(tree, name, grid))(total);
    },
    sum: terms && asSum(terms, at),
    product: terms && asProduct(terms, at),
  };
}
