import { describe, expect, test } from "vitest";
import { readOrderTable } from "../../src/input/read-order-table.ts";
import { readSeries } from "../../src/input/read-series.ts";
import { encodings, faultsOf, mutated, save, survive } from "./support.ts";

function series(content, reference = {}) {
  const { axes, values, warnings } = readSeries({
    file: save("data.csv", content),
    over: ["t"],
    ...reference,
  });
  return { axes: axes.map((axis) => [...axis]), values: [...values], warnings };
}
const order = (content, options?) => readOrderTable(save("study.csv", content), options);

const clean = "t,température\n0,21.5\n10,-3.25\n31,1200\n";
const table = { axes: [[0, 10, 31]], values: [21.5, -3.25, 1200] };
const dated = (...dates) => `date;value\n${dates.map((date, k) => `${date};${table.values[k]}`).join("\n")}`;

describe("a series reads the same, with no warning,", () => {
  test.each(encodings)("saved with %s", (_, encode) => {
    expect(series(encode(clean), { column: "Température" })).toEqual({ ...table, warnings: [] });
  });

  test.each([
    ["semicolons", clean.replaceAll(",", ";")],
    ["tabs", clean.replaceAll(",", "\t")],
    ["spaces", clean.replaceAll(",", "   ")],
    ["decimal commas", clean.replaceAll(",", ";").replaceAll(".", ",")],
    ["quoted decimal commas", 't,v\n0,"21,5"\n10,"-3,25"\n31,1200'],
    ["thousands separators", 't,v\n0,21.5\n10,-3.25\n31,"1,200.00"'],
    ["German thousands separators", "t;v\n0;21,5\n10;-3,25\n31;1.200,00"],
    ["minus signs and exponents", "t,v\n0,2.15E+01\n10,−3.25\n31,1.2D3"],
    ["a title and blank rows", `Station 4, 2024\n\n${clean.replace("10,", ",\n\n10,")}\n,\n`],
    ["a sep= line", `sep=;\n${clean.replaceAll(",", ";")}`],
    ["a row of units", clean.replace("\n", "\n(days),(°C)\n")],
    ["no header", clean.slice(clean.indexOf("\n") + 1)],
    ["NumPy's header", `# ${clean}`],
    ["pandas' index", ",t,v\n0,0,21.5\n1,10,-3.25\n2,31,1200"],
    ["ISO dates", dated("2024-02-20", "2024-03-01", "2024-03-22")],
    ["times with zones", dated("2024-02-20T12:00:00Z", "2024-03-01 13:00+01:00", "2024-03-22 12:00 PM")],
    ["the day first", dated("20/02/2024", "01/03/2024", "22/03/2024")],
    ["the month first", dated("2/20/2024", "3/1/2024", "3/22/2024")],
    ["dotted dates", dated("20.02.2024", "01.03.2024", "22.03.2024")],
    ["named months", dated("20 Feb 2024", "March 1, 2024", "22-Mar-2024")],
    ["compact dates", dated("20240220", "20240301", "20240322")],
  ])("written with %s", (_, text) => expect(series(text)).toEqual({ ...table, warnings: [] }));
});

test.each(["", "NA", "n/a", "NaN", "#N/A", "-"])("the cell %j is a gap, bridged with a warning", (cell) => {
  expect(series(`t,v\n0,1\n1,${cell}\n2,3`)).toEqual({
    axes: [[0, 2]],
    values: [1, 3],
    warnings: [expect.stringContaining("no value on line 3")],
  });
});

test.each([
  ["t,v\n0,1\n1,-9999", "if it marks a gap"],
  ["t,v\n0,1\n1,2\nmean,1.5", "below the data is left out (line 4)"],
  ["date,v\n45000,1\n45010,2", "spreadsheet dates"],
])("%j is read with a warning", (text, warning) => {
  expect(series(text).warnings).toEqual([expect.stringContaining(warning)]);
});

