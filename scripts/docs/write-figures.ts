// Writes the latest run of the benchmarks into docs/performance.md.
import { readBenchmarks } from "@lotka/cli/verify/read-benchmarks";
import { describeMachine } from "@lotka/report/benchmark/describe-machine";
import { outcomeOf, targetOf } from "@lotka/report/benchmark/describe-ratio";
import { number } from "@lotka/report/page/numbers";
import { readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import { table } from "./table.ts";

const PAGE = "docs/performance.md";

const { bench } = readBenchmarks(process.argv[2] ?? "reports");
if (!bench) throw new Error("There are no figures yet: run pnpm bench first.");
const rows = bench.ratios.map((ratio) => [
  `\`${ratio.name}\``,
  number(ratio.value, 3),
  targetOf(ratio),
  outcomeOf(ratio) ?? "",
  [ratio.description, ratio.note].join(" ").trim(),
]);
const figures = [
  "<!-- figures -->",
  `Measured by \`pnpm bench\` on ${describeMachine(bench.machine)}.`,
  table(["Ratio", "Value", "Target", "Outcome", "Meaning"], rows),
  "<!-- /figures -->",
].join("\n\n");
const text = readFileSync(PAGE, "utf8").replace(/<!-- figures -->.*<!-- \/figures -->/s, () => figures);
writeFileSync(PAGE, await format(text, { parser: "markdown", embeddedLanguageFormatting: "off" }));
