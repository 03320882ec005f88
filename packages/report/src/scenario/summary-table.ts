import type { Output } from "@lotka/model";
import { formatEstimate } from "../format-estimate.ts";
import type { Content } from "../page/markup.ts";
import { NONE, number, typeset } from "../page/numbers.ts";
import { code } from "../page/parts.ts";
import { table } from "../page/table.ts";

type Numbers = Readonly<Record<string, number | undefined>>;

/** The outputs that have a value, each with its error bar if any of them has one. */
export function summaryTable(outputs: readonly Output[], summary: Numbers, errors: Numbers = {}): Content {
  const rows = outputs.flatMap(({ name, description }) => {
    const [value, bar] = [summary[name], errors[name]];
    if (value === undefined) return [];
    const relative = bar === undefined ? undefined : bar / Math.abs(value);
    return { name, description, relative, ...formatEstimate(value, bar) };
  });
  const barred = rows.some(({ bar }) => bar !== undefined);
  return (
    rows.length > 0 &&
    table(
      rows,
      [
        { head: "Name", cell: ({ name }) => code(name) },
        { head: "Value", kind: "number", cell: ({ value }) => typeset(value) },
        barred && {
          head: "Error bar",
          kind: "number",
          cell: ({ bar }) => (bar ? typeset(`± ${bar}`) : NONE),
        },
        barred && { head: "Relative", kind: "optional number", cell: ({ relative }) => number(relative, 1) },
        { head: "Meaning", kind: "prose", cell: ({ description }) => description },
      ],
      { className: "wide" },
    )
  );
}
