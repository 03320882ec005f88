import type { BenchResult } from "@lotka/harness/timing/document";
import { FORMAT } from "@lotka/model";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { printWarnings } from "../terminal/print.ts";

export const BENCH_FILE = "bench.json";
export const HISTORY_FILE = "bench-history.jsonl";

const [text, number] = [z.string(), z.number()];

// Unknown fields are dropped, so a release may add some. One that it adds must be optional: the history is kept.
const document: z.ZodType<BenchResult> = z.object({
  format: z.literal(FORMAT),
  date: text,
  commit: text.optional(),
  machine: z.object({ cpu: text, cores: number, platform: text, node: text }),
  cases: z.array(
    z.object({
      name: text,
      model: text,
      solver: text,
      size: z.enum(["usual", "large"]).optional(),
      clock: z.enum(["cpu", "wall"]),
      seconds: number.optional(),
      interval: z.tuple([number, number]).optional(),
      samples: number.optional(),
      peakBytes: number.optional(),
      counts: z.record(text, number).optional(),
      growthExponent: number.optional(),
      unavailable: text.optional(),
    }),
  ),
  ratios: z.array(
    z.object({
      name: text,
      description: text,
      value: number.nullable(),
      atMost: number.optional(),
      atLeast: number.optional(),
      met: z.boolean().optional(),
      note: text.optional(),
    }),
  ),
  workPrecision: z.array(
    z.object({
      model: text,
      name: text,
      description: text,
      curves: z.array(
        z.object({
          solver: text,
          points: z.array(z.object({ seconds: number, error: number })),
          unavailable: text.optional(),
        }),
      ),
    }),
  ),
});

/** A damaged document costs a warning, not the report. */
function readDocuments(file: string, split: (content: string) => string[]): BenchResult[] {
  if (!existsSync(file)) return [];
  const parts = split(readFileSync(file, "utf8")).filter((part) => part.trim() !== "");
  const documents = parts.flatMap((part) => {
    try {
      return [document.parse(JSON.parse(part))];
    } catch {
      return [];
    }
  });
  if (documents.length < parts.length) {
    printWarnings([`${file} is damaged or of another format; the report leaves out what it cannot read.`]);
  }
  return documents;
}

/** The runs of the benchmarks in a folder, oldest first, and the latest of them, whether recorded or not. */
export function readBenchmarks(folder: string): { bench?: BenchResult; history: BenchResult[] } {
  const runs = [
    ...readDocuments(join(folder, HISTORY_FILE), (content) => content.split("\n")),
    ...readDocuments(join(folder, BENCH_FILE), (content) => [content]),
  ];
  const byDate = new Map(runs.map((run) => [run.date, run]));
  const history = [...byDate.values()].sort((a, b) => a.date.localeCompare(b.date));
  return { bench: history.at(-1), history };
}
