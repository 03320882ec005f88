#!/usr/bin/env node
import { describeFault, InputError, SolverError } from "@lotka/model";
import { CommanderError } from "commander";
import { program } from "./program.ts";
import { printWarnings, tell } from "./terminal/print.ts";

/** Tells the user what went wrong, and gives the exit code. */
function explain(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (error instanceof InputError) {
    for (const fault of error.faults) tell(`error: ${describeFault(fault)}`, "red");
    return 2;
  }
  if (error instanceof SolverError) {
    printWarnings(error.warnings);
    tell(`error: ${error.message}`, "red");
    return 1;
  }
  const detail =
    error instanceof Error ? (process.env.LOTKA_DEBUG ? error.stack : error.message) : String(error);
  tell(
    `error: ${detail}\nThis is a fault in lotka, not in your input. LOTKA_DEBUG=1 shows where it arose.`,
    "red",
  );
  return 1;
}

process.on("uncaughtException", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may close the pipe early: the work and its files still finish.
  if (error.code !== "EPIPE") process.exit(explain(error));
});

try {
  await program((code) => (process.exitCode = code)).parseAsync();
} catch (error) {
  process.exitCode = explain(error);
}
