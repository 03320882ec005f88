import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { calibrate, judgeCalibration, measureBars } from "../src/verify/calibrate.ts";
import { countWork } from "../src/verify/count-work.ts";
import { createLab } from "../src/verify/create-lab.ts";
import { judge } from "../src/verify/judge.ts";
import { listTasks } from "../src/verify/list-tasks.ts";
import { runClaim } from "../src/verify/run-claim.ts";
import { runProperty } from "../src/verify/run-property.ts";
import { runStudy } from "../src/verify/run-study.ts";
import { runTask } from "../src/verify/run-task.ts";
import { toChecks } from "../src/verify/to-checks.ts";
import { toyData, toySubject } from "./toy.ts";

const newLab = () => createLab(toySubject());

describe("a study", () => {
  const declare = (value, { cells = [10, 20, 40, 80], ...rest } = {}) => ({
    name: "space",
    description: "",
    scheme: "formula",
    axes: ["x"],
    setup: { data: toyData(value) },
    levels: cells.map((x) => ({ h: 1 / x, set: { "grid.x": x } })),
    order: 2,
    decides: "max",
    bound: 1,
    ...(rest.differences ? {} : { errors: ({ summary }) => ({ max: summary.value - 1 }) }),
    ...rest,
  });
  const study = (value, options) => runStudy(declare(value, options), newLab());

  test("uses the real spacings", async () => {
    const { order, failure } = await study("1 + h^2", { cells: [7, 10, 23, 31] });
    expect(failure).toBeUndefined();
    expect(order).toBeCloseTo(2, 9);
  });

  test("measures one axis by differences at unequal ratios, whatever the other's error", async () => {
    const differences = (coarse, fine) => ({ max: Math.abs(coarse.summary.value - fine.summary.value) });
    const { order, failure, levels } = await study("1 + h^2 + 9*k", { cells: [7, 10, 23, 31], differences });
    expect(failure).toBeUndefined();
    expect(order).toBeCloseTo(2, 8);
    expect(levels).toHaveLength(3);
  });

  test("fits the three finest levels above round-off", async () => {
    const { order } = await study("1 + (h > 0.09 ? 5 : h < 0.01 ? 1e-15 : h^2)", {
      cells: [10, 20, 40, 80, 160],
    });
    expect(order).toBeCloseTo(2, 9);
  });

  test.each([
    [2, 1.91, true],
    [2, 1.89, false],
    [2, 2.99, true],
    [2, 3.01, false],
    [4, 3.71, true],
    [4, 3.69, false],
  ])("that expects order %d and finds %d passes: %s", async (order, found, passes) => {
    const { failure } = await study(`1 + h^${found}`, { order });
    expect(failure === undefined).toBe(passes);
  });

  test.each([
    ["the finest error is over its bound", "1 + h^2", { bound: 1e-4 }, "finest error"],
    ["errors grow", "1 + 1e-6/h^2", {}, "order is -2"],
    ["errors level off", "1 + 0.01 + h^3", {}, "stalled"],
    ["errors fall steeply and then rise", "1 + (h > 0.04 ? 16 : h > 0.02 ? 0.01 : 1)*1e-3", {}, "diverging"],
    ["errors are all zero", "1", {}, "exact"],
    ["an error is NaN", "1", { errors: () => ({ max: NaN }) }, "invalid"],
    ["the deciding norm is missing", "1 + h^2", { decides: "L2" }, "no error named L2"],
    ["it has two levels", "1 + h^2", { cells: [10, 20] }, "three or more"],
    ["it runs another scheme than it names", "1 + h^2", { scheme: "other" }, "not other"],
    ["a run throws", "1", { setup: { data: toyData("1", { fails: 1 }) } }, "The toy failed."],
  ])("fails if %s", async (_, value, options, cause) => {
    expect((await study(value, options)).failure).toContain(cause);
  });
});

describe("a measurement", () => {
  test.each([
    [{ value: 1.009, expected: 1, rtol: 0.01 }, true],
    [{ value: -1.011, expected: -1, rtol: 0.01 }, false],
    [{ value: 0.2, expected: 0, atol: 0.1 }, false],
    [{ value: 0, atLeast: 0 }, true],
    [{ value: -1e-300, atLeast: 0 }, false],
    [{ value: 3, atLeast: 0, atMost: 2 }, false],
    [{ value: NaN, atMost: 1 }, false],
    [{ value: -Infinity, atMost: 1 }, false],
    [{ value: undefined, atMost: 1 }, false],
    [{ value: 1, expected: undefined, rtol: 1 }, false],
    [{ value: 1, expected: 1, atol: Infinity }, false],
    [{ value: 1, atMost: Infinity }, false],
    [{ value: 1, atLeast: 0, atMost: NaN }, false],
  ])("%o passes: %s", (measurement, passes) => {
    expect(judge({ name: "x", ...measurement }).passed).toBe(passes);
  });
});

