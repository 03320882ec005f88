import type { Solution } from "@lotka/harness/converge/converge-solver";
import { describeValue, isMapping, SolverError } from "@lotka/model";
import { runShell } from "./run-shell.ts";

const STDERR_LINES = 20;
const STDERR_CHARACTERS = 4000;
/** Fortran writes its exponents with D. */
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)([ed][+-]?\d+)?$/i;
/** Python's json module writes these, which JSON does not allow. */
const NOT_FINITE = /(?<=:\s*)[+-]?(nan|inf|infinity)(?=\s*[,}])/gi;

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(NOT_FINITE, "null"));
  } catch {
    return undefined;
  }
}

/** The numbers on a command's last line, or why there are none. */
function readSolution(stdout: string): Solution | string {
  const line =
    stdout
      .trim()
      .split(/[\r\n]/)
      .at(-1)
      ?.trim() ?? "";
  if (line === "") return "printed no number: its output is empty";
  const parsed = NUMBER.test(line) ? { value: Number(line.replace(/d/i, "e")) } : parseJson(line);
  if (!isMapping(parsed) || Object.keys(parsed).length === 0) {
    return `printed no number: its last line is ${describeValue(line)}, not a finite number or a JSON object of numbers`;
  }
  const broken = Object.keys(parsed).find((name) => !Number.isFinite(parsed[name]));
  if (broken === undefined) return parsed as Solution;
  return `printed no finite number for ${describeValue(broken)}: its last line is ${describeValue(line)}`;
}

/** Runs the user's command at one size. A SolverError names the size and quotes the command's stderr. */
export async function solveByCommand(
  command: string,
  size: number,
  options: Parameters<typeof runShell>[1],
): Promise<Solution> {
  const { failure, stdout, stderr } = await runShell(command.replaceAll("{n}", String(size)), options);
  const solution = failure ?? readSolution(stdout);
  if (typeof solution !== "string") return solution;
  const tail = stderr.trimEnd().slice(-STDERR_CHARACTERS).split(/\r?\n/).slice(-STDERR_LINES).join("\n");
  const quoted = tail === "" ? "Its stderr is empty." : `Its stderr ends:\n${tail.replace(/^/gm, "  ")}`;
  throw new SolverError(`At size ${size} the command ${solution}. ${quoted}`);
}
