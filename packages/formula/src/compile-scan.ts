import { largestReadingOnly } from "./compile-columns.ts";
import { interner } from "./interner.ts";
import { treeOf, type Output } from "./output.ts";
import { Program, variableIn } from "./program.ts";
import type { Tree } from "./tree.ts";

/** Gives names new values, all at once. A name that is no column and not carried lasts for one entry. */
export interface Assignment {
  readonly set: Readonly<Record<string, Output>>;
  /** Variables of these formulas that stand for other names. */
  readonly where?: Readonly<Record<string, string>>;
}

export interface ScanLayout {
  /** Read before each entry's assignments, and written back after them. */
  readonly columns: readonly string[];
  /** Never assigned. What reads only these is computed once a call. */
  readonly scalars: readonly string[];
  /** Kept from one entry to the next, as a running sum is. */
  readonly carried: readonly string[];
  /** The place that a guard is told. Each name here holds on to a register. */
  readonly reported: readonly string[];
}

/** `carried` holds the values to start from, and is left with the last ones. */
export type ScanKernel = (
  count: number,
  columns: readonly Float64Array[],
  scalars: ArrayLike<number>,
  carried: Float64Array,
) => void;

/** One loop that makes the assignments in order at each entry, so that a recurrence needs no columns for its steps. */
export function compileScan(
  assignments: readonly Assignment[],
  { columns, scalars, carried, reported }: ScanLayout,
): ScanKernel {
  const program = new Program();
  const codes = new Map([...columns, ...scalars, ...carried].map((name) => [name, program.freshName()]));
  const before = [
    ...columns.map((_, k) => `const column${k} = columns[${k}];`),
    ...scalars.map((name, k) => `const ${codes.get(name)} = +scalars[${k}];`),
  ];
  // Carried values stay in their array: V8 boxes a local that it finds already live when it optimises a running loop.
  const cells = [
    ...columns.map((name, k) => [name, `column${k}[i]`]),
    ...carried.map((name, k) => [name, `carried[${k}]`]),
  ];
  const loop = cells.map(([name, cell]) => `let ${codes.get(name)} = ${cell};`);

  for (const { set, where = {} } of assignments) {
    const meaning = (name: string): string => where[name] ?? name;
    const names = [...new Set([...codes.keys(), ...Object.keys(where)])];
    const place = new Map(names.map((name) => [name, codes.get(meaning(name)) ?? "NaN"]));
    const ofVariable = variableIn(place);
    const told = new Map([...place].filter(([name]) => reported.includes(name)));
    const intern = interner();
    const roots = Object.values(set).map((output) => intern(treeOf(output, names)));

    const uniform = largestReadingOnly(
      names.filter((name) => scalars.includes(meaning(name))),
      roots,
    );
    const hoisted = new Map<Tree, string>(uniform.map((tree) => [tree, program.freshName()]));
    const once = program.block(uniform, ofVariable);
    before.push(
      once.statements,
      ...uniform.map((tree, k) => `const ${hoisted.get(tree)} = ${once.values[k]};`),
    );

    const each = program.block(roots, (tree) => hoisted.get(tree) ?? ofVariable(tree));
    const results = roots.map(() => program.freshName());
    loop.push(
      each.statements,
      ...Object.values(set).map((output, k) => program.guard(output, results[k], each.values[k], told)),
    );
    Object.keys(set).forEach((name, k) => {
      if (codes.has(name)) loop.push(`${codes.get(name)} = ${results[k]};`);
      else loop.push(`let ${codes.set(name, program.freshName()).get(name)} = ${results[k]};`);
    });
  }

  const isSet = (name: string): boolean => assignments.some(({ set }) => name in set);
  return program.link(`(count, columns, scalars, carried) => {
${before.join("\n")}
for (let i = 0; i < count; i++) {
${loop.join("\n")}
${cells.map(([name, cell]) => (isSet(name) ? `${cell} = ${codes.get(name)};` : "")).join("\n")}
}
}`);
}
