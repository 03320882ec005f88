/** Cells cut at further places. */
export interface Pieces {
  readonly edges: Float64Array;
  /** The cell that each piece lies in. */
  readonly cells: Int32Array;
}

/** Cuts the cells between `edges` at the increasing `places`, but for those that only rounding keeps off an edge. */
export function cutAt(edges: Float64Array, places: readonly number[]): Pieces {
  const cut = new Float64Array(edges.length + places.length).fill(edges[0]);
  const cells = new Int32Array(cut.length);
  let [count, next] = [0, 0];
  for (let cell = 0; cell + 1 < edges.length; cell++) {
    const end = edges[cell + 1];
    const blur = 1e-13 * Math.abs(end);
    for (; next < places.length && places[next] < end - blur; next++) {
      if (places[next] <= cut[count] + blur) continue;
      cells[count++] = cell;
      cut[count] = places[next];
    }
    cells[count++] = cell;
    cut[count] = end;
  }
  return { edges: cut.subarray(0, count + 1), cells: cells.subarray(0, count) };
}

/** The sum over each cell of one value a piece. */
export function sumOverCells(values: Float64Array, { cells }: Pieces): Float64Array {
  const sums = new Float64Array(cells[cells.length - 1] + 1);
  for (let i = 0; i < values.length; i++) sums[cells[i]] += values[i];
  return sums;
}
