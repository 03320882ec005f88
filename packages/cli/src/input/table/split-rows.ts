import { CsvError, parse } from "csv-parse/sync";
import type { Findings } from "./findings.ts";

export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
  /** The row began with "#", which is left out of its cells: NumPy writes its header so. */
  readonly comment: boolean;
}

const LONGEST_LINE = 1e6;

/** Visits each line that is not blank, until `visit` returns false. */
export function eachLine(
  text: string,
  findings: Findings,
  visit: (content: string, line: number) => unknown,
): void {
  for (let start = 0, line = 1; start < text.length; line++) {
    const next = text.indexOf("\n", start);
    const end = next < 0 ? text.length : next;
    if (end - start > LONGEST_LINE)
      findings.refuse(line, "a row is longer than the limit of 10^6 characters");
    if (end > start && visit(text.slice(start, end), line) === false) return;
    start = end + 1;
  }
}

/** Visits each row that has something in it, until `visit` returns false. A space stands for any run of blanks. */
export function splitRows(
  text: string,
  delimiter: string,
  findings: Findings,
  visit: (row: Row) => unknown,
): void {
  let open: { content: string; line: number } | undefined;
  let stopped = false;
  eachLine(text, findings, (latest, latestLine) => {
    const line = open?.line ?? latestLine;
    const content = open ? `${open.content}\n${latest}` : latest;
    // A quoted cell may hold line ends, but one that runs on is a quote left open.
    if (open && (latestLine - line > 50 || content.length > LONGEST_LINE)) return false;
    if (open && !latest.includes('"')) return (open = { content, line });
    const comment = /^\s*(#(?!n\/?[av]\b|[a-z/0]+[!?])|%|\/\/)/i.exec(content);
    const cells = splitCells(comment ? content.slice(comment[0].length) : content, delimiter);
    open = cells || comment ? undefined : { content, line };
    stopped = !!cells?.some(Boolean) && visit({ cells, line, comment: comment !== null }) === false;
    return !stopped;
  });
  if (open && !stopped) findings.refuse(open.line, "a quote is opened here and never closed");
}

/** Undefined while a quote is open. */
function splitCells(content: string, delimiter: string): string[] | undefined {
  const spaced = delimiter === " ";
  // Most rows have no quotes, or plain ones around whole cells, and a parser for each would take most of the time.
  const pieces = spaced ? content.trim().split(/[ \t]+/) : content.split(delimiter);
  const plain = content.includes('"') ? rejoinQuoted(pieces, delimiter) : pieces;
  if (plain) return plain.map(tidy);
  try {
    const source = spaced
      ? pieces.join(" ")
      : content.replace(new RegExp(`(^|[${delimiter}]) +(?=")`, "g"), "$1");
    const [cells]: string[][] = parse(source, { delimiter, relax_quotes: true, relax_column_count: true });
    return cells.map(tidy);
  } catch (error) {
    if (error instanceof CsvError) return undefined;
    throw error;
  }
}

/** Mends the quoted cells that a delimiter inside them has cut. Undefined if a quote is anywhere but around a cell. */
function rejoinQuoted(pieces: readonly string[], delimiter: string): string[] | undefined {
  const cells: string[] = [];
  for (let k = 0; k < pieces.length; k++) {
    let cell = pieces[k];
    if (/^ *"[^"]*$/.test(cell)) {
      do cell += delimiter + (pieces[++k] ?? "");
      while (k < pieces.length && !pieces[k].includes('"'));
    }
    if (!/^( *"[^"]*"|[^"]*)$/.test(cell)) return undefined;
    cells.push(cell);
  }
  return cells;
}

function tidy(cell: string): string {
  const trimmed = cell.trim();
  if (!/["'“”‘’„\u200b-\u200f\u2060]/.test(trimmed)) return trimmed;
  return trimmed
    .replace(/[\u200b-\u200f\u2060]/g, "")
    .replace(/^=?["'“‘„](.*)["'”’“]$/s, "$1")
    .replace(/^'(?=[-+.\d])/, "")
    .trim();
}
