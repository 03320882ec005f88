import { planRun } from "@lotka/model";
import { describe, expect, test } from "vitest";
import { check, example, expectNear, idle, run } from "./support.ts";

describe("the life cycle", () => {
  test("emergence does not remove larvae", async () => {
    const { summary } = await run(idle, { "aquatic.emergence": 0.5, sexRatio: 0.3 });
    expectNear(summary.aquatic, 1, 1e-12);
    expectNear(summary.females, 1 + 0.3, 1e-12);
    expectNear(summary.males, 1 + 0.7, 1e-12);
  });

  test("crowding cancels growth at capacity/competition, and the logistic law holds on any grid", async () => {
    const { summary } = await run(idle, {
      "aquatic.growth": 3,
      "aquatic.capacity": 2,
      competition: 0.1,
      "grid.age": 10,
    });
    expectNear(summary.aquatic, 20 / (1 + 19 * Math.exp(-6)), 1e-12);
    expectNear(summary.females, 1 / 1.2, 1e-12);
  });

  test("the effort kills adults in the reduced form only", async () => {
    const set = { "control.effort": 10.7, nominal: { effort: 5.7 }, "time.end": 0.04 };
    const survivors = async (form) => {
      const { females } = (await run(example, { ...set, form })).series;
      return females[1] / females[0];
    };
    expectNear(await survivors("reduced"), Math.exp(-0.2), 1e-2);
    expectNear(await survivors("full"), 1, 1e-2);
  });

  test.each([0.5, 1, 2])("a mortality %d/(maxAge - a) leaves the exact survivors", async (n) => {
    const set = {
      "males.mortality": `${n}/(10 - a)`,
      "males.initial": `(1 - a/10)^${n}`,
      "time.end": 5,
      "grid.age": 400,
    };
    expectNear((await run(idle, set)).summary.males, (10 * 0.5 ** (n + 1)) / (n + 1), 1e-4);
  });

  test("a steady density that underflows at old ages leaves the amplitude of a steady start at 0", async () => {
    const { summary } = await run(example, { "females.mortality": "0.4 + 1000*(a > 2)", "grid.age": 400 });
    expect(Math.abs(summary.amplitude)).toBeLessThan(1e-4);
  });
});

describe("rates that a grid could miss", () => {
  test.each([
    ["a window", "500*(t > 1.0123 && t < 1.0143)", 1],
    ["a bell", "300*exp(-((t - 1.0123)/0.001)^2)", 0.3 * Math.sqrt(Math.PI)],
    ["a steep step", "1 + tanh(1000*(t - 1.0123))", 2 * (2 - 1.0123)],
    ["repeated doses", "40*(mod(t, 0.3) < 0.01)", 2.8],
  ])("an effort that is %s between steps has its full effect", async (_, effort, dose) => {
    const { summary } = await run(idle, { control: { law: "schedule", effort } });
    expectNear(summary.totalEffort, dose, 1e-8);
    expectNear(summary.aquatic, Math.exp(-dose), 1e-8);
  });

  test.each([
    ["does not read p", "1000*(abs(a - 1.5123) < 0.0005)"],
    ["does not separate from p", "1000*(abs(a - 1.5123) < 0.0005)*min(1, 10*p + a)"],
  ])("a narrow window of mortality that %s kills its share", async (_, mortality) => {
    expectNear((await run(idle, { "aquatic.mortality": mortality })).summary.aquatic, Math.exp(-1), 1e-8);
  });

  test.each([
    ["control.effort", "30*(abs(t - 1.0123) < 0.01)"],
    ["aquatic.mortality", "0.1 + 30*(1 + p)*exp(-((a - 1.5123)/0.01)^2)"],
  ])("a pulse of %s within one cell warns, until the grid resolves it", async (key, formula) => {
    const set = { control: { law: "schedule" }, [key]: formula };
    expect((await run(idle, set)).warnings).toEqual([expect.stringContaining(`${key} has a pulse`)]);
    expect((await run(idle, { ...set, "grid.age": 2000 })).warnings).toEqual([]);
  });

  test("a rate that jumps with a total warns, and one with a kink does not", async () => {
    const warnings = async (mortality) => (await run(idle, { "aquatic.mortality": mortality })).warnings;
    expect(await warnings("p > 2 ? 1 : 0.1")).toEqual([
      expect.stringContaining("aquatic.mortality jumps at p = 2."),
    ]);
    expect(await warnings("p > 2 ? p : 2")).toEqual([]);
  });

  test("a start that is narrower than a cell keeps its number", async () => {
    expectNear(
      (await run(idle, { "males.initial": "1000*(abs(a - 0.5123) < 0.001)" })).summary.males,
      2,
      1e-9,
    );
  });

  test.each([1.88, 1.91, 1.94])(
    "an effort that starts at %d, just before an end between steps, costs no order",
    async (start) => {
      const { summary } = await run(idle, {
        control: { law: "schedule", effort: `0.5*(t > ${start})` },
        "time.end": 1.95,
      });
      expectNear(summary.totalEffort, 0.5 * (1.95 - start), 1e-9);
      // Linear interpolation of exp(-0.5 t) over a step of 0.1.
      expectNear(summary.aquatic, Math.exp(-0.5 * (1.95 - start)), 0.05 ** 2 / 7);
    },
  );

  test("a formula need not be valid past the end, although the last step passes it", async () => {
    const { summary } = await run(idle, { "aquatic.growth": "1.93 - t", "time.end": 1.93 });
    expectNear(summary.aquatic, Math.exp(1.93 ** 2 / 2), 1e-3);
  });
});

test("a step updates each cell once, and memory does not grow with the end time", async () => {
  const long = { "time.end": 400 };
  expect((await run(example, long)).summary.cellUpdates).toBe(3 * 100 * 10_000);
  expect(planRun(check(example, long)).cost.bytes).toBe(planRun(check(example)).cost.bytes);
});

test("refining the grid drops a step that the scenario spells out", async () => {
  const checked = check(example, { "time.step": 0.04 });
  const [axis] = planRun(checked).axes;
  expect(planRun(checked.with(axis.set(200))).step).toBe(0.02);
});
