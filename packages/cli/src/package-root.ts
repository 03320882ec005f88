import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function findRoot(folder: string): string {
  const found = existsSync(join(folder, "package.json")) && existsSync(join(folder, "examples"));
  return found || dirname(folder) === folder ? folder : findRoot(dirname(folder));
}

/** The folder of the `lotka` package, whether this runs from the bundle or from the source. */
export const packageRoot: string = findRoot(dirname(fileURLToPath(import.meta.url)));

export function packageVersion(): string {
  return (JSON.parse(readFileSync(join(packageRoot, "package.json"), "utf8")) as { version: string }).version;
}
