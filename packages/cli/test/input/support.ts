import { InputError } from "@lotka/model";
import fc from "fast-check";
import iconv from "iconv-lite";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";

export const folder = mkdtempSync(join(tmpdir(), "lotka-input-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** Saves a file in the scratch folder, and gives its path. */
export function save(name, content) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

/** The faults of the InputError that `work` must throw. */
export async function faultsOf(work) {
  try {
    await work();
  } catch (error) {
    if (error instanceof InputError) return error.faults;
    throw error;
  }
  throw new Error("The input was accepted.");
}

/** Ways to save the same text. */
export const encodings = [
  ["UTF-8", (text) => text],
  ["UTF-8 with a byte-order mark", (text) => `\ufeff${text}`],
  ["UTF-16", (text) => iconv.encode(text, "utf-16le", { addBOM: true })],
  ["big-endian UTF-16", (text) => iconv.encode(text, "utf-16be", { addBOM: true })],
  ["UTF-16 without a mark", (text) => iconv.encode(text, "utf-16le")],
  ["Windows-1252", (text) => iconv.encode(text, "windows-1252")],
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["CR", (text) => text.replaceAll("\n", "\r")],
  ["no last line end", (text) => text.trimEnd()],
];

/** One of `samples` with up to four pieces cut out or put in, as bytes. */
export function mutated(samples, pieces) {
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom("", "\n", " ", ...pieces).map((text) => Buffer.from(text)), weight: 6 },
    fc.uint8Array({ maxLength: 2 }),
  );
  const edit = fc.tuple(fc.noBias(fc.nat()), fc.constantFrom(0, 0, 1, 1, 3, 20), piece);
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 4 }))
    .map(([sample, edits]) =>
      edits.reduce((bytes, [place, cut, added]) => {
        const start = place % (bytes.length + 1);
        return Buffer.concat([bytes.subarray(0, start), added, bytes.subarray(start + cut)]);
      }, Buffer.from(sample)),
    );
}

/** Feeds `read` each input; it may throw only an InputError. Gives the share that was accepted. */
export async function survive(inputs, numRuns, read) {
  let accepted = 0;
  const property = fc.asyncProperty(inputs, async (input) => {
    try {
      await read(input);
      accepted++;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  });
  await fc.assert(property, { seed: 1925, numRuns });
  return accepted / numRuns;
}
