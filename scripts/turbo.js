// Runs turbo with its telemetry off, on any shell. After --quiet, its output appears only if it fails.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import process from "node:process";

const quiet = process.argv[2] === "--quiet";
const turbo = createRequire(import.meta.url).resolve("turbo/bin/turbo");
const { status, output } = spawnSync(process.execPath, [turbo, "run", ...process.argv.slice(quiet ? 3 : 2)], {
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1" },
  stdio: quiet ? "pipe" : "inherit",
  encoding: "utf8",
});
if (quiet && status !== 0) process.stderr.write(output.join(""));
process.exitCode = status ?? 1;
