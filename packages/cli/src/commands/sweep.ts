import type { SweepResult } from "@lotka/harness/sweep/document";
import { brief, describeValue, InputError, type Model } from "@lotka/model";
import { formatEstimate } from "@lotka/report/format-estimate";
import { parseSet } from "../input/parse-set.ts";
import { loadModel } from "../models.ts";
import { sweep, type SweepOptions } from "../sweep/sweep.ts";
import { print, printJson, printTable, printWarnings } from "../terminal/print.ts";
import { withProgress } from "../terminal/with-progress.ts";
import type { SweepFlags } from "./flags.ts";

const MOST_ROWS = 41;
const MOST_COLUMNS = 4;

function parseShard(text: string): SweepOptions["shard"] {
  const match = /^(\d+)\/(\d+)$/.exec(text.trim());
  if (!match) throw new InputError(`--shard takes I/N, such as 2/8, not ${describeValue(text)}`);
  return { index: Number(match[1]), count: Number(match[2]) };
}

function printPoints(model: Model, { axes, points, watch }: SweepResult): void {
  const outputs = (watch ? model.analysisOutputs : model.outputs).map(({ name }) => name);
  const names = [...new Set([watch?.output, watch?.frequency, ...outputs])]
    .flatMap((name) =>
      name !== undefined && points.some(({ summary }) => summary?.[name] !== undefined) ? name : [],
    )
    .slice(0, MOST_COLUMNS);
  const stride = Math.ceil(points.length / MOST_ROWS);
  const rows = points
    .filter((_, index) => index % stride === 0)
    .map(({ set, summary, errors }) => {
      const cell = (name: string): string => {
        if (summary?.[name] === undefined) return "-";
        const { value, bar } = formatEstimate(summary[name], errors?.[name]);
        return bar ? `${value} ± ${bar}` : value;
      };
      return [...axes.map(({ key }) => brief(set[key])), ...(summary ? names.map(cell) : ["failed"])];
    });
  printTable([[...axes.map(({ key }) => key), ...names], ...rows]);
  if (stride > 1)
    print(`One in ${stride} of the ${points.length} points is shown; --json and --out give all.`, "dim");
}

function printFindings({ axes, watch, crossings, boundaries }: SweepResult): void {
  if (!watch || axes.length > 1) return;
  print();
  for (const { key, value, kind, frequency, direction } of crossings) {
    const passage = `${watch.output} ${direction === "rising" ? "rises" : "falls"} through ${watch.threshold}`;
    const what = kind === "hopf" ? `Hopf point, frequency ${brief(frequency, 7)}` : "threshold";
    print(`${key} = ${brief(value, 8)}: ${what} (${passage})`, "bold");
  }
  for (const { key, value, description } of boundaries) print(`${key} = ${brief(value, 8)}: ${description}`);
  if (crossings.length === 0) print(`No crossing of ${watch.output} through ${watch.threshold} was found.`);
}

export async function sweepCommand(
  file: string,
  { set, json, shard, ...flags }: SweepFlags,
): Promise<number> {
  const options = {
    ...flags,
    set: parseSet(set),
    shard: shard === undefined ? undefined : parseShard(shard),
  };
  const result = await withProgress((onProgress) => sweep(file, { ...options, onProgress }));
  printWarnings(result.warnings);
  if (json) printJson(result);
  else if (result.shard)
    print(
      `Share ${shard} is done: ${result.points.length} points. The same command without --shard gathers all shares.`,
    );
  else {
    const model = await loadModel(result.model);
    print(String(result.scenario.title ?? model.title), "bold");
    printPoints(model, result);
    printFindings(result);
  }
  return result.points.length > 0 && result.points.every(({ error }) => error !== undefined) ? 1 : 0;
}
