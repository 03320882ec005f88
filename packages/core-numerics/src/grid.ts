/** The `cells + 1` edges of equal cells. The last is exactly `to`. */
export function cellEdges(from: number, to: number, cells: number): Float64Array {
  const width = (to - from) / cells;
  return Float64Array.from({ length: cells + 1 }, (_, i) => (i === cells ? to : from + i * width));
}

export function cellCentres(from: number, to: number, cells: number): Float64Array {
  const width = (to - from) / cells;
  return Float64Array.from({ length: cells }, (_, i) => from + (i + 0.5) * width);
}
