import fc from "fast-check";
import { decode } from "fast-png";
import { expect, test } from "vitest";
import { Extent, makeAxis } from "../src/figure/axis.ts";
import { contourPath } from "../src/figure/contour.ts";
import { figureGrid } from "../src/figure/figure-blocks.ts";
import { choosePens } from "../src/figure/pens.ts";
import { thinCurve } from "../src/figure/thin.ts";
import { csvsOf } from "./read-page.ts";
import { sampleLines, sampleMap } from "./samples.ts";

const draw = (...figures) => figureGrid(figures).text;
const ticks = (values, log) =>
  makeAxis({ label: "", log }, new Extent().addAll(values))
    .ticks(5)
    .map(({ text }) => text);
const pixels = (html) => decode(Buffer.from(/href="data:image\/png;base64,([^"]*)"/.exec(html)[1], "base64"));

test("an axis has round ticks, also at an end that is round but for round-off", () => {
  expect(ticks([1e-17, 1])).toEqual(["0", "0.2", "0.4", "0.6", "0.8", "1"]);
  expect(ticks([1e-6, 1e-3], true)).toEqual(["10⁻⁶", "10⁻⁵", "10⁻⁴", "10⁻³"]);
});

test("an automatic scale is logarithmic only for positive values over four decades", () => {
  const log = (values) => makeAxis({ label: "", log: "auto" }, new Extent().addAll(values)).log;
  expect([log([1, 2e4]), log([1, 9e3]), log([-1, 1e9])]).toEqual([true, false, false]);
});

test("any numbers at all are drawn without NaN or Infinity", () => {
  const numbers = fc.array(fc.double(), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(numbers, numbers, fc.constantFrom(true, false, "auto"), (x, y, log) => {
      const scale = { label: "", log };
      const lines = {
        kind: "lines",
        title: "",
        x: scale,
        y: scale,
        curves: [{ label: "", x, y, bars: x.map(Math.abs) }],
      };
      const map = { ...sampleMap({ cells: 2, frames: 1 }), value: scale, values: y };
      expect(draw(lines, map).replace(/(data-csv|href)="[^"]*"/g, "")).not.toMatch(/NaN|Infinity/);
    }),
    { seed: 1, numRuns: 150 },
  );
});

test("a figure without a value says so in place of an empty chart", () => {
  for (const figure of [sampleLines({ y: () => null }), sampleMap({ value: () => NaN })]) {
    expect(draw(figure)).toContain("no values to draw");
    expect(draw(figure)).not.toContain("<svg");
  }
});

test("no two curves differ in colour alone", () => {
  const styles = fc.array(fc.constantFrom("line", "dashed", "points", "line-points"), { maxLength: 7 });
  fc.assert(
    fc.property(styles, (list) => {
      const looks = choosePens(list.map((style) => ({ style }))).map(({ dash, shape, everyPoint }) =>
        [dash, shape, everyPoint].join(),
      );
      expect(new Set(looks).size).toBe(list.length);
    }),
    { seed: 1 },
  );
});

test("thinning keeps a spike, a gap and both ends", () => {
  const [curve] = sampleLines({
    points: 100_000,
    curves: 1,
    y: (i) => (i === 31_337 ? 9 : i === 70_001 ? null : 0),
  }).curves;
  const { x, y } = thinCurve(curve, 300);
  expect(x.length).toBeLessThanOrEqual(301);
  expect([x[0], x[y.indexOf(9)], x[y.indexOf(null)], x.at(-1)]).toEqual([0, 3133.7, 7000.1, 9999.9]);
});

test("a map has its first axis across and its second upwards", () => {
  const { data, width } = pixels(
    draw(sampleMap({ cells: 2, frames: 1, value: (cell) => Number(cell === 1) })),
  );
  expect([width, ...data]).toEqual([2, 254, 0, 0, 0]);
});

test("a map with more cells than pixels keeps its one peak", () => {
  const { data } = pixels(
    draw(sampleMap({ cells: 900, frames: 1, value: (cell) => Number(cell === 123_457) })),
  );
  expect(data.filter((shade) => shade === 254)).toHaveLength(1);
});

test("a frame that is faint beside the others is drawn against its own peak", () => {
  const map = (last) =>
    draw(sampleMap({ cells: 2, frames: 2, value: (cell) => [0, 800, 0, 0, 0, 0, last, 0][cell] }));
  expect([...pixels(map(2)).data]).toEqual([0, 0, 0, 254]);
  expect(map(2)).toContain("peak 2<");
  expect([...pixels(map(400)).data]).toEqual([0, 0, 0, 127]);
});

test("an axis of counts has ticks at whole numbers only", () => {
  const axis = makeAxis({ label: "", whole: true }, new Extent().addAll([1, 3]), 0.05);
  expect(axis.ticks(6).map(({ text }) => text)).toEqual(["1", "2", "3"]);
});

test("a contour follows its level and does not outline a missing value", () => {
  expect(contourPath((i) => i, [0, 10], [0, 10], 0.25)).toBe("M2.5,0L2.5,10");
  expect(contourPath((i, j) => (i === 1 && j === 1 ? NaN : 1), [0, 1, 2], [0, 1, 2], 0.5)).toBe("");
});

test("a figure's CSV has every digit, with its error bars", () => {
  const curves = [{ label: "total", x: [0, 1], y: [Math.PI, null], bars: [0.5, null] }];
  const html = draw({ kind: "lines", title: "", x: { label: "time" }, y: { label: "" }, curves });
  expect(csvsOf(html)).toEqual([
    [
      ["time", "total", "total.bar"],
      ["0", String(Math.PI), "0.5"],
      ["1", "", ""],
    ],
  ]);
  expect(html).toContain('class="bars"');
});
