/** The `cells + 1` edges of equal cells. The last is exactly `to`. */
export function cellEdges(from: number, to: number, cells: number): Float64Array {
  const width = (to - from) / cells;
  const edges = new Float64Array(cells + 1);
  for (let i = 0; i < cells; i++) edges[i] = from + i * width;
  edges[cells] = to;
  return edges;
}

export function cellCentres(from: number, to: number, cells: number): Float64Array {
  const width = (to - from) / cells;
  const centres = new Float64Array(cells);
  for (let i = 0; i < cells; i++) centres[i] = from + (i + 0.5) * width;
  return centres;
}
