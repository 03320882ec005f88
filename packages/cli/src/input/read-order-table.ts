import { describeValue, InputError } from "@lotka/model";
import { listLines } from "./table/findings.ts";
import { NumberColumn } from "./table/number-column.ts";
import { bareName, foldName, openTable, type OpenTable } from "./table/open-table.ts";
import { isGap } from "./table/read-number.ts";

export interface OrderTable {
  /** In the order of the file. A value that is missing or not a number is NaN. */
  readonly levels: { h: number; values: Record<string, number> }[];
  readonly warnings: string[];
}

const MOST_VALUES = 1e6;
const LABEL = /^(notes?|comments?|remarks?|labels?|names?|mesh|grid|case|run|file|id)$/;

const isSize = (name: string): boolean => ["h", "cells"].includes(bareName(name));

/** Reads a refinement study: a column `h`, or `cells` with h = cells^(-1/dimension), and one column a quantity. */
export function readOrderTable(path: string, options: { dimension?: number } = {}): OrderTable {
  const { dimension = 1 } = options;
  if (!(dimension > 0 && dimension < Infinity))
    throw new InputError(`the dimension must be above 0, not ${dimension}`);
  const table = openTable(path, { isKey: isSize });
  const { names, findings } = table;
  const key = sizeColumn(table);
  const quantities = quantityColumns(table);
  const counts = bareName(names[key]) === "cells";
  const sizes = new NumberColumn(table, { counts });
  const columns = quantities.map(() => new NumberColumn(table));
  const blanks = quantities.map((): number[] => []);
  const lines: number[] = [];
  table.eachRow(key, ({ cells, line }) => {
    if (lines.push(line) * quantities.length > MOST_VALUES)
      findings.refuse(line, "a study has a limit of 10^6 values");
    // Papers give spacings as 1/64.
    const fraction = /^1\/[1-9]\d{0,15}$/.test(cells[key])
      ? { value: 1 / Number(cells[key].slice(2)) }
      : undefined;
    if (!sizes.add(cells[key], line, fraction))
      findings.fault(line, `${names[key]} is ${describeValue(cells[key])}, which is not a number`);
    quantities.forEach((column, k) => columns[k].add(cells[column] ?? "", line) || blanks[k].push(line));
  });
  const size = sizes.finish();
  const values = columns.map((column) => column.finish());

  const seen = new Map<number, number>();
  size.forEach((value, row) => {
    if (value <= 0) findings.fault(lines[row], `${names[key]} must be above 0, not ${value}`);
    else if (seen.has(value))
      findings.fault(lines[row], `${names[key]} = ${value} is repeated from line ${seen.get(value)}`);
    else if (value > 0) seen.set(value, lines[row]);
  });
  findings.settle();
  blanks.forEach(
    (at, k) =>
      at.length > 0 &&
      findings.warn(`${describeValue(names[quantities[k]])} has no finite number on ${listLines(at)}`),
  );

  if (counts && options.dimension === undefined) {
    findings.warn("the cells are taken to lie on a line; for a plane or a volume give the dimension");
  }
  const levels = lines.map((_, row) => ({
    h: counts ? size[row] ** (-1 / dimension) : size[row],
    values: Object.fromEntries(quantities.map((column, k) => [names[column], values[k][row]])),
  }));
  return { levels, warnings: findings.warnings };
}

function sizeColumn({ names, header, findings }: OpenTable): number {
  const bare = names.map(bareName);
  const key = bare.includes("h") ? bare.indexOf("h") : bare.indexOf("cells");
  if (key >= 0) return key;
  const found = header
    ? `its columns are ${names.slice(0, 10).map(describeValue).join(", ")}`
    : "it has no header";
  return findings.refuse(
    header?.line,
    `the table needs a column named h (the spacing) or cells (their number), but ${found}`,
  );
}

function quantityColumns({ names, columns, header, sample, findings }: OpenTable): number[] {
  const seen = new Set<string>();
  for (const name of names.filter(Boolean)) {
    // H beside h may be a quantity or a second spacing; U beside u is just another quantity.
    const identity = isSize(name) ? bareName(name) : name;
    if (seen.has(identity))
      findings.refuse(header?.line, `two columns are named ${describeValue(name)}; rename one`);
    seen.add(identity);
  }
  const quantities = columns.filter((column) => {
    const name = names[column];
    if (isSize(name)) return false;
    const cells = sample.map((row) => row.cells[column] ?? "");
    const words = cells.every(
      (cell) => /^\p{L}/u.test(cell) && !isGap(cell) && !/^(inf|fail|diverg|err)/i.test(cell),
    );
    const isLabel = LABEL.test(foldName(name)) || (words && !/^error/i.test(name));
    if (name && !isLabel) return true;
    findings.warn(
      name
        ? `column ${describeValue(name)} holds labels and is left out`
        : `column ${column + 1} has no name and is left out`,
    );
    return false;
  });
  if (quantities.length === 0) findings.refuse(header?.line, "the table has no column of results");
  return quantities;
}
