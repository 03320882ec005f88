import { expect, test } from "vitest";
import { example1, expectWithinBar, idle, run, runWithBars } from "./support.ts";

const paper = { scheme: "paper" };

test.each([
  [
    "a spawning pulse",
    { birthRate: "mod(t + 0.488, 1) < 0.004 ? 600 : 0" },
    /birthRate has a pulse in time about 0\.004 wide.*grid\.age of about 2000/,
  ],
  [
    "a narrow cohort",
    { "initial.juveniles": "exp(-((a - 0.413)/0.002)^2)" },
    /initial\.juveniles has a pulse in age/,
  ],
  [
    "a cull between the nodes of paper",
    { ...paper, adultMortality: "abs(t - 1.212) < 0.001 ? 300 : 1" },
    /adultMortality has a pulse in time.*time\.step of about/,
  ],
  [
    "a switch in the resource",
    { adultMortality: "r < 2.2 ? 2 : 0.7" },
    /adultMortality jumps with the resource/,
  ],
  [
    "a switch that travels through the ages",
    { juvenileMortality: "a < t/5 ? 2 : 0.2" },
    /juvenileMortality jumps with age, at a place that moves/,
  ],
  [
    "a step in age under paper",
    { ...paper, juvenileMortality: "a < 0.33 ? 2 : 0.2" },
    /jumps with age.*characteristics keeps its order/,
  ],
  [
    "births that do not match under paper",
    { ...paper, "initial.juveniles": 0.5 },
    /at age 0 is 0\.5, but the births are 2/,
  ],
])("%s gets a warning", async (_, set, message) => {
  expect((await run(example1, set)).warnings).toContainEqual(expect.stringMatching(message));
});

test.each([
  ["steps in age and time", { juvenileMortality: "a < 0.33 && t < 2.17 ? 2 : 0.2" }],
  ["a breeding season", { birthRate: "mod(t, 1) < 0.3 ? 6 : 0" }],
  ["a kink in the resource", { adultMortality: "r < 2 ? 2.4 - r : 0.4" }],
  ["a wave that the end cuts off, under paper", { ...paper, birthRate: "3 - cos(2*pi*t)", "time.end": 2.03 }],
])("%s: no warning", async (_, set) => {
  expect((await run(example1, set)).warnings).toEqual([]);
});

test("a pulse that the grid misses gets its bar from finer runs, or none if those miss it too", async () => {
  const set = { birthRate: "t > 0.212 && t < 0.216 ? 250 : 0", juvenileMortality: 2 };
  const exact = 125 * (Math.exp(-2 * 0.784) - Math.exp(-2 * 0.788));
  expectWithinBar(await runWithBars(idle, set), "juveniles", exact);
  const { errors, warnings } = await runWithBars(idle, { ...set, "grid.age": 20 });
  expect(errors).toEqual({});
  expect(warnings).toContainEqual(expect.stringMatching(/too coarse to judge juveniles/));
});

test.each(["characteristics", "paper"])("%s refuses a rate where it leaves its range", async (scheme) => {
  const refusal = (set) => expect(run(example1, { scheme, ...set })).rejects;
  await refusal({ birthRate: "2 - t" }).toThrow(/birthRate.*at t = 2\.0\d*, but must be/);
  await refusal({ juvenileMortality: "0.5 - a" }).toThrow(/juvenileMortality.*at a = 0\.5/);
  await refusal({ "initial.juveniles": "0.5 - a" }).toThrow(/initial\.juveniles.*at a = 0\.5/);
  await refusal({ "consumption.adult": "sqrt(0.5 - r)" }).toThrow(
    /consumption\.adult.*not a number at r = 1/,
  );
});

test("a scenario without an initial state or a manufactured solution is refused", async () => {
  await expect(run(example1, { initial: undefined })).rejects.toThrow(/initial\.adults.*is required/);
});
