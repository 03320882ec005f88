import type { MeasuredTable, TableReference } from "@lotka/model";
import { parse } from "csv-parse/sync";
import { readFileSync } from "node:fs";

/** The series, profile or map that a scenario refers to. */
export function readSeries({ file, column }: TableReference): MeasuredTable {
  const [header, ...rows] = parse(readFileSync(file));
  const numbers = (index: number): Float64Array => Float64Array.from(rows, (row) => Number(row[index]));
  return { axes: [numbers(0)], values: numbers(column ? header.indexOf(column) : 1), warnings: [] };
}
