import { expect, test } from "vitest";
import { example, expectNear, idle, OWN_START, run } from "./support.ts";

test.each(["full", "reduced"])(
  "linearize makes the error decay at its gain on 8 cells, in the %s form",
  async (form) => {
    const control = { law: "linearize", target: "2 + sin(t)", gain: 0.7, min: -100, effort: 5.7 };
    const { t, trackingError } = (await run(example, { form, control, "grid.age": 8 })).series;
    expect(Math.abs(trackingError[0])).toBeGreaterThan(0.01);
    t.forEach((time, i) => expect(trackingError[i]).toBeCloseTo(trackingError[0] * Math.exp(-0.7 * time), 8));
  },
);

test("linearize needs no steady state when it has a target and a start", async () => {
  const set = { ...OWN_START, competition: 0, control: { law: "linearize", target: 0.5 }, "time.end": 24 };
  const { summary } = await run(example, set);
  expectNear(summary.emergence, 0.5, 1e-8);
  expectNear(summary.effort, 7.3892228, 1e-3);
  expect(summary).not.toHaveProperty("amplitude");
});

test("a jump of the target is met as a new error, also at times between steps", async () => {
  const control = { law: "linearize", target: "steadyEmergence*(t < 1.013 ? 1 : 0.5)", effort: 5.7 };
  const { t, trackingError } = (await run(example, { control, "time.save": 0.007, "grid.age": 200 })).series;
  t.forEach((time, i) =>
    expect(Math.abs(trackingError[i] - (time < 1.013 ? 0 : Math.LN2 * Math.exp(1.013 - time)))).toBeLessThan(
      3e-3,
    ),
  );
});

test.each(["track", "linearize"])(
  "%s cannot add larvae: a target out of reach is missed at the least effort",
  async (law) => {
    const { summary } = await run(example, {
      control: { law, target: 1000, gain: 200 },
      nominal: { effort: 5.7 },
    });
    const untreated = await run(example, {
      "control.law": "none",
      "control.effort": 0,
      nominal: { effort: 5.7 },
    });
    expect(summary.totalEffort).toBe(0);
    expectNear(summary.saturatedTime, 4, 1e-12);
    expectNear(summary.emergence, untreated.summary.emergence, 1e-12);
  },
);

test("a gain far above one per step does not make the effort chatter", async () => {
  const control = { law: "track", gain: 1e4, effort: 5.7 };
  const { effort } = (await run(example, { control, "aquatic.initial": "1.1*steady" })).series;
  for (const value of effort.slice(10)) expectNear(value, 5.7, 1e-2);
});

test("a schedule is clipped to its bounds, and the time outside them is counted", async () => {
  const { summary } = await run(idle, { control: { law: "schedule", effort: "t", min: 0.53, max: 1.47 } });
  expect(summary.effort).toBe(1.47);
  expectNear(summary.totalEffort, 2, 1e-9);
  expect(Math.abs(summary.saturatedTime - 1.06)).toBeLessThan(0.1);
});

test("while nothing emerges a feedback law rests at its least effort, and says so", async () => {
  const { summary, warnings } = await run(idle, { control: { law: "linearize", target: 1, min: 0.25 } });
  expectNear(summary.aquatic, Math.exp(-0.5), 1e-12);
  expect(summary).not.toHaveProperty("trackingError");
  expect(warnings).toEqual([expect.stringContaining("Nothing emerges at t = 0")]);
});

test("an effort that no law applies is pointed out", async () => {
  const { summary, warnings } = await run(example, { "control.law": "none" });
  expect(summary.totalEffort).toBe(0);
  expect(warnings).toEqual([expect.stringContaining("control.law: schedule")]);
});
