import type { VerifyResult } from "@lotka/harness";
import type { BenchResult, HistoryEntry } from "@lotka/harness/timing/document";
import { FORMAT, isMapping } from "@lotka/model";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { OutFolder } from "../output/out-folder.ts";
import { printWarnings } from "../terminal/print.ts";

/** The documents that the benchmarks left in a file. A damaged one costs a warning, not the report. */
function readDocuments<T>(file: string, split: (text: string) => string[], part: keyof T & string): T[] {
  if (!existsSync(file)) return [];
  const texts = split(readFileSync(file, "utf8")).filter((text) => text.trim() !== "");
  const documents = texts.flatMap((text) => {
    try {
      const document: unknown = JSON.parse(text);
      return isMapping(document) && document.format === FORMAT && part in document ? [document as T] : [];
    } catch {
      return [];
    }
  });
  if (documents.length < texts.length) {
    printWarnings([`${file} is damaged or of another format; the report leaves out what it cannot read.`]);
  }
  return documents;
}

/** Writes the report, with the benchmarks if the folder has their results. */
export async function writeReport(folder: OutFolder, verification: VerifyResult): Promise<void> {
  folder.write("verify.json", `${JSON.stringify(verification)}\n`);
  const { junitXml } = await import("@lotka/report/junit");
  folder.write("junit.xml", junitXml(verification));

  const [bench] = readDocuments<BenchResult>(join(folder.path, "bench.json"), (text) => [text], "cases");
  const lines = (text: string): string[] => text.split("\n");
  const history = readDocuments<HistoryEntry>(join(folder.path, "bench-history.jsonl"), lines, "seconds");
  const { verificationPages } = await import("@lotka/report");
  for (const [name, page] of Object.entries(verificationPages({ verification, bench, history }))) {
    folder.write(name, page);
  }
}