describe("a claim", () => {
  const claim = (measure) =>
    runClaim({ name: "c", statement: "", verdict: "corrected", finding: "", measure }, newLab());

  test("fails with the number and its tolerance", async () => {
    const { failure } = await claim(() => [{ name: "peak", value: 2, expected: 3, rtol: 0.1 }]);
    expect(failure).toBe("peak is 2, but must be 3 within a relative 0.1");
  });

  test("fails if it measures nothing or throws", async () => {
    expect((await claim(() => [])).failure).toBe("It measured nothing.");
    expect((await claim(() => JSON.parse("{"))).failure).toContain("SyntaxError");
  });
});

describe("a property", () => {
  const cases = fc.integer({ min: 2, max: 1000 }).map((x) => ({ scenario: toyData("1/h", { x }) }));
  const below = (atMost) => async (item, lab) => {
    return [
      { name: "cells", value: Math.round((await lab.run({ data: item.scenario })).summary.value), atMost },
    ];
  };
  const property = (measure, seed = 1) =>
    runProperty({ name: "p", description: "", cases, measure }, newLab, seed);

  test("that fails gives its shrunk case as a scenario file", async () => {
    const { failure, scenario } = await property(below(500));
    expect(failure).toBe("cells is 501, but must be at most 500");
    expect(parse(scenario)).toEqual(toyData("1/h", { x: 501 }));
  });

  test("that holds reports the case nearest to failing, and its seed decides the cases", async () => {
    const seen = async (seed) => {
      const cells = [];
      const record = (item, lab) => (cells.push(item.scenario.grid.x), below(2000)(item, lab));
      const { measurements, runs, failure } = await property(record, seed);
      expect([failure, runs, measurements[0].value]).toEqual([undefined, 40, Math.max(...cells)]);
      return cells;
    };
    expect(await seen(5)).toEqual(await seen(5));
    expect(await seen(5)).not.toEqual(await seen(6));
  });

  test("fails if no case applies, if it measures nothing, or if it throws", async () => {
    expect((await property(() => fc.pre(false))).failure).toContain("Only 0 cases applied");
    expect((await property(() => [])).failure).toBe("It measured nothing.");
    expect((await property((_, lab) => lab.run({ data: toyData("1", { fails: 1 }) }))).failure).toBe(
      "The toy failed.",
    );
  });
});

test.each([
  [100, true],
  [102, true],
  [103, false],
])("a count of %d against a committed 100 passes: %s", async (steps, passes) => {
  const workload = {
    name: "w",
    scheme: "formula",
    setup: { data: toyData("1", { steps }) },
    counts: { steps: 100 },
  };
  expect((await countWork(workload, newLab())).outcome.failure === undefined).toBe(passes);
});

test("a lab does equal runs once, however they are spelled", async () => {
  let runs = 0;
  const lab = createLab(toySubject({}, { onRun: () => runs++ }));
  await lab.run({ example: "any", set: { "grid.x": 8 } }, { history: true });
  await lab.run({ data: { safe: 1, ...toyData("1 + h^2 + k^2", { x: 8 }) } });
  expect(runs).toBe(1);
  await lab.run({ example: "any" });
  expect(runs).toBe(2);
});

describe("the calibration of error bars", () => {
  const points = (bars) =>
    bars.map((bar, i) => ({ name: `${i}`, quantity: "q", exact: 1, error: 0.01, bar }));
  const failure = (good, others) =>
    judgeCalibration(points([...Array(good).fill(0.03), ...others]), []).failure;

  test("passes at 95 % and fails below", () => {
    expect(failure(19, [0.009])).toBeUndefined();
    expect(failure(18, [0.009])).toContain("inside their bars");
  });

  test("fails on bars that are far too wide, withheld, or absent", () => {
    expect(failure(1, [0.11, 0.11])).toContain("median");
    expect(failure(3, [undefined])).toContain("have a bar");
    expect(failure(0, [])).toContain("not a finite number");
  });

  test("sees a solver that converges to the wrong answer", async () => {
    const measure = (value) =>
      measureBars({ setup: { data: toyData(value) }, exact: { value: 1 } }, newLab(), {});
    expect(calibrate(await measure("1 + h^2")).coverage).toBe(1);
    expect(calibrate(await measure("1.01 + h^2")).coverage).toBe(0);
  });
});

test("figures and known answers that throw become failed checks", async () => {
  const answer = { setup: { data: toyData("1 + h^2") }, exact: { value: 1 } };
  const subject = toySubject({
    studies: [],
    properties: [],
    claims: [],
    workloads: [],
    knownAnswers: [{ ...answer, name: "misspelt", exact: { valeu: 1 } }],
    randomAnswers: fc.constant(answer),
    figures: () => Promise.reject(new Error("no ink")),
  });
  const results = await Promise.all(
    listTasks(subject.verification).map((task) => runTask(task, subject, newLab(), 7)),
  );
  expect(toChecks("toy", results, 7)).toMatchObject([
    {
      passed: false,
      failure: expect.stringContaining("valeu"),
      command: "lotka verify toy --only error-bars --seed 7",
    },
    { passed: false, failure: expect.stringContaining("no ink"), name: "figures" },
  ]);
});
