import type Iconv from "iconv-lite";
import { createRequire } from "node:module";

/** The converter of encodings, loaded on first use: most files are UTF-8, and a small run should not wait for it. */
export function codePages(): typeof Iconv {
  return createRequire(import.meta.url)("iconv-lite");
}
