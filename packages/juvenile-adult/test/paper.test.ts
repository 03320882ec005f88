import { expect, test } from "vitest";
import { example1, expectNear, run } from "./support.ts";

const paper = { ...example1, scheme: "paper" };

test("paper has order 2 against the delay equation of example 1", async () => {
  const error = async (cells) =>
    (await run(paper, { "grid.age": cells, "time.end": 6 })).summary.resource - 0.7808037191;
  expect(Math.log2((await error(100)) / (await error(200)))).toBeCloseTo(2, 0);
  expect(Math.abs(await error(200))).toBeLessThan(2e-5);
});

test("paper stops at a negative resource, and the step that it names gets through", async () => {
  const crowded = { "initial.adults": 30, "initial.juveniles": "60*exp(-a)" };
  const { message } = await run(paper, { ...crowded, "time.step": 0.1 }).catch((error) => error);
  expect(message).toMatch(/made the resource negative/);
  const step = Number(/time\.step of ([\d.]+)/.exec(message)[1]);
  expect((await run(paper, { ...crowded, "time.step": step })).summary.resource).toBeGreaterThan(0);
});

test("paper only warns of a negative density", async () => {
  const { warnings } = await run(paper, { "initial.juveniles": "a > 0.4 && a < 0.6 ? 10 : 0" });
  expect(warnings).toContainEqual(expect.stringMatching(/made the juvenile density negative/));
});

test("paper forgets an initial density at age 0 that differs from the births", async () => {
  const { summary } = await run(paper, {
    "initial.juveniles": "2.2*exp(-a)",
    "grid.age": 40,
    "time.end": 60,
  });
  expectNear(summary.resource, 1.059, 1e-3);
});

test("paper counts the consumers with the new adults, not those of the step before", async () => {
  const { series } = await run(paper);
  expect(series.consumers).toEqual(series.adults.map((adults, i) => series.juveniles[i] + adults));
});
