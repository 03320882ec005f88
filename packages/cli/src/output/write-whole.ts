import {
  closeSync,
  existsSync,
  fsyncSync,
  linkSync,
  openSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";

/** Text, bytes, or text in pieces. */
export type Content = string | Uint8Array | Iterable<string>;

/** Writes beside `file` and then renames, so that a reader or a kill never meets half a file. */
export function writeWhole(
  file: string,
  content: Content,
  { replace = true }: { replace?: boolean } = {},
): void {
  const draft = join(dirname(file), `.${basename(file)}.${crypto.randomUUID()}.part`);
  const descriptor = openSync(draft, "wx");
  try {
    try {
      const pieces = typeof content === "string" || content instanceof Uint8Array ? [content] : content;
      for (const piece of pieces) writeFileSync(descriptor, piece);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    if (replace) renameSync(draft, file);
    else linkIfAbsent(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

function linkIfAbsent(draft: string, file: string): void {
  try {
    linkSync(draft, file);
  } catch {
    // Either another process came first, or this file system has no hard links.
    if (!existsSync(file)) renameSync(draft, file);
  }
}
