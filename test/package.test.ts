import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { execute, root } from "./support/lotka.ts";

const folder = mkdtempSync(join(tmpdir(), "lotka-package-"));
const source = join(folder, "source");

// A user's npm has none of the settings that pnpm hands to its scripts, but keeps those of the machine.
const fromPnpm = Object.keys(process.env).filter((name) =>
  /^npm_(package|lifecycle|exec|command)/.test(name),
);
const env = Object.fromEntries(fromPnpm.map((name) => [name, undefined]));

async function must(cwd, program, ...args) {
  const { code, stdout, stderr } = await execute(program, args, { cwd, env });
  expect(code, `${program} ${args.join(" ")}\n${stdout}\n${stderr}`).toBe(0);
  return stdout;
}

async function install(name, specifier) {
  const project = join(folder, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{"private": true, "type": "module"}');
  await must(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", specifier);
  return project;
}

async function expectWorking(project) {
  const lotka = (...args) => must(project, join(project, "node_modules/.bin/lotka"), ...args);
  await lotka("examples", "locust/exact-modes", "--out", ".");
  const { summary, errors } = JSON.parse(await lotka("run", "exact-modes.yaml", "--out", "out", "--json"));
  expect(Object.keys(summary)).toEqual(expect.arrayContaining(Object.keys(errors)));
  expect(existsSync(join(project, "out/index.html"))).toBe(true);
  const { passed, failed } = JSON.parse(await lotka("verify", "hierarchical", "--json"));
  expect([passed > 20, failed]).toEqual([true, 0]);
}

// The working tree, not HEAD, is what is under test.
beforeAll(async () => {
  const files = await must(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\0").filter((name) => name && existsSync(join(root, name))))
    cpSync(join(root, file), join(source, file));
  const git = (...args) =>
    must(source, "git", "-c", "user.name=test", "-c", "user.email=test@localhost", ...args);
  await git("init", "--quiet");
  await git("add", "--all");
  await git("commit", "--quiet", "--no-gpg-sign", "--message", "Snapshot");
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test("installed from a git URL with npm alone, it runs and verifies", async () => {
  await expectWorking(await install("from-git", `git+${pathToFileURL(source).href}`));
});

test("installed from npm pack, it runs, verifies and has types", async () => {
  // Packing runs `prepare`, which would rebuild the dist/ that other tests are using, so a copy is packed.
  symlinkSync(join(root, "node_modules"), join(source, "node_modules"));
  await must(source, "npm", "pack");
  const filename = readdirSync(source).find((name) => name.endsWith(".tgz"));
  const project = await install("from-pack", join(source, filename));
  await expectWorking(project);

  const program = `import { analyze, converge, loadScenario, observedOrder, run, sweep } from "lotka";
    const result = await run(await loadScenario("a.yaml"), { signal: AbortSignal.timeout(1) });
    export const density: Float64Array = result.fields.density.values;
    export const others = [analyze, converge, observedOrder, sweep];
    // @ts-expect-error a summary holds numbers
    export const wrong: string = result.summary.population;`;
  writeFileSync(join(project, "program.ts"), program);
  const tsc = join(root, "node_modules/.bin/tsc");
  await must(
    project,
    tsc,
    "--strict",
    "--noEmit",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "program.ts",
  );
});
