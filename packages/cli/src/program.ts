import { Command, InvalidArgumentError, Option } from "commander";
import { packageVersion } from "./package-root.ts";
import { parseNumber } from "./parse-number.ts";
import { plain } from "./terminal/plain.ts";

function number(text: string): number {
  const value = parseNumber(text);
  if (value === undefined) throw new InvalidArgumentError("It must be a number, such as 2, 0.5 or 1e-6.");
  return value;
}

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];
const names = (text: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...text.split(",").map((name) => name.trim()),
];
const numbers = (text: string): number[] => text.split(",").map(number);

const set = (): Option =>
  new Option("--set <KEY=VALUE>", "replace a dotted key by a YAML value (repeatable)").argParser(repeated);
const threads = (text: string): Option => new Option("--threads <N>", text).argParser(number);
const expect = (): Option =>
  new Option("--expect <ORDER>", "exit with 1 unless this order is reached").argParser(number);

/** The command line. Each command's code is loaded only when it runs; `finish` is given its exit code. */
export function program(finish: (code: number) => void): Command {
  const lotka = new Command("lotka")
    .description("Solve structured-population models, with an error bar on every answer.")
    .version(packageVersion())
    .configureOutput({ outputError: (text, write) => write(plain(text)) })
    .exitOverride();

  lotka
    .command("run")
    .description("solve a scenario in time")
    .argument("<FILE>", "a scenario, in YAML or JSON")
    .addOption(set())
    .option("--tolerance <REL>", "refine until every error bar is within this relative tolerance", number)
    .option("--max-seconds <S>", "when --tolerance gives up (default: 600)", number)
    .option("--no-estimate", "skip the error bars")
    .addOption(threads("threads for large maps (default: all cores)"))
    .action(async (file, flags) => finish(await (await import("./commands/run.ts")).runCommand(file, flags)));

  lotka
    .command("analyze")
    .description("find steady states, thresholds and eigenvalues")
    .argument("<FILE>", "a scenario, in YAML or JSON")
    .addOption(set())
    .action(async (file, flags) =>
      finish(await (await import("./commands/analyze.ts")).analyzeCommand(file, flags)),
    );

  lotka
    .command("converge")
    .description("measure the order of a scenario, or of any solver")
    .argument("[FILE]", "a scenario; leave it out with --command")
    .addOption(set())
    .option("--refine <AXIS,...>", "the axes to refine (default: all together)", names)
    .option("--levels <N>", "how many resolutions to run", number)
    .option("--command <COMMAND>", "a shell command; {n} becomes each size, and its last line is the result")
    .option("--sizes <N,...>", "the sizes for --command", numbers)
    .addOption(expect())
    .option("--timeout <S>", "the seconds that each size of --command may take", number)
    .action(async (file, flags) =>
      finish(await (await import("./commands/converge.ts")).convergeCommand(file, flags)),
    );

  lotka
    .command("order")
    .description("measure the order in a table of results")
    .argument("<TABLE>", "a column h or cells, and one column a quantity")
    .addOption(expect())
    .option("--dimension <D>", "for a column of cells, h = cells^(-1/D) (default: 1)", number)
    .action(async (table, flags) =>
      finish(await (await import("./commands/order.ts")).orderCommand(table, flags)),
    );

  lotka
    .command("sweep")
    .description("analyze or run a scenario over ranges of its keys, and find its thresholds")
    .argument("<FILE>", "a scenario, in YAML or JSON")
    .requiredOption(
      "--vary <KEY=FROM:TO[:COUNT[:log]]>",
      "a key and its values; COUNT is 41 by default (repeatable)",
      repeated,
    )
    .addOption(set())
    .option("--run", "run each point in time instead of analyzing it")
    .option("--no-estimate", "skip the error bars of --run")
    .addOption(threads("points to work on at once (default: all cores)"))
    .option("--shard <I/N>", "do share I of N, counted from 1, into the folder of --out")
    .action(async (file, flags) =>
      finish(await (await import("./commands/sweep.ts")).sweepCommand(file, flags)),
    );

  lotka
    .command("verify")
    .description("run the convergence studies, properties and claims")
    .argument("[MODEL...]", "the models to verify (default: all)")
    .option("--seed <N>", "the seed of the random cases", number)
    .option("--only <NAME,...>", "run only the checks of these names", names)
    .addOption(threads("checks to work on at once (default: all cores)"))
    .action(async (models, flags) =>
      finish(await (await import("./commands/verify.ts")).verifyCommand(models, flags)),
    );

  for (const command of lotka.commands) {
    command.option("--out <DIR>", "write the results and their page into this folder");
  }

  lotka
    .command("examples")
    .description("list the example scenarios, print one, or copy them")
    .argument("[MODEL/NAME]", "one example, or a model for all of its examples")
    .option("--out <DIR>", "copy into this folder, with the tables that they read")
    .action(async (name, flags) =>
      finish((await import("./commands/examples.ts")).examplesCommand(name, flags)),
    );

  for (const command of lotka.commands) command.option("--json", "print one JSON document");
  return lotka;
}
