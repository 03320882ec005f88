// The samples were written by a released version. They hold its promises, not its numbers: never regenerate one.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readBenchmarks } from "../packages/cli/src/verify/read-benchmarks.ts";
import { lotkaJson, root, scratch } from "./support/lotka.ts";
import { publicNames } from "./support/public-names.ts";

const read = (...path) => readFileSync(join(...path), "utf8");
const lines = (...path) =>
  read(...path)
    .trim()
    .split(/\r?\n/);

/** Every dotted path in a document, with the items of a list as one. */
function paths(node, prefix = "") {
  if (Array.isArray(node)) return [...new Set(node.flatMap((item) => paths(item, `${prefix}[]`)))];
  if (typeof node !== "object" || node === null) return [prefix];
  return Object.entries(node).flatMap(([key, child]) => paths(child, `${prefix}.${key}`));
}

function expectNothingMissing(stored, fresh) {
  const [before, now] = [stored, fresh].map((folder) => paths(JSON.parse(read(folder, "result.json"))));
  expect(before.filter((path) => !now.includes(path))).toEqual([]);
  for (const file of readdirSync(stored).filter((name) => name.endsWith(".csv"))) {
    const [columns, found] = [stored, fresh].map((folder) => lines(folder, file)[0].split(","));
    expect(found, file).toEqual(expect.arrayContaining(columns));
  }
}

describe.each(readdirSync(join(root, "test/stored")))("%s", (format) => {
  const folder = join(root, "test/stored", format);

  test("every public name is still there", async () => {
    const now = await publicNames();
    for (const [place, names] of Object.entries(JSON.parse(read(folder, "names.json"))))
      expect(now[place], place).toEqual(expect.arrayContaining(names));
  });

  test.each(readdirSync(join(folder, "results")))(
    "the folder %s reruns, with every field and column that it has",
    async (name) => {
      const [stored, fresh] = [join(folder, "results", name), scratch()];
      const [command] = name.split("-");
      const now = await lotkaJson([command, join(stored, "scenario.yaml"), "--out", fresh]);
      expectNothingMissing(stored, fresh);
      // A name must keep its meaning, so the two releases agree as far as each says that it is right.
      const { summary, errors = {} } = JSON.parse(read(stored, "result.json"));
      for (const [output, bar] of Object.entries(errors))
        expect(Math.abs(now.summary[output] - summary[output]), output).toBeLessThanOrEqual(
          bar + now.errors[output],
        );
    },
  );

  test("a sweep that was killed resumes, and keeps its points", async () => {
    const cwd = scratch();
    cpSync(join(folder, "sweep"), cwd, { recursive: true });
    const [journal] = readdirSync(join(cwd, "killed/points"));
    const saved = lines(cwd, "killed/points", journal).map((line) => JSON.parse(line));
    const vary = ["--vary", "constants.capacity=0.1:2:6"];
    const { points } = await lotkaJson(["sweep", "fleas.yaml", ...vary, "--out", "killed"], { cwd });
    expect([saved.length, points.length]).toEqual([3, 6]);
    for (const { index, ...point } of saved) expect(points[index]).toEqual(point);
    const journals = readdirSync(join(cwd, "killed/points"));
    expect(journals.flatMap((name) => lines(cwd, "killed/points", name))).toHaveLength(6);
    expectNothingMissing(join(cwd, "finished"), join(cwd, "killed"));
  });

  test("the benchmark history is read whole", () => {
    const runs = lines(folder, "bench-history.jsonl").map((line) => JSON.parse(line));
    expect(readBenchmarks(folder).history).toMatchObject(runs);
  });
});
