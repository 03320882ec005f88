import { nearestName } from "@lotka/formula";
import { describeValue, InputError } from "@lotka/model";
import { codePages } from "./code-pages.ts";
import { isUtf8 } from "node:buffer";
import { closeSync, fstatSync, openSync, readdirSync, readSync } from "node:fs";
import { basename, dirname } from "node:path";

export interface TextFile {
  /** Without a byte-order mark, and with every line end as "\n". */
  readonly text: string;
  /** The file is not valid Unicode, so some letters outside ASCII were read as Windows-1252. */
  readonly codePage: boolean;
}

export interface SizeLimit {
  readonly megabytes: number;
  /** What the limit is for, such as "a table". */
  readonly of: string;
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "this is a folder, not a file",
  EACCES: "permission to read it is denied",
};

const MARKS = [
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
] as const;

const SIGNATURES = [
  ["504b0304", "a workbook or a zip archive"],
  ["d0cf11e0", "an Excel or Word file"],
  ["1f8b", "a gzip archive"],
  ["255044462d", "a PDF file"],
  ["7b5c727466", "rich text"],
] as const;

/** Reads a text file in UTF-8, UTF-16, UTF-32 or a Windows code page. */
export function readText(file: string, limit: SizeLimit): TextFile {
  const bytes = readBytes(file, limit);
  const start = bytes.toString("hex", 0, 5);
  const wide = MARKS.find(([mark]) => start.startsWith(mark))?.[1] ?? unmarkedUtf16(bytes);
  const body = start.startsWith("efbbbf") ? bytes.subarray(3) : bytes;
  const { text, codePage } = wide
    ? { text: codePages().decode(body, wide), codePage: false }
    : decodeNarrow(body);
  const kind = SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
  if (kind || text.includes("\0")) {
    throw new InputError({ file, message: `this is ${kind ?? "binary data"}; save it as plain text` });
  }
  // DOS programs end a file with Ctrl-Z, and joined files keep their marks.
  const whole = text.endsWith("\x1a") ? text.slice(0, -1) : text;
  return { text: whole.replace(/\r\r?\n|[\r\u0085\u2028\u2029]/g, "\n").replaceAll("\ufeff", ""), codePage };
}

function decodeNarrow(bytes: Buffer): TextFile {
  if (isUtf8(bytes)) return { text: bytes.toString(), codePage: false };
  const letters = bytes.toString("utf8", 0, 1e6).replace(/\p{ASCII}+/gu, "");
  if (2 * letters.replaceAll("\ufffd", "").length <= letters.length) {
    return { text: codePages().decode(bytes, "windows-1252"), codePage: true };
  }
  // Mostly UTF-8, with a few letters added by an older editor.
  const text = bytes.toString("latin1").replace(/[\x80-\xff]+/g, (run) => {
    const piece = Buffer.from(run, "latin1");
    return isUtf8(piece) ? piece.toString() : codePages().decode(piece, "windows-1252");
  });
  return { text, codePage: true };
}

/** ASCII in UTF-16 has a zero in every other byte. */
function unmarkedUtf16(bytes: Buffer): "utf-16le" | "utf-16be" | undefined {
  const head = bytes.subarray(0, 4096);
  const [even, odd] = [0, 1].map((side) => head.filter((byte, i) => byte === 0 && i % 2 === side).length);
  if (Math.abs(even - odd) <= head.length / 8) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** A hint for a name that is misspelt, or in the wrong letter case. */
function nearestFile(file: string): string {
  try {
    const near = nearestName(basename(file), readdirSync(dirname(file)));
    return near && near !== basename(file) ? `; did you mean ${describeValue(near)}?` : "";
  } catch {
    return "";
  }
}

function readBytes(file: string, { megabytes, of }: SizeLimit): Buffer {
  const most = megabytes * 1e6;
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, "r");
    const { size } = fstatSync(descriptor);
    // A pipe reports no size, so the limit is also held while reading.
    const chunks: Buffer[] = [];
    for (let total = 0; Math.max(size, total) <= most;) {
      const chunk = Buffer.allocUnsafe(Math.max(size - total, 1 << 16));
      const count = readSync(descriptor, chunk);
      if (count === 0) return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
      chunks.push(count < chunk.length ? Buffer.from(chunk.subarray(0, count)) : chunk);
      total += count;
    }
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    throw new InputError({
      file,
      message:
        (CAUSES[code] ?? `the file cannot be read (${code})`) + (code === "ENOENT" ? nearestFile(file) : ""),
    });
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  throw new InputError({ file, message: `the file is larger than the limit of ${megabytes} MB for ${of}` });
}
