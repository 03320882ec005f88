import type { Table } from "@lotka/formula";
import type { Findings } from "./findings.ts";
import type { Measurements } from "./to-series.ts";

/** A table over two variables, from rows in any order that cover a full grid. */
export function toMap({ over, coordinates, values, lines }: Measurements, findings: Findings): Table {
  const axes = coordinates.map((points) =>
    points.toSorted().filter((at, k, all) => k === 0 || at !== all[k - 1]),
  );
  const [xs, ys] = axes;
  const place = (cell: number): string =>
    `${over[0]} = ${xs[Math.floor(cell / ys.length)]}, ${over[1]} = ${ys[cell % ys.length]}`;
  const cells = values.map(
    (_, row) => rank(xs, coordinates[0][row]) * ys.length + rank(ys, coordinates[1][row]),
  );

  if (xs.length * ys.length > values.length) {
    const distinct = cells.toSorted().filter((cell, k, all) => k === 0 || cell !== all[k - 1]);
    const missing = distinct.findIndex((cell, k) => cell !== k);
    const grid = `a map needs a full grid, here of ${xs.length} by ${ys.length} points`;
    findings.refuse(
      undefined,
      `there is no row for ${place(missing < 0 ? distinct.length : missing)}; ${grid}`,
    );
  }
  const grid = new Float64Array(xs.length * ys.length);
  const lineOf = new Uint32Array(grid.length);
  cells.forEach((cell, row) => {
    if (lineOf[cell]) findings.fault(lines[row], `${place(cell)} is repeated from line ${lineOf[cell]}`);
    else if (Number.isNaN(values[row]))
      findings.fault(lines[row], `${place(cell)} has no value; a map cannot have gaps`);
    lineOf[cell] = lines[row];
    grid[cell] = values[row];
  });
  findings.settle();
  return { axes, values: grid };
}

function rank(sorted: Float64Array, value: number): number {
  let [low, high] = [0, sorted.length - 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
