// Plants each fault of test/faults/MODEL.ts in a temporary copy of the source, and shows that `verify` fails.
import { execFileSync, spawn } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { checkModelName, modelNames } from "../packages/cli/src/models.ts";
import { packageRoot } from "../packages/cli/src/package-root.ts";
import type { PlantedFault } from "../test/faults/fault.ts";
import { plant } from "../test/faults/plant.ts";

const HANG_MS = 900_000;
const FAILED = /^FAILED \S+ (\S+ \S+)\n +(.*)\n/gm;
/** A patch that merely breaks the program shows nothing about the checks. */
const CRASH = /\b(Reference|Syntax|Type)Error\b|worker thread stopped/;

interface Verdict {
  readonly outcome: "caught" | "SURVIVED" | "CRASHED" | "HUNG";
  readonly detail: string;
}

/** Runs `verify` in the copy, until the first check fails on a measurement. */
function verify(copy: string, model: string): Promise<Verdict> {
  const args = ["--import", "tsx", "packages/cli/src/bin.ts", "verify", model];
  const child = spawn(process.execPath, args, {
    cwd: copy,
    stdio: ["ignore", "ignore", "pipe"],
    timeout: HANG_MS,
  });
  const stop = (): void => void child.kill();
  process.on("exit", stop);
  let stderr = "";
  let caught: RegExpExecArray | undefined;
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    stderr += text;
    caught ??= [...stderr.matchAll(FAILED)].find(([, , cause]) => !CRASH.test(cause));
    if (caught) stop();
  });
  return new Promise((resolve) => {
    child.on("close", (code) => {
      process.off("exit", stop);
      if (caught) resolve({ outcome: "caught", detail: `${caught[1]}: ${caught[2]}` });
      else if (code === 0) resolve({ outcome: "SURVIVED", detail: "every check passes" });
      else resolve({ outcome: child.killed ? "HUNG" : "CRASHED", detail: stderr.slice(0, 500) });
    });
  });
}

function copySource(): string {
  const copy = mkdtempSync(join(tmpdir(), "lotka-faults-"));
  process.on("exit", () => rmSync(copy, { recursive: true, force: true }));
  process.on("SIGINT", () => process.exit(130));
  process.on("SIGTERM", () => process.exit(143));
  // Without the packages' own node_modules, tsconfig's paths keep every import inside the copy.
  const filter = (path: string): boolean => !["node_modules", ".turbo"].includes(basename(path));
  for (const name of ["packages", "examples", "package.json", "tsconfig.json"]) {
    cpSync(join(packageRoot, name), join(copy, name), { recursive: true, filter });
  }
  symlinkSync(join(packageRoot, "node_modules"), join(copy, "node_modules"), "junction");
  return copy;
}

/** Writes a source file of the copy. One outside src/ is a kernel, which its package compiles. */
function write(copy: string, file: string, text: string): void {
  writeFileSync(join(copy, file), text);
  const [, name, folder] = file.split("/");
  if (folder !== "src")
    execFileSync("npm", ["run", "build"], { cwd: join(copy, "packages", name), stdio: "pipe" });
}

async function tryFault(copy: string, model: string, fault: PlantedFault): Promise<Verdict> {
  const source = readFileSync(join(copy, fault.file), "utf8");
  try {
    write(copy, fault.file, plant(source, fault));
    return await verify(copy, model);
  } catch (error) {
    return { outcome: "CRASHED", detail: String(error) };
  } finally {
    write(copy, fault.file, source);
  }
}

const { values, positionals } = parseArgs({ allowPositionals: true, options: { only: { type: "string" } } });
const models = positionals.length > 0 ? positionals.map((name) => checkModelName(name)) : modelNames;
const copy = copySource();
let [planted, caught] = [0, 0];
for (const model of models) {
  const { faults } = (await import(`../test/faults/${model}.ts`)) as { faults: PlantedFault[] };
  const chosen = faults.filter(({ name }) => name.includes(values.only ?? ""));
  if (chosen.length === 0) continue;
  planted += chosen.length;
  const unpatched = await verify(copy, model);
  if (unpatched.outcome !== "SURVIVED") {
    console.log(`${model} fails without any fault, so a failure would show nothing:\n  ${unpatched.detail}`);
    continue;
  }
  for (const fault of chosen) {
    const { outcome, detail } = await tryFault(copy, model, fault);
    if (outcome === "caught") caught++;
    console.log(`${outcome.padEnd(8)}  ${model}: ${fault.name}\n          ${detail}`);
  }
}
console.log(`\nverify catches ${caught} of ${planted} planted faults.`);
process.exitCode = planted > 0 && caught === planted ? 0 : 1;
