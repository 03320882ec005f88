import { expect, test } from "vitest";
import { pointAt, sweepAxes } from "../src/sweep/axes.ts";
import { findCrossings } from "../src/sweep/find-crossings.ts";

const watch = { output: "growthRate", threshold: 0, frequency: "frequency" };

function search(growthRate, { from = 0, to = 10, frequency = () => 0 } = {}) {
  const evaluate = async (k) => ({
    set: { k },
    summary: { growthRate: growthRate(k), frequency: frequency(k) },
  });
  const [{ values }] = sweepAxes([{ key: "k", from, to, count: 11 }]);
  return Promise.all(values.map(evaluate)).then((points) =>
    findCrossings(points, { key: "k", watch, evaluate }),
  );
}

test.each([
  [0, 10],
  [10, 0],
])("from %i to %i every root is refined, with its direction", async (from, to) => {
  const { crossings } = await search(Math.cos, { from, to });
  expect(crossings.map(({ direction }) => direction)).toEqual(["falling", "rising", "falling"]);
  crossings.forEach(({ value }, i) => expect(value).toBeCloseTo((i + 0.5) * Math.PI, 8));
});

test("a frequency tells a Hopf point from a threshold", async () => {
  const { crossings } = await search((k) => (k - 2.5) * (k - 7.5), { frequency: (k) => (k > 5 ? k : 0) });
  expect(crossings).toMatchObject([
    { kind: "threshold", frequency: 0 },
    { kind: "hopf", frequency: expect.closeTo(7.5, 8) },
  ]);
});

test("a root on a point of the sweep is found once, and a touch is no crossing", async () => {
  expect((await search((k) => k - 4)).crossings).toMatchObject([{ value: 4 }]);
  expect((await search((k) => (k - 4) ** 2)).crossings).toEqual([]);
});

test.each([
  ["from both sides", (k) => (k < 3.3 ? -1 : 1)],
  ["after reaching the threshold", (k) => (k < 3.3 ? k - 3.3 : 1)],
])("a jump %s is a boundary, not a crossing", async (_, growthRate) => {
  expect(await search(growthRate)).toMatchObject({
    crossings: [],
    boundaries: [{ kind: "jump", value: expect.closeTo(3.3, 7) }],
  });
});

test("the end of the watched quantity is located, and so is a root just before it", async () => {
  expect(await search((k) => (k < 6.7 ? k - 6.4 : undefined))).toMatchObject({
    crossings: [{ value: expect.closeTo(6.4, 7) }],
    boundaries: [{ kind: "end", value: expect.closeTo(6.7, 7) }],
  });
});

test("a change of sign that cannot be refined gives a warning", async () => {
  const { crossings, warnings } = await search((k) => (Math.abs(k - 3.5) < 0.2 ? undefined : k - 3.5));
  expect(crossings).toEqual([]);
  expect(warnings).toEqual([expect.stringMatching(/between k = 3 and 4/)]);
});

test("axes hold the values that a person would type, and the last key varies fastest", () => {
  const axes = sweepAxes([
    { key: "a", from: 0.1, to: 0.4, count: 4 },
    { key: "b", from: 1e-3, to: 0.1, count: 3, log: true },
  ]);
  expect(axes.map(({ values }) => values)).toEqual([
    [0.1, 0.2, 0.3, 0.4],
    [0.001, 0.01, 0.1],
  ]);
  expect(pointAt(axes, 5)).toEqual({ a: 0.2, b: 0.1 });
});
