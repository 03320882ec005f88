import type { Field, FieldAxis } from "@lotka/model";
import type { SizeRange } from "../size-range.ts";

const CLASSES = 160;
const INITIAL_PATHS = 12;
const BORN_PATHS = 24;

/** The nodes of either scheme, largest first. */
export interface Nodes {
  readonly count: number;
  readonly size: Float64Array;
  /** Rises from each node to the next younger: below 0 for the initial ones, and 0 for the first at xm. */
  readonly label: Float64Array;
}

export const sizeAxis = (values: Float64Array): FieldAxis => ({ name: "x", label: "size", values });

/** The density and B from small to large, each over the sizes of the nodes at which it is a number. */
export function nodeFields(
  nodes: Omit<Nodes, "label"> & Record<"density" | "competition", Float64Array>,
): Field[] {
  return (["density", "competition"] as const).map((name) => {
    const kept = (column: Float64Array): Float64Array =>
      column
        .subarray(0, nodes.count)
        .filter((_, j) => Number.isFinite(nodes[name][j]))
        .reverse();
    return { name, label: name, axes: [sizeAxis(kept(nodes.size))], values: kept(nodes[name]) };
  });
}

/** Reduces moving nodes to fields of a fixed shape, for the charts over time. */
export class Pictures {
  readonly #range: SizeRange;
  readonly #end: number;
  readonly #followed: number[];

  constructor(range: SizeRange, start: Nodes, end: number) {
    this.#range = range;
    this.#end = end;
    this.#followed = Array.from(
      { length: INITIAL_PATHS },
      (_, i) => start.label[0] * (1 - (i + 1) / INITIAL_PATHS),
    );
  }

  /** `between(j)` is the number of individuals between the nodes j and j + 1. */
  frame(time: number, nodes: Nodes, between: (j: number) => number): Field[] {
    const due = INITIAL_PATHS + Math.min(BORN_PATHS, Math.floor((BORN_PATHS * time) / this.#end + 1e-9));
    while (this.#followed.length < due) this.#followed.push(nodes.label[nodes.count - 1]);
    const members = Float64Array.from({ length: INITIAL_PATHS + BORN_PATHS }, (_, i) => i);
    return [
      this.#classDensity(nodes, between),
      {
        name: "paths",
        label: "size",
        axes: [{ name: "cohort", label: "cohort", values: members }],
        values: members.map((i) => sizeAt(nodes, this.#followed[i] ?? NaN)),
      },
    ];
  }

  #classDensity({ count, size }: Nodes, between: (j: number) => number): Field {
    const edges = this.#range.edges(CLASSES);
    const values = new Float64Array(CLASSES);
    let first = 0;
    for (let j = count - 2; j >= 0; j--) {
      const [lower, upper] = [size[j + 1], size[j]];
      while (first < CLASSES - 1 && edges[first + 1] <= lower) first++;
      for (let i = first; i === first || (i < CLASSES && edges[i] < upper); i++) {
        const overlap = Math.min(upper, edges[i + 1]) - Math.max(lower, edges[i]);
        const share = upper > lower ? overlap / (upper - lower) : 1;
        values[i] += (share * between(j)) / (edges[i + 1] - edges[i]);
      }
    }
    const centres = values.map((_, i) => this.#range.middle(edges[i], edges[i + 1]));
    return { name: "classDensity", label: "density", axes: [sizeAxis(centres)], values };
  }
}

/** The size of the individual with this label, from the nearest nodes; NaN once it has left. */
function sizeAt({ count, size, label }: Nodes, wanted: number): number {
  let [older, younger] = [-1, -1];
  for (let j = 0; j < count; j++) {
    if (label[j] <= wanted && (older < 0 || label[j] > label[older])) older = j;
    if (label[j] >= wanted && (younger < 0 || label[j] < label[younger])) younger = j;
  }
  if (older < 0 || younger < 0) return NaN;
  const share = older === younger ? 0 : (wanted - label[older]) / (label[younger] - label[older]);
  return size[older] + share * (size[younger] - size[older]);
}
