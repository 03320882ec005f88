import fc from "fast-check";
import iconv from "iconv-lite";
import { join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { readScenario } from "../../src/input/load-scenario.ts";
import { parseSet } from "../../src/input/parse-set.ts";
import { toYaml } from "../../src/output/to-yaml.ts";
import { encodings, faultsOf, folder, save } from "./support.ts";

const read = (content, set?) => readScenario(save("scenario.yaml", content), set);

const clean = `# A comment
title: Café – “l’été”
constants: {low: -0.5, small: 1e-3}
domain:
  x:
    - -1
    - 2
growth: "x < 1 ? 1 - x : 0"
`;
const data = {
  title: "Café – “l’été”",
  constants: { low: -0.5, small: 0.001 },
  domain: { x: [-1, 2] },
  growth: "x < 1 ? 1 - x : 0",
};

describe("a scenario reads the same", () => {
  test.each(encodings)("saved with %s", (_, encode) => expect(read(encode(clean))).toEqual(data));

  test.each([
    ["minus signs", clean.replaceAll("-", "−")],
    ["en dashes", clean.replaceAll("-", "–")],
    ["curly double quotes", clean.replace(/"(.*)"/, "“$1”")],
    ["curly single quotes", clean.replace(/"(.*)"/, "‘$1’")],
    ["German quotes", clean.replace(/"(.*)"/, "„$1“")],
    ["no-break spaces", clean.replace(/^ +|(?<=[^e]:) (?!0")/gm, (gap) => "\u00a0".repeat(gap.length))],
    ["a code fence", `\`\`\`yaml\n${clean}\`\`\`\n`],
    ["a comment in JSON", `// A comment\n${JSON.stringify(data)}`],
    ["document markers", `---\n${clean}...\n`],
    ["JSON", JSON.stringify({ $schema: "scenario.schema.json", ...data }, null, "\t")],
    ["the result of a run", JSON.stringify({ format: 1, scenario: data, summary: { total: 1 } })],
  ])("written with %s", (_, text) => expect(read(text)).toEqual(data));
});

test("a saved scenario reads back the same, whatever its text and numbers", () => {
  const awkward = fc.constantFrom(
    ..."\n\t \u00a0\u202f\u2028\u0085\ufeff\u200b\x1b\0“”‘’«–'\"\\#:,[{1é🦗",
    "```",
    "// ",
  );
  const text = fc.string({ unit: fc.oneof(awkward, fc.string({ unit: "binary", maxLength: 1 })) });
  const number = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(
    fc.property(text, text, number, (title, column, end) => {
      const scenario = { title, rate: { column }, time: { end }, growth: "x < 1\n  ? 1 : 0" };
      expect(read(toYaml(scenario))).toEqual(scenario);
    }),
    { seed: 1925, numRuns: 200 },
  );
});

test("a stray Windows-1252 letter does not garble the UTF-8 around it", () => {
  expect(read(Buffer.concat([Buffer.from("title: Sävô Ga"), Buffer.of(0xeb)])).title).toBe("Sävô Gaë");
});

test.each([
  ["windows-1251", "Саранча"],
  ["shift_jis", "バッタの群れ"],
  ["gbk", "蝗虫种群"],
])("text in %s is refused rather than garbled, unless it is a comment", (page, words) => {
  expect(() => read(iconv.encode(`a: 1\ntitle: ${words}`, page))).toThrow(/:2: .*save the file as UTF-8/);
  expect(read(iconv.encode(`a: 1 # ${words}`, page))).toEqual({ a: 1 });
});

test("aliases and merges are expanded, and a key of one's own wins", () => {
  const { males } = read("females: &adult {maxAge: 72, growth: 1}\nmales: {growth: 2, <<: *adult}");
  expect(males).toEqual({ maxAge: 72, growth: 2 });
});

test("a key named __proto__ is an ordinary key", () => {
  const { constants } = read("constants: {__proto__: {polluted: 1}}");
  expect(Object.keys(constants)).toEqual(["__proto__"]);
  expect(constants.polluted).toBeUndefined();
});

test.each([
  ["a: 1\ntime: {end: 1}\ntime: {end: 2}", 3, "time", "duplicated key: it is already given on line 2"],
  ['{"time": {\n"end": 1,\n"end": 2}}', 3, "time.end", "duplicated key"],
  ["a: 1\ntime: {end: 0,5}", 2, "time.end", 'decimal comma in "0,5"; write 0.5'],
  ["time: {step: 0,25, end: 3}", 1, "time.step", "decimal comma"],
  ["domain:\n  x: [0, 2,5]", 2, "domain.x", "decimal comma"],
  ["definitions: {f: max(0, a)}", 1, "definitions.f", "must be in quotes"],
  ["a: 1\ngrowth: x < 1 ? 1 : 0", 2, undefined, "must be in quotes"],
  ["grid: {x: 1,000}", 1, "grid.x", "or 1000 if it separates thousands"],
  ["time: {end: 1\n\na: 1\nb: 2", 1, undefined, '"{" here is not closed'],
  ["eggs:\n maxAge: 5\n  growth: 1\n  mortality: 2\n  initial: 3", 2, undefined, "indented further"],
  ["time:\n\tend: 1", 2, undefined, "a tab is used to indent"],
  ["a: 1\nmortality:0.1\nb: 2", 2, undefined, "a colon and a space"],
  ['file: "C:\\data\\x.csv"', 1, undefined, "backslash"],
  ["a: 1\n---\nb: 2", 2, undefined, "a second document"],
  ["a: !!js/function x", 1, undefined, "tag"],
  ["a: &loop [*loop]", 1, "a.0", "no finished anchor"],
  ["# nothing", undefined, undefined, "the file is empty"],
  ["t,value\n0,1", undefined, undefined, "a scenario has keys"],
  ["%PDF-1.7", undefined, undefined, "a PDF file"],
])("%j is refused with its line, key and cause", async (text, line, key, cause) => {
  const faults = await faultsOf(() => read(text));
  const file = join(folder, "scenario.yaml");
  expect(faults).toEqual([{ file, line, key, message: expect.stringContaining(cause) }]);
});

test("a title, constants or definitions with nothing in them are left out", () => {
  expect(read("title:\nconstants:\n  # k: 1\ndefinitions:\nmortality:")).toEqual({ mortality: null });
});

test("a missing file gets the nearest name in its folder", () => {
  save("forest.yaml", "");
  expect(() => readScenario(join(folder, "forest.yml"))).toThrow('did you mean "forest.yaml"?');
});

test("a missing file and a folder are told apart", () => {
  expect(() => readScenario(join(folder, "absent.yaml"))).toThrow("no such file");
  expect(() => readScenario(folder)).toThrow("a folder");
});

describe("a table", () => {
  const elsewhere = relative(".", fileURLToPath(import.meta.url));
  const inFile = (file) => read(`rate: {file: '${file}'}`).rate.file;
  const inSet = (file) => read("rate: 1", { rate: { file } }).rate.file;

  test("named in the file is sought only beside it, with either slash", () => {
    const path = save("data/a–b.csv", "");
    expect([inFile("data/a–b.csv"), inFile("data\\a–b.csv")]).toEqual([path, path]);
    expect(inFile(elsewhere)).toBe(join(folder, elsewhere));
  });

  test("named in --set is sought beside the scenario, then in the working directory", () => {
    expect(inSet(elsewhere)).toBe(resolve(elsewhere));
    const beside = save(elsewhere, "");
    expect(inSet(elsewhere)).toBe(beside);
  });
});

describe("--set", () => {
  test.each([
    ["time.end=5", { "time.end": 5 }],
    ["low = −1e−2", { low: -0.01 }],
    ["grid={age: 40, x: 10}", { grid: { age: 40, x: 10 } }],
    ["domain.x=[0,5]", { "domain.x": [0, 5] }],
    ["growth=x == 1 ? max(0, x) : 2", { growth: "x == 1 ? max(0, x) : 2" }],
    ["title=Run #2: dry", { title: "Run #2: dry" }],
    ["rate={file: a.csv, column: 2020}", { rate: { file: "a.csv", column: "2020" } }],
    ["time.step=null", { "time.step": null }],
  ])("reads %s", (assignment, overrides) => expect(parseSet([assignment])).toEqual(overrides));

  test("applies in the order given", () => {
    expect(read("a: 1", parseSet(["grid.x=1", "grid={age: 2}", "grid.x=3"])).grid).toEqual({ age: 2, x: 3 });
  });

  test.each([
    ["time.end", "KEY=VALUE"],
    ["time={end: 0,5}", 'time.end: decimal comma in "0,5"; write 0.5 (from --set)'],
    ["grid={x: 1", "(from --set)"],
  ])("refuses %s", (assignment, cause) => expect(() => parseSet([assignment])).toThrow(cause));
});
