import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { atExit } from "../at-exit.ts";
import type { Sample, Session } from "./solver.ts";

export interface LineProtocol<Problem> {
  readonly env?: NodeJS.ProcessEnv;
  encode(problem: Problem, seconds: number): string;
  decode(line: string): Sample;
}

/** Starts a program that reads a problem from each line of its input, and answers with a line. */
export function lineProcess<Problem>(
  [command, ...args]: readonly string[],
  { env, encode, decode }: LineProtocol<Problem>,
): Session<Problem> {
  const child = spawn(command, args, { env: { ...process.env, ...env } });
  const stop = (): void => void child.kill();
  const forget = atExit(stop);
  let complaint = "";
  child.stderr.setEncoding("utf8").on("data", (text: string) => (complaint += text));
  // A program that cannot start, or has ended, is reported by the next answer that it fails to give.
  for (const source of [child, child.stdin]) source.on("error", ({ message }) => (complaint ||= message));
  const closed = new Promise((resolve) => child.on("close", resolve)).then(forget);
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    async solve(problem, seconds) {
      child.stdin.write(`${encode(problem, seconds)}\n`);
      const { value, done } = await lines.next();
      if (!done) return decode(value);
      await closed;
      throw new Error(complaint.trim() || `${command} ended without an answer`);
    },
    // getrusage would not do: on Linux its peak starts from the memory of the parent.
    peakBytes() {
      const file = `/proc/${child.pid}/status`;
      const peak = existsSync(file) && /^VmHWM:\s*(\d+) kB/m.exec(readFileSync(file, "utf8"));
      return peak ? 1024 * Number(peak[1]) : undefined;
    },
    stop,
  };
}
