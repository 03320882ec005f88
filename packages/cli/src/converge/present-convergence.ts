import type { ConvergenceResult, Level, QuantityOrder } from "@lotka/harness";
import { gateFailures } from "@lotka/harness/order/gate";
import { describeCounts } from "@lotka/harness/resolution/counts";
import { brief } from "@lotka/model";
import { toCsv } from "@lotka/report/csv";
import type { OutFolder } from "../output/out-folder.ts";
import { print, printJson, printTable, printWarnings, tell, toJson } from "../terminal/print.ts";

const labelOf = ({ h, resolution }: Level): string =>
  resolution ? describeCounts(resolution) : `h ${brief(h)}`;
const shown = (value: number | null | undefined, digits: number): string =>
  typeof value === "number" ? brief(value, digits) : "-";

function printStudy({ title, model, scheme, axes, levels, quantities }: ConvergenceResult): void {
  const entries = Object.entries(quantities);
  if (title) print(title, "bold");
  if (model) print(`${model}, scheme ${scheme}, refining ${axes?.join(", ")}`, "dim");
  // A scenario has too many quantities to list at every level.
  const listed = entries.filter(([, { kind }], index) => kind === "error" || index < 3).map(([name]) => name);
  printTable([
    ["level", ...listed],
    ...levels.map((level) => [labelOf(level), ...listed.map((name) => shown(level.values[name], 10))]),
  ]);
  print();
  const columns: [string, (quantity: QuantityOrder) => string | undefined][] = [
    ["verdict", ({ verdict }) => verdict],
    ["order", ({ order }) => order?.toFixed(3)],
    ["expected", ({ expected }) => expected?.toString()],
    [
      "extrapolated",
      ({ extrapolated }) => (extrapolated === undefined ? undefined : brief(extrapolated, 10)),
    ],
    ["GCI", ({ gci }) => (gci === undefined ? undefined : `${brief(100 * gci, 3)} %`)],
  ];
  const used = columns.filter(([, cell]) => entries.some(([, quantity]) => cell(quantity) !== undefined));
  printTable([
    ["quantity", ...used.map(([heading]) => heading)],
    ...entries.map(([name, quantity]) => [name, ...used.map(([, cell]) => cell(quantity) ?? "-")]),
  ]);
  for (const note of new Set(entries.flatMap(([, quantity]) => quantity.note ?? []))) {
    const names = entries.filter(([, quantity]) => quantity.note === note).map(([name]) => name);
    print(`${names.join(", ")}: ${note}`, "dim");
  }
}

async function writeStudy(folder: OutFolder, study: ConvergenceResult): Promise<void> {
  const { levels, quantities } = study;
  const names = Object.keys(quantities);
  folder.write("result.json", toJson(study));
  const rows = levels.map(({ h, values }) => [h, ...names.map((name) => values[name])]);
  folder.write("levels.csv", toCsv(["h", ...names], rows));
  const { convergencePage } = await import("@lotka/report");
  folder.write("index.html", convergencePage(study));
}

/** Prints and saves a study, and gives the exit code. */
export async function presentConvergence(
  study: ConvergenceResult,
  { json, folder }: { json?: boolean; folder?: OutFolder },
): Promise<number> {
  const { levels, quantities, expected, passed } = study;
  printWarnings(study.warnings);
  if (json) printJson(study);
  else printStudy(study);
  if (folder) await writeStudy(folder, study);

  const failed = levels.filter(({ failure }) => failure);
  for (const level of failed)
    tell(`error: ${study.model ? `${labelOf(level)}: ` : ""}${level.failure}`, "red");
  if (expected !== undefined && !passed && failed.length === 0) {
    tell(`Order ${expected} is not reached: ${gateFailures(quantities, expected).join("; ")}.`, "red");
  }
  if (passed && !json) print(`Order ${expected} is reached.`, "green");
  return failed.length > 0 || passed === false ? 1 : 0;
}