test.each(["21.5", "40"])('a spreadsheet\'s "1,200" below %s is 1200, with a warning', (first) => {
  expect(series(`t,v\n0,${first}\n1,"1,200"`)).toMatchObject({
    values: [Number(first), 1200],
    warnings: [expect.stringContaining("read as 1200, not 1.2")],
  });
});

test.each([
  ["t,v\n0,1\n1,2\n1,3", 4, "the time of line 3 is repeated"],
  ["t,v\n0,1\n2,2\n1,3", 4, "out of order"],
  ["date,v\n03/04/2025,1\n04/04/2025,2", 2, '"03/04/2025" is ambiguous'],
  ["date,v\n13/04/2025,1\n04/14/2025,2", 3, "another order"],
  ["date,v\n2025-02-27,1\n2025-02-28,1\n2025-02-30,2", 4, "not a date"],
  ["t\tv\n0\t1,234\n1\t2,345", 2, "may be 1.234 or 1234"],
  ["t;v\n0;21.5\n1;1,200", 3, "may be 1.2 or 1200"],
  ['t,v\n0,"1,125"\n1,"1,200"', 2, "may be 1.125 or 1125"],
  ["t,v\n0,1\n1,2,5", 3, "a decimal comma needs quotes"],
  ["t,v\n0,1\n1,warm\n2,3", 3, '"warm" is not a finite number'],
  ["t,v\n0,1\n1,1e999", 3, "not a finite number"],
  ["t,v\n0,1\n1,2\n(2),3", 4, "not a number"],
  ["t,v\n0,1\n,2\n2,3", 3, "is empty"],
  ['t,v\n0,1\n1,"2\n2,3', 3, "never closed"],
  ['t,v\n0,"1\n1,2\n2,3', 2, "never closed"],
  ['t;v\n0;"1\n1;2\n2;3', 2, "never closed"],
  ['t, v\n0, "1\n1, 2\n2, 3', 2, "never closed"],
  ['t,"v\n0,1\n1,2', 1, "never closed"],
  ['"t";"v"', undefined, "no rows of numbers"],
  ["t,low,high\n0,1,2\n1,2,3", 1, 'choose one with `column`: "low", "high"'],
  ["t,v\n0,1", undefined, "at least two rows"],
  ["", undefined, "empty"],
  ["PK\x03\x04", undefined, "a workbook"],
])("the series %j is refused with its line and cause", async (text, line, cause) => {
  expect(await faultsOf(() => series(text))).toEqual([
    { file: expect.stringContaining("data.csv"), line, message: expect.stringContaining(cause) },
  ]);
});

test("a column is found in any letter case and without its unit, and a misspelling gets the nearest", () => {
  const text = "Day,Rain (mm),Temperature\n0,1,2\n1,3,4";
  expect(series(text, { column: "rain" }).values).toEqual([1, 3]);
  expect(() => series(text, { column: "temprature" })).toThrow('did you mean "Temperature"?');
});

describe("a map", () => {
  const over = ["x", "y"];
  const rows = "1,5,4\n0,0,1\n1,0,3\n0,5,2";

  test("takes its rows in any order, and its axes by name", () => {
    expect(series(`x,y,v\n${rows}`, { over })).toMatchObject({
      axes: [
        [0, 1],
        [0, 5],
      ],
      values: [1, 2, 3, 4],
    });
    expect(series(`y,x,v\n${rows}`, { over })).toMatchObject({
      axes: [
        [0, 5],
        [0, 1],
      ],
      values: [1, 3, 2, 4],
    });
  });

  test.each([
    [rows.slice(6), "no row for x = 1, y = 5"],
    [`${rows}\n0,0,9`, "repeated from line 3"],
    [rows.replace("4", "NA"), "cannot have gaps"],
  ])("refuses %j", (text, cause) => expect(() => series(`x,y,v\n${text}`, { over })).toThrow(cause));
});

