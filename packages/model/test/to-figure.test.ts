import { expect, test } from "vitest";
import { toFigure } from "../src/to-figure.ts";

const axis = (name, values) => ({ name, label: `${name} axis`, values: Float64Array.from(values) });
const field = (name, axes, values) => ({ name, label: name, axes, values: Float64Array.from(values) });
const [t, age] = [axis("t", [0, 1]), axis("age", [1, 2, 3])];
const result = {
  series: { t: [0, 1], birthFlux: [2, null], total: [3, 4] },
  fields: { u: field("u", [age], [7, 8, 9]), v: field("v", [age], [1, 1, 2]) },
  history: {
    u: field("u", [t, age], [1, 2, NaN, 4, 5, 6]),
    map: field("map", [t, t, age], Array(12).fill(1)),
  },
};
const base = { title: "Title", y: { label: "y" } };

test("a series has the outputs that exist, and is undefined with none", () => {
  const figure = toFigure({ ...base, kind: "series", outputs: ["birthFlux", "absent"] }, result);
  expect(figure.curves).toEqual([{ label: "birth flux", x: [0, 1], y: [2, null] }]);
  expect(toFigure({ ...base, kind: "series", outputs: ["constructor"] }, result)).toBeUndefined();
});

test("a phase portrait has an output across", () => {
  const figure = toFigure({ ...base, kind: "phase", x: "total", outputs: ["birthFlux"] }, result);
  expect([figure.x.label, figure.curves[0].x]).toEqual(["total", [3, 4]]);
});

test("a profile prefers the history, at several times, to the last field", () => {
  const chart = { ...base, kind: "profile", fields: ["u"] };
  expect(toFigure(chart, result).curves).toEqual([
    { label: "t = 0", x: [1, 2, 3], y: [1, 2, null] },
    { label: "t = 1", x: [1, 2, 3], y: [4, 5, 6] },
  ]);
  expect(toFigure(chart, { ...result, history: {} }).curves[0].y).toEqual([7, 8, 9]);
});

test("paths follow each member through time", () => {
  const { curves } = toFigure({ ...base, kind: "paths", field: "u" }, result);
  expect(curves.map(({ y }) => y)).toEqual([
    [1, 4],
    [2, 5],
    [null, 6],
  ]);
});

test("a heat map takes the last two axes, and a third as its slider", () => {
  const chart = (name) => ({ title: "Title", kind: "heatmap", field: name });
  expect(toFigure(chart("u"), result)).toMatchObject({ x: { label: "t axis" }, y: { label: "age axis" } });
  expect(toFigure(chart("map"), result).slider.values).toEqual([0, 1]);
  expect(toFigure(chart("v"), result)).toBeUndefined();
});

test("points pair the values of two fields", () => {
  const figure = toFigure({ title: "Title", kind: "points", x: "v", y: "u" }, { fields: result.fields });
  expect(figure.curves[0]).toMatchObject({ x: [1, 1, 2], y: [7, 8, 9], style: "points" });
});

test("a fall over many decades is logarithmic, even if one curve starts at zero", () => {
  const chart = { ...base, kind: "series", outputs: ["eggs", "adults"], y: { label: "", log: "auto" } };
  const log = (last) => toFigure(chart, { series: { t: [0, 1], eggs: [0, last], adults: [1, last] } }).y.log;
  expect([log(1e-9), log(0.1), log(-1e-9)]).toEqual([true, "auto", "auto"]);
});
