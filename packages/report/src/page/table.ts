import { markup, type Content, type Markup } from "./markup.ts";
import { note } from "./parts.ts";

export interface Column<Row> {
  readonly head: Content;
  /** `number` is set flush right. On a narrow screen `prose` takes a line of its own, and `optional` is hidden. */
  readonly kind?: "number" | "prose" | "optional" | "optional number";
  cell(row: Row, index: number): Content;
}

export interface TableOptions {
  /** A last row, one entry a column. */
  readonly foot?: readonly Content[];
  /** The rows to show at most. Default: 300. */
  readonly limit?: number;
  readonly className?: string;
}

/** A table, which scrolls sideways by itself if it must. A column given as false is left out. */
export function table<Row>(
  rows: readonly Row[],
  given: readonly (Column<Row> | false)[],
  { foot, limit = 300, className }: TableOptions = {},
): Markup {
  const columns = given.filter((column) => column !== false);
  const line = (cells: readonly Content[]): Markup =>
    markup`<tr>${cells.map((cell, index) => markup`<td class="${columns[index].kind}">${cell}</td>`)}</tr>\n`;
  const head = columns.map(({ head, kind }) => markup`<th scope="col" class="${kind}">${head}</th>`);
  const body = rows
    .slice(0, limit)
    .map((row, index) => line(columns.map((column) => column.cell(row, index))));
  const rest = rows.length > limit && note(`These are the first ${limit} of ${rows.length} rows.`);
  return markup`<div class="scroll"><table class="${className}"><thead><tr>${head}</tr></thead>
<tbody>${body}</tbody>${foot && markup`<tfoot>${line(foot)}</tfoot>`}</table></div>${rest}`;
}
