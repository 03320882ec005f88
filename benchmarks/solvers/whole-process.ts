import { packageRoot } from "@lotka/cli/package-root";
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import type { Solver } from "./solver.ts";

/** Node from its start to its exit, in the checkout. The problem is its arguments. */
export function wholeProcess(name: string): Solver<readonly string[]> {
  return {
    name,
    clock: "wall",
    start: () => ({
      async solve(args) {
        const start = performance.now();
        await promisify(execFile)(process.execPath, args, { cwd: packageRoot });
        return { seconds: (performance.now() - start) / 1000, result: { summary: {} } };
      },
    }),
  };
}
