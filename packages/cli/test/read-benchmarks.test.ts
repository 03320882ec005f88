import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { readBenchmarks } from "../src/verify/read-benchmarks.ts";

const machine = { cpu: "any", cores: 2, platform: "linux x64", node: "20.19.0" };
const line = (day, further = {}) =>
  JSON.stringify({
    format: 1,
    date: `2025-03-0${day}`,
    machine,
    cases: [],
    ratios: [],
    workPrecision: [],
    ...further,
  });

/** The days of the latest run and of the history in a folder with these files, and the number of warnings. */
function read(files) {
  const folder = mkdtempSync(join(tmpdir(), "lotka-test-"));
  const warn = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  onTestFinished(() => (warn.mockRestore(), rmSync(folder, { recursive: true })));
  for (const [name, lines] of Object.entries(files)) writeFileSync(join(folder, name), lines.join("\n"));
  const { bench, history } = readBenchmarks(folder);
  return [bench?.date.at(-1), history.map(({ date }) => date.at(-1)).join(""), warn.mock.calls.length];
}

test("a folder without benchmarks has none", () => {
  expect(read({})).toEqual([undefined, "", 0]);
});

test("a fresh clone shows the last run of its history", () => {
  expect(read({ "bench-history.jsonl": [line(1), line(2), ""] })).toEqual(["2", "12", 0]);
});

test.each([
  [4, ["4", "134", 0]],
  [3, ["3", "13", 0]],
  [2, ["3", "123", 0]],
])("a bench.json of day %d takes its place among the recorded runs, once", (day, expected) => {
  expect(read({ "bench-history.jsonl": [line(1), line(3)], "bench.json": [line(day)] })).toEqual(expected);
});

test("a damaged line or a later format costs a warning, and a new field nothing", () => {
  const lines = [
    line(1, { added: 1 }),
    "<<<<<<< HEAD",
    line(2, { cases: [null] }),
    line(3, { format: 2 }),
    line(4),
  ];
  expect(read({ "bench-history.jsonl": lines })).toEqual(["4", "14", 1]);
});
