import { interner } from "./interner.ts";
import { treeOf, type Output } from "./output.ts";
import { Program, variableIn } from "./program.ts";
import { reads } from "./reads.ts";
import type { Tree } from "./tree.ts";
import { memoise, operands } from "./walk.ts";

export interface GridLayout {
  readonly axes: readonly { readonly name: string; readonly points: Float64Array }[];
  readonly scalars?: readonly string[];
}

export type GridKernel = (result: Float64Array, scalars?: ArrayLike<number>) => void;

/** A subtree with its values over the axes that it reads. */
interface Stored {
  readonly mask: number;
  readonly array: string;
  readonly local: string;
}

/**
 * Fills a row-major tensor grid. Each subtree is evaluated only over the axes it reads, and only once if it
 * reads no scalar. With no scalars in the layout, the full-grid part goes straight into the result instead.
 */
export function compileGrid(output: Output, { axes, scalars = [] }: GridLayout): GridKernel {
  const names = axes.map((axis) => axis.name);
  const root = interner()(treeOf(output, [...names, ...scalars]));
  const program = new Program();
  const place = new Map<string, string>([
    ...names.map((name, k) => [name, `p${k}`] as const),
    ...scalars.map((name, k) => [name, `s${k}`] as const),
  ]);

  // A mask has one bit for each axis and one for all the scalars.
  const scalarBit = 1 << axes.length;
  const fullMask = scalarBit - 1 + (scalars.length > 0 ? scalarBit : 0);
  const bitOf = (name: string): number => (names.includes(name) ? 1 << names.indexOf(name) : scalarBit);
  const maskOf = memoise((tree) => [...reads(tree)].reduce((mask, name) => mask | bitOf(name), 0));
  const axesOf = (mask: number): number[] => [...axes.keys()].filter((k) => mask & (1 << k));
  const indexOf = (mask: number): string =>
    axesOf(mask).reduce((index, k) => `(${index} * ${axes[k].points.length} + i${k})`, "0");

  const stored = new Map<Tree, Stored>();
  for (const tree of stageBoundaries(root, fullMask, maskOf)) {
    const mask = maskOf(tree);
    const size = axesOf(mask).reduce((product, k) => product * axes[k].points.length, 1);
    stored.set(tree, { mask, array: program.capture(new Float64Array(size)), local: program.freshName() });
  }

  /** Loops over the axes of `mask`, loading each value in the outermost loop that fixes it. */
  function loops(mask: number, roots: readonly Tree[], store: (values: readonly string[]) => string): string {
    const loads = new Set<Stored>();
    const { statements, values } = program.block(roots, (tree) => {
      const found = stored.get(tree);
      if (!found || found.mask === mask) return variableIn(place)(tree);
      loads.add(found);
      return found.local;
    });
    const loadsAt = (axis: number | undefined): string =>
      [...loads]
        .filter((load) => axesOf(load.mask).at(-1) === axis)
        .map((load) => `const ${load.local} = ${load.array}[${indexOf(load.mask)}];`)
        .join("\n");
    const nest = axesOf(mask).reduceRight(
      (inner, k) => `for (let i${k} = 0; i${k} < ${axes[k].points.length}; i${k}++) {
const p${k} = ${program.capture(axes[k].points)}[i${k}];\n${loadsAt(k)}\n${inner}\n}`,
      `${statements}\n${store(values)}`,
    );
    return `{\n${loadsAt(undefined)}\n${nest}\n}`;
  }

  function stage(mask: number): string {
    const members = [...stored].filter(([, entry]) => entry.mask === mask);
    const trees = members.map(([tree]) => tree);
    return loops(mask, trees, (values) =>
      members.map(([, { array }], k) => `${array}[${indexOf(mask)}] = ${values[k]};`).join("\n"),
    );
  }

  // A subset of the bits is a smaller number, so this order computes every operand before its use.
  const masks = [...new Set([...stored.values()].map(({ mask }) => mask))].sort((a, b) => a - b);
  const once = masks.filter((mask) => mask < scalarBit).map(stage);
  const eachCall = masks.filter((mask) => mask >= scalarBit).map(stage);
  const last = loops(
    fullMask,
    [root],
    ([value]) => `${program.guard(output, "value", value, place)}\nresult[${indexOf(fullMask)}] = value;`,
  );
  program.link<() => void>(`() => {\n${once.join("\n")}\n}`)();
  return program.link(`(result, scalars) => {
${scalars.map((_, k) => `const s${k} = +scalars[${k}];`).join("\n")}
${[...eachCall, last].join("\n")}
}`);
}

/** The subtrees, other than leaves, that read less than something that uses them. */
function stageBoundaries(root: Tree, fullMask: number, maskOf: (tree: Tree) => number): Set<Tree> {
  const boundaries = new Set<Tree>();
  const pending = new Set<Tree>();
  const reach = (tree: Tree, userMask: number): void => {
    if (tree.kind === "number" || tree.kind === "variable") return;
    if (maskOf(tree) !== userMask) boundaries.add(tree);
    pending.add(tree);
  };
  reach(root, fullMask);
  for (const tree of pending) for (const operand of operands(tree)) reach(operand, maskOf(tree));
  return boundaries;
}
