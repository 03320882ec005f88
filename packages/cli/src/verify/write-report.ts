import type { VerifyResult } from "@lotka/harness";
import type { OutFolder } from "../output/out-folder.ts";
import { readBenchmarks } from "./read-benchmarks.ts";

/** Writes the report, with the benchmarks if the folder has their results. */
export async function writeReport(folder: OutFolder, verification: VerifyResult): Promise<void> {
  folder.write("verify.json", `${JSON.stringify(verification)}\n`);
  const { junitXml } = await import("@lotka/report/junit");
  folder.write("junit.xml", junitXml(verification));

  const { bench, history } = readBenchmarks(folder.path);
  const { verificationPages } = await import("@lotka/report");
  for (const [name, page] of Object.entries(verificationPages({ verification, bench, history }))) {
    folder.write(name, page);
  }
}
