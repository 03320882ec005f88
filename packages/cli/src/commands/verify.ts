import { join } from "node:path";
import { OutFolder } from "../output/out-folder.ts";
import { print, printJson } from "../terminal/print.ts";
import { withProgress } from "../terminal/with-progress.ts";
import { printVerification, tellFailure } from "../verify/print-verification.ts";
import { verify } from "../verify/verify.ts";
import { writeReport } from "../verify/write-report.ts";
import type { VerifyFlags } from "./flags.ts";

export async function verifyCommand(
  models: string[],
  { out, json, ...options }: VerifyFlags,
): Promise<number> {
  const folder = out === undefined ? undefined : new OutFolder(out);
  const result = await withProgress((onProgress) =>
    verify({ ...options, models, onProgress, onCheck: tellFailure }),
  );
  // The figures' numbers run to megabytes, and stay in verify.json.
  if (json)
    printJson({ ...result, models: result.models.map((model) => ({ ...model, figures: undefined })) });
  else printVerification(result);
  if (folder) {
    await writeReport(folder, result);
    if (!json) print(`The report is ${join(folder.path, "index.html")}`);
  }
  return result.failed > 0 ? 1 : 0;
}
