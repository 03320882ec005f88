import { expect, test } from "vitest";
import { InputError, simulate, SolverError } from "../src/index.ts";
import { decay } from "./decay.ts";

const run = (set, options) => simulate(decay(set), options);
const largestError = ({ t, total }) => Math.max(...t.map((time, i) => Math.abs(total[i] - Math.exp(-time))));

test("0 and the end are always reported, with about 200 times at most by default", async () => {
  expect((await run({ "time.save": 0.3 })).series.t).toEqual([0, 0.3, 0.6, 0.9, 1]);
  expect((await run({ "time.save": 7 })).series.t).toEqual([0, 1]);
  expect((await run({ "time.step": 1e-4 })).series.t).toHaveLength(201);
});

test("time.save changes neither the steps nor the summary", async () => {
  const set = { "time.step": 0.07, "rates.mortality": "1 + sin(9*t)" };
  const { summary } = await run(set);
  for (const save of [0.001, 0.13, 5])
    expect((await run({ ...set, "time.save": save })).summary).toEqual(summary);
});

test.each([
  ["second", 3],
  ["fourth", 5],
])("values between the steps of the %s-order scheme have order %i", async (scheme, order) => {
  const error = async (step) =>
    largestError((await run({ scheme, "time.step": step, "time.save": 0.0007 })).series);
  expect(Math.log2((await error(0.04)) / (await error(0.02)))).toBeCloseTo(order, 0.5);
});

test("an end between two steps is interpolated, in the summary and in the fields", async () => {
  const { summary, fields } = await run({ "time.step": 0.003 });
  expect(summary.steps).toBe(334);
  expect(summary.total).toBeCloseTo(Math.exp(-1), 8);
  expect(fields.density.values[0]).toBeCloseTo(Math.exp(-1), 5);
});

test("interpolation neither passes a bounded output's cap nor makes a positive output negative", async () => {
  expect(Math.max(...(await run({ "time.save": 0.01 })).series.capped)).toBeLessThanOrEqual(0.5);
  const { series } = await run({ "time.save": 0.01, "rates.mortality": 100 });
  expect(Math.min(...series.total)).toBeGreaterThan(0);
});

test("an undefined value is null in a series, and counters have no series", async () => {
  const { series } = await run();
  expect(series.late[0]).toBeNull();
  expect(series).not.toHaveProperty("steps");
});

test("the history stacks frames from the start to the end", async () => {
  const { axes, values } = (await run({ "time.step": 0.001 }, { history: true })).history.density;
  expect(axes.map(({ name }) => name)).toEqual(["t", "a"]);
  expect(axes[0].values.at(-1)).toBe(1);
  axes[0].values.forEach((time, i) => expect(values[i]).toBeCloseTo(Math.exp(-time), 12));
});

test("an overflow is an error that gives the time, never a result", async () => {
  const failed = run({ "rates.mortality": -1000 });
  await expect(failed).rejects.toThrow(SolverError);
  await expect(failed).rejects.toThrow(/total is not a finite number at t = 0.8/);
});

test("a rate that goes wrong during the run names its key and the time", async () => {
  await expect(run({ "rates.mortality": "sqrt(0.5 - t)" })).rejects.toThrow(
    /rates.mortality: is not a number at t = 0.55/,
  );
});

test.each([
  [{ "grid.age": 1e9 }, /3 GiB/],
  [{ "time.step": 1e-10 }, /10\^9 time steps/],
  [{ "time.save": 1e-7 }, /10\^6/],
])("%j is refused by its limit", async (set, message) => {
  await expect(run(set)).rejects.toThrow(InputError);
  await expect(run(set)).rejects.toThrow(message);
});

test("a run past the end of a measured series warns", async () => {
  const readTable = () => ({ axes: [Float64Array.of(0, 1)], values: Float64Array.of(0, 2), warnings: [] });
  const measured = (end) =>
    simulate(decay({ "rates.mortality": { file: "m.csv" }, "time.end": end }, { readTable }));
  expect((await measured(1)).warnings).toEqual([]);
  const { summary, warnings } = await measured(2);
  expect(summary.total).toBeCloseTo(Math.exp(-3), 12);
  expect(warnings).toEqual([expect.stringMatching(/m.csv covers t from 0 to 1/)]);
});

test("a long run reports progress, and stops with the reason of its signal", async () => {
  const controller = new AbortController();
  const fractions = [];
  const onProgress = ({ fraction }) => fractions.push(fraction) > 1 && controller.abort(new Error("enough"));
  await expect(run({ "time.step": 1e-9 }, { signal: controller.signal, onProgress })).rejects.toThrow(
    "enough",
  );
  expect(fractions[1]).toBeGreaterThan(fractions[0]);
  expect(fractions[1]).toBeLessThan(1);
});
