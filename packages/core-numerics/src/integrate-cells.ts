export interface QuadratureOptions {
  /** The error allowed in each piece, relative to the integral of |f| over a mean cell. Default: 1e-11. */
  readonly tolerance?: number;
  /** The most halvings within one cell, which bounds the work on a rough function. Default: 500. */
  readonly halvings?: number;
}

const OUTER = Math.sqrt(2 / 3);
const INNER = Math.sqrt(1 / 5);

interface Piece {
  readonly from: number;
  readonly to: number;
  readonly value: number;
  readonly error: number;
}

/**
 * The 4-point Lobatto rule and its 7-point Kronrod extension (Gander and Gautschi 2000). Unlike Gauss rules they
 * see a jump close to an end. The end points move just inside, where a rate is finite and on this side of a jump.
 */
function lobatto(f: (x: number) => number, from: number, to: number): Piece {
  const half = (to - from) / 2;
  const centre = from + half;
  const inset = (end: number): number => Math.min(half / 8, 1e-15 * Math.max(Math.abs(end), half));
  const ends = f(from + inset(from)) + f(to - inset(to));
  const outer = f(centre - OUTER * half) + f(centre + OUTER * half);
  const inner = f(centre - INNER * half) + f(centre + INNER * half);
  const value = (half * (77 * ends + 432 * outer + 625 * inner + 672 * f(centre))) / 1470;
  return { from, to, value, error: Math.abs(value - (half * (ends + 5 * inner)) / 6) };
}

function refine(f: (x: number) => number, whole: Piece, allowed: number, halvings: number): number {
  const open = [whole];
  let sum = 0;
  for (let left = halvings; open.length > 0 && left > 0;) {
    let worst = 0;
    for (let i = 1; i < open.length; i++) if (open[i].error > open[worst].error) worst = i;
    const [{ from, to, value, error }] = open.splice(worst, 1);
    const resolvable = to - from > 1e-14 * Math.max(Math.abs(from), Math.abs(to));
    if (resolvable && error > allowed + 1e-14 * Math.abs(value)) {
      const middle = from + (to - from) / 2;
      open.push(lobatto(f, from, middle), lobatto(f, middle, to));
      left--;
    } else sum += value;
  }
  return open.reduce((total, { value }) => total + value, sum);
}

/** The integral of `f` between each two of the increasing `edges`. It copes with jumps and kinks anywhere. */
export function integrateCells(
  f: (x: number) => number,
  edges: ArrayLike<number>,
  { tolerance = 1e-11, halvings = 500 }: QuadratureOptions = {},
): Float64Array {
  const cells = Math.max(0, edges.length - 1);
  const [values, errors] = [new Float64Array(cells), new Float64Array(cells)];
  let size = 0;
  for (let i = 0; i < cells; i++) {
    ({ value: values[i], error: errors[i] } = lobatto(f, edges[i], edges[i + 1]));
    size += Math.abs(values[i]);
  }
  // Next to a singularity the first values are far too large, so a second pass uses the corrected size.
  for (let pass = 0; pass < 3; pass++) {
    const allowed = (tolerance * size) / cells;
    let corrected = 0;
    for (let i = 0; i < cells; i++) {
      if (errors[i] > allowed) values[i] = refine(f, lobatto(f, edges[i], edges[i + 1]), allowed, halvings);
      corrected += Math.abs(values[i]);
    }
    if (!(corrected < size / 10)) break;
    size = corrected;
  }
  return values;
}
