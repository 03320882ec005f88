import { describeValue } from "@lotka/model";
import type { OpenTable } from "./open-table.ts";
import { otherMark, readNumber, type Mark, type Numeral } from "./read-number.ts";

/** What a set of cells shows about how its numbers are written. */
class Habits {
  readonly decimal = new Set<Mark>();
  readonly grouping = new Set<Mark>();
  readonly doubtful = new Set<Mark>();
  /** A number of four or more digits with nothing between its thousands. */
  ungrouped = false;
  /** A whole number below a thousand, with no mark. */
  whole = false;

  note(cell: string, { value, decimal, grouping, doubtful }: Numeral): void {
    if (decimal) this.decimal.add(decimal);
    if (grouping) this.grouping.add(grouping);
    if (doubtful) this.doubtful.add(doubtful);
    if (Math.abs(value) >= 1000) this.ungrouped ||= /^\D?\d{4}/.test(cell);
    else if (!decimal && !doubtful) this.whole = true;
  }
}

interface Doubt {
  readonly cell: string;
  readonly line: number;
  readonly indices: number[];
  /** A program that writes 500 would write 1.5, not 1.500. */
  padded: boolean;
}

const sampleHabits = new WeakMap<OpenTable, Habits>();

function habitsOf(table: OpenTable): Habits {
  let habits = sampleHabits.get(table);
  if (habits) return habits;
  habits = new Habits();
  for (const cell of table.sample.flatMap((row) => row.cells)) {
    const numeral = readNumber(cell);
    if (numeral) habits.note(cell, numeral);
  }
  sampleHabits.set(table, habits);
  return habits;
}

/** Gathers the numbers of one column, and settles at the end what a cell like 1,234 means. */
export class NumberColumn {
  readonly #values: number[] = [];
  readonly #habits = new Habits();
  readonly #doubts = new Map<Mark, Doubt>();
  readonly #table: OpenTable;
  readonly #counts: boolean;

  /** A column of `counts` has no decimals, which tells the two marks of a table apart. */
  constructor(table: OpenTable, { counts = false }: { counts?: boolean } = {}) {
    this.#table = table;
    this.#counts = counts;
  }

  /** Adds a cell; as NaN, and returning false, if it is not a number. */
  add(cell: string, line: number, numeral: Numeral | undefined = readNumber(cell)): boolean {
    if (numeral) this.#habits.note(cell, numeral);
    if (numeral?.doubtful) {
      const doubt = this.#doubts.get(numeral.doubtful) ?? { cell, line, indices: [], padded: false };
      doubt.indices.push(this.#values.length);
      doubt.padded ||= cell.endsWith("0");
      this.#doubts.set(numeral.doubtful, doubt);
    }
    this.#values.push(numeral?.value ?? NaN);
    return numeral !== undefined;
  }

  finish(): Float64Array {
    const values = Float64Array.from(this.#values);
    for (const [mark, doubt] of this.#doubts) {
      if (this.#isDecimal(mark, doubt)) continue;
      for (const index of doubt.indices) values[index] = Math.round(1000 * values[index]);
    }
    return values;
  }

  /** Asks the column, then the rest of the table, then the delimiter. */
  #isDecimal(mark: Mark, { cell, line, padded }: Doubt): boolean {
    const { findings, delimiter } = this.#table;
    const [column, table, other] = [this.#habits, habitsOf(this.#table), otherMark(mark)];
    const [small, large] = [Number(cell.replace(",", ".").replace(/^[^\d+]/, "-")), cell.replace(mark, "")];
    const guess = (decimal: boolean): boolean => {
      const [taken, not] = decimal ? [small, large] : [large, small];
      findings.warn(
        `${describeValue(cell)} on line ${line} is read as ${taken}, not ${not}, and its column likewise`,
      );
      return decimal;
    };
    if (column.decimal.has(mark) !== column.grouping.has(mark)) return column.decimal.has(mark);
    const mixed = column.decimal.has(other) || column.doubtful.has(other);
    const otherInUse = table.decimal.has(other) || table.doubtful.has(other);
    if (this.#counts && otherInUse && !mixed && !table.decimal.has(mark)) {
      // This also settles the marks for the columns that are finished later.
      table.grouping.add(mark);
      table.decimal.add(other);
      return false;
    }
    // Only a spreadsheet quotes its numbers, and it writes a whole column with one decimal mark.
    const quoted = mark === "," && delimiter === ",";
    if (quoted && column.decimal.has(other) && !column.decimal.has(mark) && !column.ungrouped)
      return guess(false);
    if (!mixed) {
      if (table.decimal.has(mark) !== table.grouping.has(mark)) return table.decimal.has(mark);
      if (column.ungrouped || (mark === "." && delimiter === "," && !table.decimal.has(","))) return true;
      if (table.decimal.has(other)) return guess(false);
      const looksGrouped = column.whole && padded;
      if (!table.doubtful.has(other)) {
        if (mark === "." && delimiter !== ";") return looksGrouped ? guess(true) : true;
        if (table.ungrouped || (mark === "," && delimiter === ";" && !looksGrouped)) return true;
        if (mark === "." && !looksGrouped) return guess(true);
        if (quoted && looksGrouped) return guess(false);
      }
    }
    const remedy = "save the table without thousands separators, and with decimal points";
    findings.fault(line, `${describeValue(cell)} is ambiguous: it may be ${small} or ${large}; ${remedy}`);
    return true;
  }
}
