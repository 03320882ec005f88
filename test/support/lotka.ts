import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const bin = join(root, "dist/bin.js");

export const example = (name) => join(root, "examples", `${name}.yaml`);

/** Runs a program to its end. `child` on the promise is the process. */
export function execute(program, args, { env, ...options } = {}) {
  const child = spawn(program, args, {
    cwd: root,
    env: { ...process.env, ...env },
    stdio: ["ignore", "pipe", "pipe"],
    ...options,
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"])
    child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  const done = new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (code, signal) => resolve({ code, signal, ...output }));
  });
  return Object.assign(done, { child });
}

/** Runs the built command, and gives `{code, signal, stdout, stderr}`. */
export function lotka(args, { nodeFlags = [], ...options } = {}) {
  return execute(process.execPath, [...nodeFlags, bin, ...args], options);
}

/** The JSON document of a command that must succeed. */
export async function lotkaJson(args, options) {
  const { code, stdout, stderr } = await lotka([...args, "--json"], options);
  if (code !== 0) throw new Error(`lotka ${args.join(" ")} exited with ${code}:\n${stderr}`);
  return JSON.parse(stdout);
}

/** A folder that holds `files` and is removed after the current test. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "lotka-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
