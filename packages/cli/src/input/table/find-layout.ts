import { InputError } from "@lotka/model";
import { Findings } from "./findings.ts";
import { readDate } from "./read-date.ts";
import { readNumber } from "./read-number.ts";
import { splitRows, type Row } from "./split-rows.ts";

export interface Layout {
  readonly delimiter: string;
  /** Undefined for a table that is all numbers. */
  readonly header?: Row;
  /** The first rows of data; empty if there are none. */
  readonly sample: readonly Row[];
}

export interface Landmarks {
  /** Whether a column of this name is the one that orders the rows. */
  readonly isKey: (name: string) => boolean;
  /** Whether this is a column that was asked for by name. */
  readonly isWanted?: (name: string) => boolean;
}

const DELIMITERS = ["\t", ";", ",", "|", " "];
const SAMPLE_ROWS = 300;
const SAMPLE_CELLS = 30_000;

export function isValue(cell: string | undefined): boolean {
  return !!cell && ((readNumber(cell) ?? readDate(cell)) !== undefined || /^1\/\d+$/.test(cell));
}

/** Finds the delimiter, the header and the start of the data from the first rows. */
export function findLayout(text: string, landmarks: Landmarks, findings: Findings): Layout {
  // A quote left open in the first row of data stops the right delimiter before it scores, so a failure breaks ties.
  const { delimiter, rows, failure } = DELIMITERS.map((candidate) => trial(text, candidate)).reduce(
    (best, next) => (next.score > best.score || (best.score === 0 && next.failure) ? next : best),
  );
  const found = underKey(rows, landmarks) ?? underFirstColumn(rows);
  if (!found && failure) findings.refuse(failure.line, failure.message);
  if (!found) return { delimiter, sample: [] };

  // Rows of words between the header and the data hold units; a row with a value in it is data.
  let { header, first } = found;
  while (first - 1 > header && header >= 0 && isData(rows[first - 1])) first--;
  const named = rows
    .slice(0, first)
    .findLastIndex((row) => row.cells.some((name) => landmarks.isWanted?.(name)));
  if (named >= 0 && named >= header - 2 && rows[named].cells.length > 1) header = named;
  return { delimiter, header: rows[header], sample: rows.slice(first).filter((row) => !row.comment) };
}

interface Trial {
  readonly delimiter: string;
  readonly rows: readonly Row[];
  readonly score: number;
  readonly failure?: InputError["faults"][number];
}

/** The right delimiter is the one that cuts rows most cleanly into values. */
function trial(text: string, delimiter: string): Trial {
  const rows: Row[] = [];
  let failure: Trial["failure"];
  let cells = 0;
  try {
    splitRows(text, delimiter, new Findings(""), (row) => {
      cells += row.cells.length;
      return rows.push(row) < SAMPLE_ROWS && (cells < SAMPLE_CELLS || rows.length < 5);
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    [failure] = error.faults;
  }
  const score = rows.reduce((sum, row) => {
    const filled = row.cells.slice(0, 1000).filter(Boolean);
    const values = filled.filter(isValue).length;
    const uncut = filled.some((cell) => /\d\s?[;\t]|[;\t]\s?[-+\d]/.test(cell));
    if (row.comment || row.cells.length < 2 || values === 0) return sum;
    const spurious =
      uncut || (delimiter === " " && filled.some((cell) => cell.includes(",") && !isValue(cell)));
    return sum + (spurious ? 0.001 : values === 1 ? 0.01 : values / filled.length);
  }, 0);
  return { delimiter, rows, score, failure };
}

function isData(row: Row): boolean {
  return !row.comment && row.cells.some(isValue);
}

/** The first value that stands below the name of a key column. */
function underKey(rows: readonly Row[], { isKey }: Landmarks): { header: number; first: number } | undefined {
  let header = -1;
  let column = -1;
  for (const [index, row] of rows.entries()) {
    if (header >= 0 && !row.comment && isValue(row.cells[column])) return { header, first: index };
    const key = row.cells.length > 1 ? row.cells.findIndex(isKey) : -1;
    // "Date: 2024-05-01" above the header is not one; nor are the units below it.
    const isUnits =
      header === index - 1 && header >= 0 && !isData(rows[header]) && sameWidth(rows[header], row);
    if (key >= 0 && !isUnits) [header, column] = [index, key];
    else if (key < 0 && header >= 0 && isData(rows[header]) && !isData(row) && row.cells.length > 1)
      header = -1;
  }
  return undefined;
}

function sameWidth(above: Row, below: Row): boolean {
  const width = (row: Row): number => row.cells.filter(Boolean).length;
  return (
    below.line === above.line + 1 && width(above) === width(below) && !above.comment && isUnitLike(below)
  );
}

function isUnitLike({ cells }: Row): boolean {
  return (
    cells.some((cell) => /^[[(].*[\])]$|^°|^(days?|d|hours?|years?|weeks?)$/i.test(cell)) &&
    cells.every((cell) => cell.length < 8)
  );
}

/** The first row that starts with a value, under whatever stands above it. */
function underFirstColumn(rows: readonly Row[]): { header: number; first: number } | undefined {
  const isWide = (row: Row | undefined): boolean => !!row && row.cells.filter(Boolean).length > 1;
  const startsData = (row: Row | undefined): boolean =>
    !!row && !row.comment && isValue(row.cells.find(Boolean));
  const first = rows.findIndex(
    (row, k) =>
      startsData(row) && row.cells.length > 1 && (!rows[k + 1] || isData(rows[k + 1]) || rows[k + 1].comment),
  );
  if (first < 0) return undefined;
  const above = rows.slice(0, first);
  const words = above.findLastIndex((row) => isWide(row) && !isData(row));
  const last = above.findLastIndex((row) => row.cells.length > 1);
  return { header: words >= 0 && words >= first - 2 ? words : last, first };
}
