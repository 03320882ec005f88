import { binary, call, divide, subtract, zero } from "./build.ts";
import { compile } from "./compile.ts";
import { differentiate } from "./differentiate.ts";
import { comparisons } from "./functions.ts";
import { reads } from "./reads.ts";
import type { Tree } from "./tree.ts";
import { memoise, operands } from "./walk.ts";

/** Tells which smooth branch of a formula holds at a point. */
type Branch = (at: number) => number;

/** A branch to search for changes, or the places of its changes where they are known. */
type Switch = Branch | Float64Array;

/** Bounds the work on a formula that switches without end. */
const mostPerSwitch = 20_000;

function knotsBelow(knots: Float64Array, at: number): number {
  let [low, high] = [0, knots.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (knots[middle] <= at) low = middle + 1;
    else high = middle;
  }
  return low;
}

function branchesOf(node: Tree, name: string): Switch[] {
  const of = (tree: Tree): Branch[] =>
    reads(tree).size === 1 && reads(tree).has(name) ? [compile(tree, [name])] : [];
  const sign = (tree: Tree): Branch[] => of(binary(">", tree, zero));
  const turn = (tree: Tree): Branch[] => sign(differentiate(tree, name));
  // Between two turning points there is at most one crossing, so a narrow window cannot hide between samples.
  const crossing = (tree: Tree): Branch[] => [...turn(tree), ...sign(tree)];
  if (node.kind === "binary")
    return comparisons.has(node.operator) ? crossing(subtract(node.left, node.right)) : [];
  if (node.kind === "table") {
    return node.args.flatMap((arg, k): Switch[] => {
      const knots = node.table.axes[k];
      if (arg.kind === "variable") return arg.name === name ? [knots] : [];
      return of(arg).map((f) => (at: number) => knotsBelow(knots, f(at)));
    });
  }
  if (node.kind !== "call") return [];
  const [first, ...rest] = node.args;
  switch (node.name) {
    case "abs":
      return crossing(first);
    case "exp":
      return turn(first);
    case "floor":
      return of(node);
    case "mod":
      return of(call("floor", divide(first, rest[0])));
    case "min":
    case "max":
      return rest.flatMap((arg, k) =>
        crossing(subtract(arg, k === 0 ? first : call(node.name, first, ...rest.slice(0, k)))),
      );
    default:
      return [];
  }
}

/** Points just either side of each change of branch between the increasing `samples`. */
function changesOf(branch: Switch, samples: readonly number[]): number[] {
  if (typeof branch !== "function") {
    const first = knotsBelow(branch, samples[0]);
    const last = Math.min(first + mostPerSwitch, knotsBelow(branch, samples[samples.length - 1]));
    return [...branch.subarray(first, last)].flatMap((knot) => [knot, knot]);
  }
  const found: number[] = [];
  const search = (low: number, high: number, before: number, after: number, width: number): void => {
    if (Object.is(before + 0, after + 0) || found.length >= 2 * mostPerSwitch) return;
    if (high - low <= width) return void found.push(low, high);
    const middle = low + (high - low) / 2;
    const value = branch(middle);
    search(low, middle, before, value, width);
    search(middle, high, value, after, width);
  };
  const values = samples.map((at) => branch(at));
  for (let i = 1; i < samples.length; i++) {
    const width = 2 * Number.EPSILON * Math.max(Math.abs(samples[i - 1]), Math.abs(samples[i]), 1e-290);
    search(samples[i - 1], samples[i], values[i - 1], values[i], width);
  }
  return found;
}

/**
 * Finds where `tree` may jump, kink or peak along one variable, however narrow the feature: the switches of
 * comparisons, abs, min, max, floor and mod, the knots of tables, and the peaks of exponentials. A switch whose
 * place depends on another variable is left out. The finder takes increasing samples, which must resolve any
 * oscillation, and gives the increasing places between them. Undefined if the formula has no such part.
 */
export function breakpoints(
  tree: Tree,
  name: string,
): ((samples: ArrayLike<number>) => number[]) | undefined {
  const branches: Switch[] = [];
  const visit: (node: Tree) => void = memoise((node) => {
    if (!reads(node).has(name)) return;
    for (const operand of operands(node)) visit(operand);
    branches.push(...branchesOf(node, name));
  });
  visit(tree);
  if (branches.length === 0) return undefined;
  return (samples) => {
    // Inner switches come first, and become samples for the outer ones.
    let points = Array.from(samples);
    let places: number[] = [];
    for (const branch of branches) {
      const changes = changesOf(branch, points);
      if (changes.length === 0) continue;
      points = points.concat(changes).sort((a, b) => a - b);
      places = places.concat(changes.filter((_, i) => i % 2 === 1));
    }
    return places
      .sort((a, b) => a - b)
      .filter((place, i) => !(place - places[i - 1] <= 1e-14 * Math.abs(place)));
  };
}
