import { styleText } from "node:util";

type Style = "red" | "green" | "yellow" | "bold" | "dim";

/** Users' text stays text: control characters and direction overrides are shown, never obeyed. */
export function plain(text: string): string {
  return text.replace(
    /(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function isTerminal(stream: NodeJS.WriteStream): boolean {
  return Boolean(stream.isTTY) && process.env.TERM !== "dumb";
}

function write(stream: NodeJS.WriteStream, text: string, style?: Style): void {
  const coloured = style && isTerminal(stream) && !process.env.NO_COLOR;
  stream.write(`${coloured ? styleText(style, plain(text), { validateStream: false }) : plain(text)}\n`);
}

/** A line for a person, on stdout. */
export function print(text: string = "", style?: Style): void {
  write(process.stdout, text, style);
}

/** A line on stderr, which leaves stdout to the results. */
export function tell(text: string, style?: Style): void {
  write(process.stderr, text, style);
}

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) tell(`warning: ${warning}`, "yellow");
}

export function toJson(document: unknown): string {
  // JSON escapes only the C0 controls, and a terminal obeys others too.
  return `${plain(JSON.stringify(document, null, 2))}\n`;
}

export function printJson(document: unknown): void {
  process.stdout.write(toJson(document));
}

/** Rows as aligned columns. */
export function printTable(rows: readonly (readonly string[])[]): void {
  const cells = rows.map((row) => row.map((cell) => plain(cell).replace(/\s/g, " ")));
  const widths: number[] = [];
  for (const row of cells)
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  for (const row of cells) {
    const padded = row.flatMap((cell, column) => (widths[column] > 0 ? cell.padEnd(widths[column]) : []));
    print(`  ${padded.join("  ")}`.trimEnd());
  }
}
