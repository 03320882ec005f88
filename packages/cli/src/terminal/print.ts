import { styleText } from "node:util";
import { jsonChunks } from "../output/chunks.ts";
import { plain } from "./plain.ts";

type Style = "red" | "green" | "yellow" | "bold" | "dim";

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

export function toJson(document: object): string {
  return [...jsonChunks(document)].join("");
}

export function printJson(document: object): void {
  for (const chunk of jsonChunks(document)) process.stdout.write(chunk);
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
