import {
  chmodSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { withTables } from "../scripts/docs/with-tables.ts";
import { bin, execute, lotka, root, scratch } from "./support/lotka.ts";

const read = (page) => readFileSync(join(root, page), "utf8");
const manual = readdirSync(join(root, "docs")).flatMap((name) =>
  name.endsWith(".md") ? `docs/${name}` : [],
);
const FENCE = /^```(\w+)(?: (\S+))?\n(.*?)^```$/gms;

/** A user's project: lotka on the PATH and importable, and the examples at hand. */
function project() {
  const cwd = scratch({
    "package.json": '{"type": "module"}',
    "node_modules/.bin/lotka": `#!/bin/sh\nexec "${process.execPath}" "${bin}" "$@"\n`,
  });
  chmodSync(join(cwd, "node_modules/.bin/lotka"), 0o755);
  symlinkSync(root, join(cwd, "node_modules/lotka"));
  symlinkSync(join(root, "node_modules/vitest"), join(cwd, "node_modules/vitest"));
  cpSync(join(root, "examples"), join(cwd, "examples"), { recursive: true });
  return { cwd, env: { PATH: join(cwd, "node_modules/.bin") + delimiter + process.env.PATH } };
}

/** What a block of a page runs. Of a shell block, that is the lines that call lotka. */
function commands([, language, file, text]) {
  if (file?.includes(".test.")) return [[process.execPath, ["node_modules/vitest/vitest.mjs", "run", file]]];
  if (file) return [];
  if (language === "js") return [[process.execPath, ["--input-type=module", "--eval", text]]];
  if (language !== "sh") return [];
  const lines = text.replaceAll("\\\n", "").split("\n");
  return lines.filter((line) => line.startsWith("lotka ")).map((line) => ["sh", ["-c", line]]);
}

const anchor = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");

describe.each(["README.md", ...manual])("%s", (page) => {
  const blocks = [...read(page).matchAll(FENCE)];
  const prose = read(page).replace(FENCE, "");

  if (blocks.some((block) => commands(block).length > 0)) {
    test("its commands and programs run", async () => {
      const options = project();
      for (const block of blocks) {
        if (block[2]) writeFileSync(join(options.cwd, block[2]), block[3]);
        for (const [program, args] of commands(block)) {
          const { code, stdout, stderr } = await execute(program, args, options);
          expect(code, `${args.at(-1)}\n${stdout}\n${stderr}`).toBe(0);
        }
      }
    });
  }

  test("its links lead somewhere, and its pnpm scripts exist", () => {
    const dead = [...prose.matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([\w-]+))?\)/g)].filter(
      ([, file, heading]) => {
        const target = file ? join(dirname(page), file) : page;
        if (!existsSync(join(root, target))) return true;
        return (
          heading && ![...read(target).matchAll(/^#+ (.*)$/gm)].some(([, text]) => anchor(text) === heading)
        );
      },
    );
    const known = [...Object.keys(JSON.parse(read("package.json")).scripts), "install", "exec"];
    const scripts = [...read(page).matchAll(/(?:^|`|-y )pnpm(?:@10)? ([a-z:]+)/gm)];
    expect([...dead, ...scripts.filter(([, name]) => !known.includes(name))].map(([text]) => text)).toEqual(
      [],
    );
  });
});

test.each(readdirSync(join(root, "examples")))(
  "the tables of %s match its schema; else run pnpm schema",
  async (model) => {
    const page = read(`docs/${model}.md`);
    expect(await withTables(model, page)).toBe(page);
  },
);

test("the README lists every page", () => {
  expect(manual.filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
});

test.each(["run", "analyze", "converge", "order", "sweep", "verify", "examples"])(
  "the page of commands has every flag of %s",
  async (command) => {
    const usage = read("docs/commands.md")
      .match(new RegExp(`^lotka ${command} .*(\n +.*)*`, "gm"))
      .join();
    const flags = (await lotka([command, "--help"])).stdout.match(/(?<=^ {2})--[\w-]+/gm);
    expect(flags.filter((flag) => !usage.includes(flag))).toEqual([]);
  },
);
