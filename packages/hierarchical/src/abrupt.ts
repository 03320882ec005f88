import { breakpoints, compile, reads, substitute, type Tree } from "@lotka/formula";

/**
 * Whether `f` has a jump or a kink at `place`. Its second differences over `width` and twice that are as 1 to 4
 * only if it has neither. One that is tiny beside `scale` does not count.
 */
export function isAbrupt(
  f: (at: number) => number,
  place: number,
  width: number,
  scale: number = 0,
): boolean {
  const [a, b, c, d, e] = [-2, -1, 0, 1, 2].map((offset) => f(place + offset * width));
  const size = Math.max(scale, ...[a, b, c, d, e].map(Math.abs));
  const excess = Math.abs(b + d - 2 * c - (a + e - 2 * c) / 4);
  return !(excess <= 1e-9 * size + 0.05 * Math.abs(a + e - 2 * c));
}

/** Whether two values from either side of a switch differ by more than their distance explains. */
export function differ(before: number, after: number): boolean {
  return Math.abs(after - before) > 1e-6 * Math.max(Math.abs(before), Math.abs(after));
}

/** Whether `tree` has a jump or a kink strictly between the `samples` of one variable, with the others `held`. */
export function isAbruptAlong(
  tree: Tree,
  name: string,
  samples: Float64Array,
  held: Readonly<Record<string, number>>,
): boolean {
  if (!reads(tree).has(name)) return false;
  const line = substitute(tree, Object.fromEntries(Object.entries(held).filter(([key]) => key !== name)));
  const places = breakpoints(line, name)?.(samples) ?? [];
  if (places.length === 0) return false;
  const f = compile(line, [name]);
  const [from, to] = [samples[0], samples[samples.length - 1]];
  return places.some((place) => {
    const room = Math.min(place - from, to - place);
    const scale = Math.max(
      0,
      ...[-room, room].map((offset) => Math.abs(f(place + offset / 2))).filter(Number.isFinite),
    );
    return room > 1e-9 * Math.abs(place) && isAbrupt(f, place, 1e-4 * room, scale);
  });
}
