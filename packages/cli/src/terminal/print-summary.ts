import type { Output } from "@lotka/model";
import { formatEstimate } from "@lotka/report/format-estimate";
import { printTable } from "./print.ts";

/** A summary for a person: each value with its error bar, where it has one, and its meaning. */
export function printSummary(
  outputs: readonly Output[],
  summary: Readonly<Record<string, number>>,
  errors: Readonly<Record<string, number>> = {},
): void {
  const rows = outputs
    .filter(({ name }) => name in summary)
    .map(({ name, description }) => {
      const { value, bar } = formatEstimate(summary[name], errors[name]);
      return [name, value, bar === undefined ? "" : `± ${bar}`, description];
    });
  printTable(rows);
}
