import { loadModel, modelNames } from "../packages/cli/src/models.ts";
import { readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { bin, example, execute, scratch } from "./support/lotka.ts";

// 512 MB of data, which counts typed arrays too, and two seconds of processor time.
const CAPS = 'ulimit -d 524288; ulimit -t 2; exec "$@"';

async function expectRefusal(args, limit, cwd?) {
  const command = ["-c", CAPS, "sh", process.execPath, bin, ...args];
  const { code, signal, stdout, stderr } = await execute("sh", command, { cwd });
  expect(stderr).not.toMatch(/NaN|Infinity/);
  expect({ code, signal, stdout, stderr }).toEqual({
    code: 2,
    signal: null,
    stdout: "",
    stderr: expect.stringContaining(limit),
  });
}

const base = `model: juvenile-adult\n`;
const lines = (count, line) => Array.from({ length: count }, (_, k) => line(k + 1, k)).join("\n");
const definitions = (count, formula) =>
  `definitions:\n  d0: t\n${lines(count, (k, last) => `  d${k}: ${formula(`d${last}`)}`)}`;
const anchors = (count, list) =>
  `a0: &a0 [1]\n${lines(count, (k, last) => `a${k}: &a${k} ${list(`*a${last}`)}`)}`;

test.each([
  ["a scenario over 1 MB", `# ${"x".repeat(1e6)}`, "limit of 1 MB"],
  ["aliases that expand past 1 MB", anchors(60, (a) => `[${a}, ${a}]`), "limit of 1 MB"],
  ["aliases that nest too deep", anchors(300, (a) => `[${a}]`), "limit of 200 levels"],
  ["YAML that nests too deep", `title: ${"[".repeat(500_000)}`, "limit of 200 levels"],
  ["a long formula", `definitions: {f: ${"t+".repeat(10_000)}t}`, "limit of 20,000 characters"],
  ["a deep formula", `definitions: {f: ${"(".repeat(9000)}t${")".repeat(9000)}}`, "limit of 200 levels"],
  ["definitions that double", definitions(100, (d) => `${d} + ${d}`), "limit of 20,000 characters"],
  ["definitions that nest too deep", definitions(1000, (d) => `sin(${d})`), "limit of 200 levels"],
])("%s: refused", async (_, text, limit) => {
  await expectRefusal(["run", "big.yaml"], limit, scratch({ "big.yaml": base + text }));
});

test("a table over 100 MB is refused unread", async () => {
  const cwd = scratch({ "big.csv": "h,t\n", "big.yaml": `${base}definitions: {f: {file: big.csv}}` });
  truncateSync(join(cwd, "big.csv"), 100e6 + 1);
  await expectRefusal(["run", "big.yaml"], "limit of 100 MB", cwd);
  await expectRefusal(["order", "big.csv"], "limit of 100 MB", cwd);
});

const anyExample = example("juvenile-adult/example-1");

test("over 10^6 sweep points are refused", async () => {
  const axes = ["--vary", "time.end=1:2:1001", "--vary", "grid.age=10:1009:1000"];
  await expectRefusal(["sweep", anyExample, ...axes], "10^6");
});

test("over 10^6 reported times are refused, even if their count overflows", async () => {
  await expectRefusal(["run", anyExample, "--set", "time.save=1e-320"], "limit of 10^6");
});

const samples = {
  locust: "example-4-1",
  hierarchical: "forest",
  "adaptive-dynamics": "gaussian-mutation",
  "mosquito-control": "fig2-autonomous",
  "juvenile-adult": "example-1",
};

describe.each(await Promise.all(modelNames.map(loadModel)))("$name", ({ name: model, schemes }) => {
  const file = example(`${model}/${samples[model]}`);
  const axes = Object.keys(parse(readFileSync(file, "utf8")).grid);
  const run = (...values) => ["run", file, ...values.flatMap((value) => ["--set", value])];

  test.each(schemes)("$name refuses a grid over 3 GiB", async ({ name }) => {
    await expectRefusal(run(`scheme=${name}`, ...axes.map((axis) => `grid.${axis}=1e9`)), "limit of 3 GiB");
  });

  test("an end past 10^9 steps is refused", async () => {
    await expectRefusal(run("time.end=1e308"), "limit of 10^9 time steps");
  });

  test("a tiny step is refused", async () => {
    // The mosquitoes' step is their age cell.
    const step = model === "mosquito-control" ? "maxAge" : "time.step";
    await expectRefusal(run(`${step}=1e-12`), "limit of 10^9 time steps");
  });
});
