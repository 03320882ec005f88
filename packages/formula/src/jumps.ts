import { breakpoints } from "./breakpoints.ts";
import { compile } from "./compile.ts";
import type { Tree } from "./tree.ts";

export interface Jump {
  readonly place: number;
  readonly size: number;
}

/** Those `breakpoints` of a formula in one variable at which it is discontinuous, strictly inside the samples. */
export function jumps(tree: Tree, name: string, samples: ArrayLike<number>): Jump[] {
  const places = breakpoints(tree, name)?.(samples) ?? [];
  if (places.length === 0) return [];
  const f = compile(tree, [name]);
  const [first, last] = [samples[0], samples[samples.length - 1]];
  const spacing = samples[1] - first;
  return places.flatMap((place) => {
    const scale = Math.max(Math.abs(place), spacing);
    const change = (gap: number): number => Math.abs(f(place + gap * scale) - f(place - gap * scale));
    // Across a kink or a steep slope the change shrinks with the gap.
    const size = change(1e-11);
    const inside = Math.min(place - first, last - place) > 1e-9 * scale;
    return inside && size > 0.5 * change(1e-8) + 1e-9 * Math.abs(f(place)) ? { place, size } : [];
  });
}
