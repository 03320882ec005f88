import type { VerifyResult } from "@lotka/harness";
import type { OutFolder } from "../output/out-folder.ts";

export async function writeReport(folder: OutFolder, verification: VerifyResult): Promise<void> {
  folder.write("verify.json", `${JSON.stringify(verification)}\n`);
}
