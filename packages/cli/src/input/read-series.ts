import { describeValue, type MeasuredTable, type TableReference } from "@lotka/model";
import { chooseColumns, namesVariable } from "./table/choose-columns.ts";
import { DateColumn } from "./table/date-column.ts";
import { NumberColumn } from "./table/number-column.ts";
import { bareName, foldName, openTable, type OpenTable } from "./table/open-table.ts";
import { readDate } from "./table/read-date.ts";
import { isGap, readNumber } from "./table/read-number.ts";
import { toMap } from "./table/to-map.ts";
import { toSeries } from "./table/to-series.ts";

/** Reads measured data: a series in time, a profile over one variable, or a map over two. */
export function readSeries(reference: TableReference): MeasuredTable {
  const { file, column, over } = reference;
  const table = openTable(file, {
    isKey: (name) => namesVariable(name, over[0]),
    isWanted: (name) => column !== undefined && [foldName(name), bareName(name)].includes(foldName(column)),
  });
  const { findings } = table;
  const { keys, value } = chooseColumns(table, reference);
  const readers = keys.map((key, axis) =>
    over[axis] === "t" && holdsDates(table, key) ? new DateColumn(findings) : new NumberColumn(table),
  );
  const numbers = new NumberColumn(table);
  const lines: number[] = [];
  table.eachRow(keys[0], ({ cells, line }) => {
    lines.push(line);
    for (let axis = 0; axis < keys.length; axis++) {
      const cell = cells[keys[axis]] ?? "";
      if (readers[axis].add(cell, line)) continue;
      const kind = readers[axis] instanceof DateColumn ? "date" : "number";
      findings.fault(line, `${over[axis]} is ${describeValue(cell)}, which is not a ${kind}`);
    }
    const cell = cells[value] ?? "";
    if (!numbers.add(cell, line) && !isGap(cell)) {
      findings.fault(line, `${describeValue(cell)} is not a finite number; leave a gap empty, or write NA`);
    }
  });
  findings.settle();
  const coordinates = readers.map((reader, axis) => sinceFirstDay(table, keys[axis], reader.finish()));
  const rows = { over, coordinates, values: numbers.finish(), lines };
  findings.settle();
  const marker = rows.values.findIndex((found) => /^-9{3,}(\.9+)?$/.test(found <= -999 ? String(found) : ""));
  if (marker >= 0) {
    findings.warn(
      `${rows.values[marker]} on line ${lines[marker]} is used as a value; if it marks a gap, write NA`,
    );
  }
  return { ...(over.length === 1 ? toSeries : toMap)(rows, findings), warnings: findings.warnings };
}

function holdsDates({ sample }: OpenTable, key: number): boolean {
  const cells = sample.map((row) => row.cells[key] ?? "").filter((cell) => /\d/.test(cell));
  const isCompact = (cell: string): boolean => /^(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])$/.test(cell);
  const dates = cells.filter((cell) => isCompact(cell) || (!readNumber(cell) && readDate(cell)));
  return 2 * dates.length > cells.length;
}

/** A spreadsheet that has lost its date format writes days since 1900. */
function sinceFirstDay({ names, findings }: OpenTable, key: number, times: Float64Array): Float64Array {
  const [first] = times;
  if (!/^(date|datum|fecha)/.test(bareName(names[key])) || !(first > 10_000 && first < 80_000)) return times;
  findings.warn(`${describeValue(names[key])} is read as spreadsheet dates, in days since the first row`);
  return times.map((time) => time - first);
}