describe("a refinement table", () => {
  const study = "h,error,débit\n0.5,0.04,1.5\n0.25,0.01,1.25\n";
  const levels = [
    { h: 0.5, values: { error: 0.04, débit: 1.5 } },
    { h: 0.25, values: { error: 0.01, débit: 1.25 } },
  ];

  test.each([
    ...encodings.map(([name, encode]) => [name, encode(study)]),
    ["decimal commas under a title", `Study 1\n\n${study.replaceAll(",", ";").replaceAll(".", ",")}`],
    ["fractions and a capital H", "H,error,débit\n1/2,4e-2,1.5\n1/4,1e-2,1.25"],
    [
      "a Markdown table",
      "| h | error | débit |\n|---|---|---|\n| 0.5 | 0.04 | 1.5 |\n| 0.25 | 0.01 | 1.25 |",
    ],
  ])("reads the same with %s", (_, content) => expect(order(content)).toEqual({ levels, warnings: [] }));

  test("turns cells into spacings, and says so if it must assume the dimension", () => {
    const text = "cells,drag\n16,1\n64,2";
    expect(order(text, { dimension: 2 }).levels.map(({ h }) => h)).toEqual([0.25, 0.125]);
    expect(order(text).warnings).toEqual([expect.stringContaining("dimension")]);
  });

  test.each(['cells,lift\n"1,000",1.125\n"8,000",1.031', "cells;lift\n1.000;1,125\n8.000;1,031"])(
    "takes the mark in a count of cells to separate thousands: %j",
    (text) => {
      expect(order(text, { dimension: 3 }).levels).toEqual([
        { h: expect.closeTo(0.1, 12), values: { lift: 1.125 } },
        { h: expect.closeTo(0.05, 12), values: { lift: 1.031 } },
      ]);
    },
  );

  test("reads a count printed with three decimals as it stands", () => {
    expect(order("cells,lift\n16.000,1.125\n32.000,1.031").levels[0]).toEqual({
      h: 1 / 16,
      values: { lift: 1.125 },
    });
  });

  test("keeps a missing value as NaN, and leaves out labels", () => {
    const { levels: found, warnings } = order("mesh,h,drag\ncoarse,2,1\nfine,1,");
    expect(found.map(({ values }) => values)).toEqual([{ drag: 1 }, { drag: NaN }]);
    expect(warnings).toHaveLength(2);
  });

  test.each([
    ["n,v\n1,2\n2,3", "a column named h"],
    ["h,v\n1,2\n1,3", "repeated from line 2"],
    ["h,v\n1,2\n0,3", "above 0"],
    ["h,v,v\n1,2,3\n2,3,4", "two columns are named"],
  ])("refuses %j", (text, cause) => expect(() => order(text)).toThrow(cause));
});

describe("a mutated table gives finite, ordered data or an input error", () => {
  const pieces = [...',;\t|"#.-/:e019−', "NA", "1e308", "2024-01-01", "__proto__", "h", "t", '""'];

  test.each([
    [
      "series",
      ["t"],
      [clean, dated("20/02/2024", "1 Mar 2024", "2024-03-22 10:00"), 'Title\nt;v\n0;"1,5"\n1;2\n2;3'],
    ],
    ["map", ["x", "y"], ["x,y,v\n0,0,1.25\n0,1,2.25\n1,0,3.25\n1,1,4.25\n"]],
  ])("%s", async (_, over, samples) => {
    const accepted = await survive(mutated(samples, pieces), 400, (bytes) => {
      const { axes, values } = series(bytes, { over });
      expect([...axes.flat(), ...values].every(Number.isFinite)).toBe(true);
      expect(axes.every((axis) => axis.every((at, k) => k === 0 || at > axis[k - 1]))).toBe(true);
      expect(values).toHaveLength(axes.reduce((size, axis) => size * axis.length, 1));
    });
    expect(accepted).toBeGreaterThan(0.03);
  });

  test("refinement table", async () => {
    const samples = ["h,error\n0.5,0.04\n0.25,0.01\n1/8,2.5e-3\n", "cells;a;b\n1.000;1,5;2\n8.000;1,25;3\n"];
    const accepted = await survive(mutated(samples, pieces), 400, (bytes) => {
      expect(order(bytes).levels.every(({ h }) => h > 0 && h < Infinity)).toBe(true);
    });
    expect(accepted).toBeGreaterThan(0.03);
  });
});
