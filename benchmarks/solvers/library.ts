import { packageRoot } from "@lotka/cli/package-root";
import type { ScenarioData } from "@lotka/model";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { deserialize } from "node:v8";
import { lineProcess } from "./line-process.ts";
import type { Sample, Solver } from "./solver.ts";

export interface LibraryOptions {
  readonly name: string;
  /** The checkout whose bundle is timed. Default: this one. */
  readonly root?: string;
  /** Default: 1. */
  readonly threads?: number;
  /** Default: CPU time, which other work on the machine disturbs far less. */
  readonly clock?: Solver["clock"];
  /** Whether more than the summary comes back. Sending densities adds to the peak memory. Default: false. */
  readonly wholeResult?: boolean;
  /** A command that starts Node. Default: none. */
  readonly launcher?: readonly string[];
}

const SCRIPT = fileURLToPath(new URL("library-process.js", import.meta.url));
/** V8's helper threads would charge their CPU time to whichever run they happen to overlap. */
const IN_ONE_THREAD = ["--no-concurrent-recompilation", "--single-threaded-gc"];

/** The library's `run` without error bars, from the checking of the scenario to the result, in its own process. */
export function library(options: LibraryOptions): Solver<ScenarioData> {
  const { name, root = packageRoot, threads = 1, clock = "cpu", launcher = [], wholeResult } = options;
  return {
    name,
    clock,
    start: () =>
      lineProcess(
        [
          ...launcher,
          process.execPath,
          ...(clock === "cpu" ? IN_ONE_THREAD : []),
          SCRIPT,
          join(root, "dist/index.js"),
          clock,
        ],
        {
          // The densities of a single run serve to judge its error and its memory. Repeated runs are only timed.
          encode: (scenario, seconds) =>
            JSON.stringify({ scenario, threads, fields: seconds === 0, seconds, wholeResult }),
          decode: (line) => deserialize(Buffer.from(line, "base64")) as Sample,
        },
      ),
  };
}
