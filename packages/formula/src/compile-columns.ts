import { interner } from "./interner.ts";
import { treeOf, type Output } from "./output.ts";
import { Program, variableIn } from "./program.ts";
import { reads } from "./reads.ts";
import type { Tree } from "./tree.ts";
import { operands } from "./walk.ts";

export interface ColumnLayout {
  /** Columns that never change: what reads only them is tabulated once. */
  readonly fixed?: Readonly<Record<string, Float64Array>>;
  readonly columns?: readonly string[];
  /** What reads only these is computed once a call. */
  readonly scalars?: readonly string[];
}

/** Fills the first `count` entries of each result. A result may be one of the columns. */
export type ColumnKernel = (
  count: number,
  results: readonly Float64Array[],
  columns: readonly Float64Array[],
  scalars: ArrayLike<number>,
) => void;

/** One loop for several formulas, which computes what they have in common once and allocates nothing. */
export function compileColumns(outputs: readonly Output[], layout: ColumnLayout): ColumnKernel {
  const { fixed = {}, columns = [], scalars = [] } = layout;
  const fixedNames = Object.keys(fixed);
  const intern = interner();
  const roots = outputs.map((output) => intern(treeOf(output, [...fixedNames, ...columns, ...scalars])));
  const program = new Program();
  const place = new Map<string, string>([
    ...fixedNames.map((name) => [name, `${program.capture(fixed[name])}[i]`] as const),
    ...columns.map((name, k) => [name, `c${k}`] as const),
    ...scalars.map((name, k) => [name, `s${k}`] as const),
  ]);
  const ofVariable = variableIn(place);

  const hoisted = new Map<Tree, string>();
  const tabulated = largestReadingOnly(fixedNames, roots);
  tabulate(tabulated, fixed).forEach((table, k) => hoisted.set(tabulated[k], `${program.capture(table)}[i]`));
  const uniform = largestReadingOnly(scalars, roots);
  uniform.forEach((tree, k) => hoisted.set(tree, `u${k}`));
  const before = program.block(uniform, ofVariable);
  const loop = program.block(roots, (tree) => hoisted.get(tree) ?? ofVariable(tree));

  const lines = <T>(items: readonly T[], line: (k: number, item: T) => string): string =>
    items.map((item, k) => line(k, item)).join("\n");
  const guarded = outputs.some((output) => "tree" in output);
  const isRead = (name: string): boolean => guarded || roots.some((root) => reads(root).has(name));
  return program.link(`(count, results, columns, scalars) => {
${lines(outputs, (k) => `const result${k} = results[${k}];`)}
${lines(columns, (k) => `const column${k} = columns[${k}];`)}
${lines(scalars, (k) => `const s${k} = +scalars[${k}];`)}
${before.statements}
${lines(before.values, (k, value) => `const u${k} = ${value};`)}
for (let i = 0; i < count; i++) {
${lines(columns, (k, name) => (isRead(name) ? `const c${k} = column${k}[i];` : ""))}
${loop.statements}
${lines(outputs, (k, output) => program.guard(output, `r${k}`, loop.values[k], place))}
${lines(outputs, (k) => `result${k}[i] = r${k};`)}
}
}`);
}

/** The maximal subtrees, other than leaves, that read nothing but `names`. */
export function largestReadingOnly(names: readonly string[], roots: readonly Tree[]): Tree[] {
  const found: Tree[] = [];
  const pending = new Set(roots);
  for (const tree of pending) {
    const free = [...reads(tree)];
    if (tree.kind === "variable" || free.length === 0) continue;
    if (free.every((name) => names.includes(name))) found.push(tree);
    else for (const operand of operands(tree)) pending.add(operand);
  }
  return found;
}

function tabulate(trees: readonly Tree[], fixed: Readonly<Record<string, Float64Array>>): Float64Array[] {
  if (trees.length === 0) return [];
  const columns = Object.values(fixed);
  const length = Math.max(...columns.map((column) => column.length));
  const tables = trees.map(() => new Float64Array(length));
  compileColumns(trees, { columns: Object.keys(fixed) })(length, tables, columns, []);
  return tables;
}
