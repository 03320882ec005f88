import { brief, type Output } from "@lotka/model";
import { printTable } from "./print.ts";

/** A summary for a person: each value with its error bar, where it has one, and its meaning. */
export function printSummary(
  outputs: readonly Output[],
  summary: Readonly<Record<string, number>>,
  errors: Readonly<Record<string, number>> = {},
): void {
  printTable(
    outputs
      .filter(({ name }) => name in summary)
      .map(({ name, description }) => [
        name,
        brief(summary[name], 10),
        name in errors ? `± ${brief(errors[name], 2)}` : "",
        description,
      ]),
  );
}
