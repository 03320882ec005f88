import { describeValue } from "@lotka/model";
import { readText } from "../read-text.ts";
import { findLayout, isValue, type Landmarks, type Layout } from "./find-layout.ts";
import { Findings, listLines } from "./findings.ts";
import { isGap } from "./read-number.ts";
import { splitRows, type Row } from "./split-rows.ts";

export interface OpenTable extends Layout {
  readonly findings: Findings;
  readonly codePage: boolean;
  /** One for each column; empty where the header gives none. */
  readonly names: readonly string[];
  /** The columns that have a name or hold something. */
  readonly columns: readonly number[];
  /** Visits the rows of data, which are those with something in the `key` column. */
  eachRow(key: number, visit: (row: Row) => void): void;
}

/** Opens a table as people save them: any common encoding and delimiter, with titles, notes and blank rows. */
export function openTable(file: string, landmarks: Landmarks): OpenTable {
  const { text, codePage } = readText(file, { megabytes: 100, of: "a table" });
  const findings: Findings = new Findings(file);
  const layout = findLayout(text, landmarks, findings);
  const { delimiter, header, sample } = layout;
  if (sample.length === 0) {
    const cause =
      "no rows of numbers were found; a table has two or more columns, separated by commas, semicolons or tabs";
    findings.refuse(undefined, text.trim() === "" ? "the file is empty" : cause);
  }
  const width = (header ?? sample[0]).cells.length;
  const names = Array.from(
    { length: width },
    (_, k) => header?.cells[k].replace(/^unnamed: \d+$/i, "") ?? "",
  );
  const columns = [...names.keys()].filter((k) => names[k] || sample.some((row) => row.cells[k]));
  // Cells past the last name are the sign of a decimal comma between commas, even if the header is padded.
  const usedWidth = header && delimiter === "," ? names.findLastIndex(Boolean) + 1 : width;

  function eachRow(key: number, visit: (row: Row) => void): void {
    let notes: Row[] = [];
    splitRows(text, delimiter, findings, (row) => {
      const { cells, line } = row;
      if (line < sample[0].line || row.comment) return;
      const cell = cells[key] ?? "";
      if (!/^[-+.]?\d/.test(cell) && !isValue(cell)) {
        const repeatsHeader = header?.cells.every((name, k) => name === cells[k]);
        if (!repeatsHeader && !cells.every(isGap) && notes.length < 1000) notes.push(row);
        return;
      }
      for (const note of notes) findings.fault(note.line, misplaced(note, key));
      if (notes.length > 0) notes = [];
      if (cells.length > usedWidth && cells.slice(usedWidth).some(Boolean)) {
        const hint =
          delimiter === "," ? "; a decimal comma needs quotes, or semicolons between the columns" : "";
        findings.fault(line, `this row has more cells than the ${usedWidth} columns of the table${hint}`);
      } else if (delimiter === " " && cells.length < width) {
        findings.fault(line, "this row is short of a cell, and spaces do not show which; write NA in a gap");
      } else visit(row);
    });
    // Below the data, a row of values is a footer only if a word, such as "mean", leads it.
    for (const note of notes) {
      const cell = note.cells[key] ?? "";
      if ((isGap(cell) || !/\p{L}/u.test(cell)) && note.cells.some(isValue))
        findings.fault(note.line, misplaced(note, key));
    }
    if (notes.length > 0)
      findings.warn(`the text below the data is left out (${listLines(notes.map(({ line }) => line))})`);
  }

  function misplaced({ cells }: Row, key: number): string {
    const column = names[key] ? `column ${describeValue(names[key])}` : `column ${key + 1}`;
    return cells[key] ? `${describeValue(cells[key])} in ${column} is not a number` : `${column} is empty`;
  }

  return { ...layout, findings, codePage, names, columns, eachRow };
}

/** A column's name without its letter case and spacing. */
export function foldName(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_]+/g, " ")
    .trim();
}

/** A column's folded name without a unit in brackets. */
export function bareName(name: string): string {
  return foldName(name.slice(0, 200)).replace(/ ?[[(].*[\])]$/, "");
}
