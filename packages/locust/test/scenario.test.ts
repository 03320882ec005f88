import { InputError } from "@lotka/model";
import { expect, test } from "vitest";
import { analyze, females, run } from "./support.ts";

const chosen = (density) => ({ eggs: density, larvae: density, females: density, males: density });

test.each([
  [{ "domain.y": [0, 1] }, "grid.y: is required, because domain.y is given"],
  [{ "grid.y": 4 }, "domain.y: is required, because grid.y is given"],
  [females({ mortality: "y" }), "stages.females.mortality: reads the variable y, but the domain is a line"],
  [{ "grid.age": 2 }, "grid.age"],
  [{ sexRatio: 1.2 }, "sexRatio"],
  [{ "stages.males.laying": 1 }, "stages.males.laying"],
  [females({ initial: "t" }), "stages.females.initial"],
  [females({ laying: "1 - ((a - 3)/3)^2" }), /stages.females.laying: is -0.17\d* at a = 6.25/],
  [females({ mortality: "1 - t" }), /stages.females.mortality: is -0.025 at t = 1.025/],
  [females({ mortality: "a + 2 - x*t/10" }), /stages.females.mortality: is -.* at a = 0.25, x = 9.5, t = /],
  [females({ growth: "sqrt(x - 5)" }), "stages.females.growth: is not a number at x = 0.5"],
  [{ temperature: "1/t", ...females({ growth: "T" }) }, "temperature: is infinite at t = 0"],
  [{ grid: { age: 1e5, x: 1e5 } }, "over the limit of 3 GiB"],
  [{ "time.end": 1e12 }, "over the limit of 10^9 time steps"],
  [{ ageDiffusion: 0.1, manufactured: chosen("1 + a") }, "manufactured.eggs: must be 0 at the maximum age"],
  [
    { ...females({ diffusion: 1 }), manufactured: chosen("x") },
    "manufactured.females: must have no slope along x",
  ],
])("%j is refused with its cause", async (set, message) => {
  const attempt = run(set);
  await expect(attempt).rejects.toBeInstanceOf(InputError);
  await expect(attempt).rejects.toThrow(message);
});

test("an analysis that would not fit in memory is refused", async () => {
  await expect(analyze({ grid: { age: 1e5, x: 1e5 } })).rejects.toThrow("over the limit of 3 GiB");
});

test("a rate may be undefined in a branch that is not taken", async () => {
  const { summary } = await run(females({ mortality: "x > 5 ? 0*a + t*sqrt(x - 5) : 0" }));
  expect(summary.died).toBeGreaterThan(0);
});
