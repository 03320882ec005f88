import { packageRoot } from "@lotka/cli/package-root";
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import type { Solver } from "./solver.ts";

/** Node from its start to its exit, in the checkout. The problem is its arguments, and `pin` a command before it. */
export function wholeProcess(name: string, pin: readonly string[] = []): Solver<readonly string[]> {
  return {
    name,
    clock: "wall",
    start: () => ({
      async solve(args) {
        const [program, ...rest] = [...pin, process.execPath, ...args];
        const start = performance.now();
        await promisify(execFile)(program, rest, { cwd: packageRoot });
        return { seconds: (performance.now() - start) / 1000, result: { summary: {} } };
      },
    }),
  };
}
