import { modelNames } from "@lotka/cli/models";
import { OutFolder } from "@lotka/cli/output/out-folder";
import { print, tell } from "@lotka/cli/terminal/print";
import { loadSubject } from "@lotka/cli/verify/load-subject";
import { BENCH_FILE, HISTORY_FILE, readBenchmarks } from "@lotka/cli/verify/read-benchmarks";
import type { Subject } from "@lotka/harness/verify/subject";
import { InputError } from "@lotka/model";
import { Command, Option } from "commander";
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { exitOnSignals } from "./at-exit.ts";
import { choose } from "./choose.ts";
import { against } from "./gate/against.ts";
import { gateCases } from "./gate/gate.ts";
import { measure } from "./measure.ts";
import { printBench, printComparison } from "./print-results.ts";
import { allSuites } from "./suites/index.ts";

interface Flags {
  readonly against?: string;
  readonly record?: boolean;
  readonly list?: boolean;
  readonly out: string;
}

/** Timings have few true digits, and the history keeps them for ever. Counts keep all theirs. */
const rounded = (_: string, value: unknown): unknown =>
  typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(5)) : value;

function list(names: readonly string[]): boolean {
  print(names.join("\n"));
  return true;
}

async function benchCommand(subjects: readonly Subject[], filters: string[], flags: Flags): Promise<boolean> {
  if (flags.record && filters.length > 0)
    throw new InputError("--record takes no filter: the history holds whole runs");
  const suites = allSuites(subjects);
  const chosen = choose(
    suites.flatMap(({ names }) => names),
    filters,
  );
  if (flags.list) return list(chosen);
  const folder = new OutFolder(flags.out);
  const { bench, faults } = await measure(suites, chosen);
  folder.write(BENCH_FILE, `${JSON.stringify(bench, rounded, 2)}\n`);
  if (flags.record && faults.length === 0)
    appendFileSync(join(folder.path, HISTORY_FILE), `${JSON.stringify(bench, rounded)}\n`);
  const { benchmarkPage } = await import("@lotka/report");
  const page = folder.write("benchmarks.html", benchmarkPage({ ...readBenchmarks(folder.path), bench }));
  printBench(bench);
  print(`\nThe report is ${join(folder.path, page)}`);
  for (const fault of faults) tell(`error: ${fault}`, "red");
  if (flags.record && faults.length > 0) tell("A run with errors is not recorded.", "red");
  return faults.length === 0;
}

async function gateCommand(
  ref: string,
  subjects: readonly Subject[],
  filters: string[],
  flags: Flags,
): Promise<boolean> {
  if (flags.list) return list(choose(Object.keys(gateCases(subjects)), filters));
  const folder = new OutFolder(flags.out);
  const comparison = await against(ref, subjects, filters);
  folder.write("comparison.json", `${JSON.stringify(comparison, rounded, 2)}\n`);
  const { comparisonPage } = await import("@lotka/report");
  const page = folder.write("comparison.html", comparisonPage(comparison));
  printComparison(comparison);
  print(`The report is ${join(folder.path, page)}`);
  return comparison.passed;
}

const command = new Command("pnpm bench")
  .description("Times the solvers, against C, NumPy and SciPy or against another commit.")
  .argument("[filter...]", "only the cases and ratios whose names contain one of these")
  .option("--against <ref>", "fail if a case is slower than at this commit")
  .addOption(new Option("--record", "append the run to the history").conflicts("against"))
  .option("--list", "print the names, and time nothing")
  .option("--out <dir>", "the folder of the results and the history", "reports")
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .parse();

exitOnSignals();
try {
  const flags = command.opts<Flags>();
  const subjects = await Promise.all(modelNames.map(loadSubject));
  const passed = await (flags.against === undefined
    ? benchCommand(subjects, command.args, flags)
    : gateCommand(flags.against, subjects, command.args, flags));
  process.exitCode = passed ? 0 : 1;
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  tell(`error: ${error.message}`, "red");
  process.exitCode = 2;
}
