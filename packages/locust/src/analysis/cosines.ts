import type { Problem, Stage } from "../problem.ts";

/** Row q holds cos(pi q (p + 1/2)/m) at unit length: an eigenvector of diffusion between walls. */
function basis(cells: number): Float64Array {
  return Float64Array.from({ length: cells * cells }, (_, k) => {
    const [mode, cell] = [Math.floor(k / cells), k % cells];
    return Math.sqrt((mode === 0 ? 1 : 2) / cells) * Math.cos((Math.PI * mode * (cell + 0.5)) / cells);
  });
}

/** Multiplies along an axis whose cells are rows of `depth` values. */
function along(
  matrix: Float64Array,
  transposed: boolean,
  depth: number,
  from: Float64Array,
  to: Float64Array,
): void {
  const cells = Math.sqrt(matrix.length);
  const [rowStride, columnStride] = transposed ? [1, cells] : [cells, 1];
  to.fill(0);
  for (let block = 0; block < from.length; block += cells * depth) {
    for (let row = 0; row < cells; row++) {
      const target = block + row * depth;
      for (let column = 0; column < cells; column++) {
        const weight = matrix[row * rowStride + column * columnStride];
        const source = block + column * depth;
        for (let k = 0; k < depth; k++) to[target + k] += weight * from[source + k];
      }
    }
  }
}

/** The basis in which diffusion is diagonal, for arrays with `depth` values at each place. */
export class Cosines {
  readonly #x: Float64Array;
  readonly #y: Float64Array;
  readonly #row: number;
  readonly #depth: number;
  readonly #work: Float64Array;

  constructor({ x, y, places }: Problem, depth: number) {
    this.#x = basis(x.cells);
    this.#y = basis(y.cells);
    this.#row = y.cells * depth;
    this.#depth = depth;
    this.#work = new Float64Array(places * depth);
  }

  /** In place, from places to modes or back. */
  transform(values: Float64Array, to: "modes" | "places"): void {
    along(this.#x, to === "places", this.#row, values, this.#work);
    along(this.#y, to === "places", this.#depth, this.#work, values);
  }
}

/** The rate at which diffusion damps a mode. Modes are numbered as places are. */
export function damping({ x, y }: Problem, { hopX, hopY }: Stage, mode: number): number {
  const wave = (index: number, cells: number): number => (2 * Math.sin((Math.PI * index) / (2 * cells))) ** 2;
  return hopX * wave(Math.floor(mode / y.cells), x.cells) + hopY * wave(mode % y.cells, y.cells);
}
