import { toCsv, type Cell } from "@lotka/report/csv";
import { plain } from "../terminal/plain.ts";

// A large map or sweep does not fit into one string, so files are written in pieces.
const ROWS_A_CHUNK = 10_000;

export function* csvChunks(names: readonly string[], rows: Iterable<readonly Cell[]>): Generator<string> {
  // The names may come from a user's table, and the file may be printed to a terminal.
  const header = names.map(plain);
  const head = toCsv(header, []);
  yield head;
  let batch: (readonly Cell[])[] = [];
  const flush = (): string => toCsv(header, batch).slice(head.length);
  for (const row of rows) {
    if (batch.push(row) < ROWS_A_CHUNK) continue;
    yield flush();
    batch = [];
  }
  yield flush();
}

/** A document as JSON, with each item of its top-level lists on a line of its own. */
export function* jsonChunks(document: object): Generator<string> {
  // JSON escapes only the C0 controls, and a terminal obeys others too.
  const text = (value: unknown, indent?: number): string =>
    plain(JSON.stringify(value, null, indent) ?? "null");
  let opening = "{";
  for (const [key, value] of Object.entries(document)) {
    if (value === undefined) continue;
    yield `${opening}\n  ${text(key)}: `;
    opening = ",";
    if (!Array.isArray(value) || value.length === 0) {
      yield text(value, 2).replaceAll("\n", "\n  ");
      continue;
    }
    for (let start = 0; start < value.length; start += ROWS_A_CHUNK) {
      const items = value.slice(start, start + ROWS_A_CHUNK).map((item) => `\n    ${text(item)}`);
      yield (start === 0 ? "[" : ",") + items.join(",");
    }
    yield "\n  ]";
  }
  yield opening === "{" ? "{}\n" : "\n}\n";
}
