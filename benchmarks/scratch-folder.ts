import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { atExit } from "./at-exit.ts";

/** A temporary folder that goes when the process exits. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "lotka-bench-"));
  atExit(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
