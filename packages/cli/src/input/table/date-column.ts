import { describeValue } from "@lotka/model";
import type { Findings } from "./findings.ts";
import { readDate, type DateOrder } from "./read-date.ts";

const DAY = 86_400_000;

interface Candidate {
  readonly order: DateOrder;
  readonly times: number[];
  /** The first cell that cannot be read in this order. */
  misfit?: { readonly cell: string; readonly line: number };
}

/** Gathers a column of dates, and settles at the end in which order their fields stand. */
export class DateColumn {
  readonly #candidates: Candidate[] = (["day first", "month first", "year first"] as const).map((order) => {
    return { order, times: [] };
  });
  readonly #findings: Findings;
  #doubt?: { readonly cell: string; readonly line: number };
  #shortYear?: string;

  constructor(findings: Findings) {
    this.#findings = findings;
  }

  /** Adds a cell, or returns false if it is not a date. */
  add(cell: string, line: number): boolean {
    const reading = readDate(cell);
    const possible = Object.values(reading?.times ?? {}).filter(Number.isFinite);
    if (!reading || possible.length === 0) return false;
    if (possible.some((time) => time !== possible[0])) this.#doubt ??= { cell, line };
    if (reading.shortYear) this.#shortYear ??= cell;
    for (const candidate of this.#candidates) {
      const time = reading.times[candidate.order];
      if (Number.isNaN(time)) candidate.misfit ??= { cell, line };
      if (!candidate.misfit) candidate.times.push(time);
    }
    return true;
  }

  /** Days since the first row. */
  finish(): Float64Array {
    const fitting = this.#candidates.filter(({ misfit }) => !misfit);
    if (fitting.length === 0) {
      const [first, second] = this.#candidates
        .flatMap(({ misfit }) => misfit ?? [])
        .sort((a, b) => b.line - a.line);
      const cause = `${describeValue(first.cell)} has its day and month in another order than ${describeValue(second.cell)} on line ${second.line}`;
      this.#findings.refuse(first.line, `${cause}; write dates as YYYY-MM-DD`);
    }
    const rising = fitting.filter(({ times }) => times.every((time, k) => k === 0 || time > times[k - 1]));
    const [{ order, times }, ...rivals] = rising.length > 0 ? rising : fitting;
    const rival = rivals.find((other) => other.times.some((time, k) => time !== times[k]));
    if (rival && this.#doubt) {
      const { cell, line } = this.#doubt;
      const cause = `the date ${describeValue(cell)} is ambiguous: it may have the ${order} or the ${rival.order}`;
      this.#findings.refuse(line, `${cause}, and no other row settles which; write dates as YYYY-MM-DD`);
    }
    if (this.#doubt && (this.#shortYear || (fitting.length > 1 && rising.length === 1))) {
      this.#findings.warn(`dates like ${describeValue(this.#doubt.cell)} are read with the ${order}`);
    } else if (this.#shortYear) {
      const first = new Date(times[0]).toISOString().slice(0, 10);
      this.#findings.warn(`the years have two digits; the first date is read as ${first}`);
    }
    return Float64Array.from(times, (time) => (time - times[0]) / DAY);
  }
}
