import type { Table } from "@lotka/formula";
import { listLines, type Findings } from "./findings.ts";

/** The rows of a file as numbers, with NaN for a gap in `values`. */
export interface Measurements {
  readonly over: readonly string[];
  readonly coordinates: readonly Float64Array[];
  readonly values: Float64Array;
  readonly lines: readonly number[];
}

/** A table over one variable, which must rise from row to row. Gaps are left out, and so bridged. */
export function toSeries({ over, coordinates, values, lines }: Measurements, findings: Findings): Table {
  const [points] = coordinates;
  const name = over[0] === "t" ? "time" : over[0];
  for (let row = 1; row < points.length; row++) {
    if (points[row] > points[row - 1]) continue;
    const cause =
      points[row] === points[row - 1]
        ? `the ${name} of line ${lines[row - 1]} is repeated; keep one row for each`
        : `the ${name} is out of order, being less than on line ${lines[row - 1]}; sort the rows by rising ${name}`;
    findings.fault(lines[row], cause);
  }
  findings.settle();

  const isKnown = (_: number, row: number): boolean => !Number.isNaN(values[row]);
  const gaps = lines.filter((line, row) => !isKnown(line, row));
  if (lines.length - gaps.length < 2)
    findings.refuse(undefined, "the table needs at least two rows with a value");
  if (gaps.length === 0) return { axes: [points], values };
  const atEnd = gaps[0] === lines[0] || gaps.at(-1) === lines.at(-1);
  const ends = atEnd ? ", and at an end the nearest value is held" : "";
  findings.warn(`no value on ${listLines(gaps)}; a gap is bridged by a straight line${ends}`);
  return { axes: [points.filter(isKnown)], values: values.filter(isKnown) };
}
