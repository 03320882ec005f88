import { expect, test } from "vitest";
import { exactThresholds, twoModes } from "../src/verification/modes.ts";
import { analyze, BREEDING_MAP, females, relative } from "./support.ts";

/** Half of the eggs become females, who lay for as long as they live. */
const CYCLE = {
  "stages.eggs": { maxAge: 1, growth: 0, transition: 1 },
  "stages.larvae": { maxAge: 1, growth: 0, transition: 1 },
  ...females({ growth: 0, mortality: 1, laying: 16 }),
};

test("without growth, the thresholds are those of three linked compartments", async () => {
  const { summary, warnings } = await analyze(CYCLE);
  expect(summary.reproductionNumber).toBeCloseTo(8, 9);
  expect(summary.growthRate).toBeCloseTo(1, 7);
  expect(warnings).toEqual([]);
});

test("within rounding of the threshold, growthRate is 0", async () => {
  for (let ulps = -8; ulps <= 8; ulps++) {
    const { summary } = await analyze({ ...CYCLE, ...females({ laying: 2 + ulps * Number.EPSILON }) });
    expect(summary.growthRate).toBeCloseTo(0, 12);
  }
});

test("a root close to a pole is not jumped over", async () => {
  const { summary } = await analyze({ ...CYCLE, ...females({ laying: 2e-9 }) });
  expect(summary.growthRate).toBeCloseTo(-0.999, 7);
});

test("it uses the rates of t = 0, and no source, inflow or scheme", async () => {
  const changed = females({ laying: "16 + t", source: 5, inflow: 3 });
  expect((await analyze({ ...CYCLE, ...changed, scheme: "paper" })).summary).toEqual(
    (await analyze(CYCLE)).summary,
  );
});

test("growthRate is left out if nothing reproduces", async () => {
  const { summary } = await analyze({ ...CYCLE, sexRatio: 0 });
  expect(summary.reproductionNumber).toBe(0);
  expect(summary).not.toHaveProperty("growthRate");
});

test("females that breed for ever have a growth rate, and a warning in place of a reproduction number", async () => {
  const { summary, warnings } = await analyze({ ...CYCLE, ...females({ mortality: 0, laying: 8 }) });
  expect(summary.growthRate).toBeCloseTo(1, 7);
  expect(summary).not.toHaveProperty("reproductionNumber");
  expect(warnings).toEqual([expect.stringContaining("reproductionNumber is left out")]);
});

test("a decline that is set by those who linger is called an upper bound", async () => {
  const lingering = females({ laying: "a < 1 ? 1e-3 : 0", growth: "a < 5 ? 1 : 0", mortality: 0.1 });
  const { summary, warnings } = await analyze({ ...CYCLE, ...lingering });
  expect(summary.growthRate).toBeCloseTo(-0.1, 5);
  expect(warnings).toContainEqual(expect.stringContaining("growthRate is an upper bound"));
});

test("the best place decides if nobody moves, and the mean if the females mix fast", async () => {
  const number = async (diffusion) =>
    (await analyze({ ...CYCLE, ...females({ laying: "2*x", diffusion }) })).summary.reproductionNumber;
  expect(await number(0)).toBeCloseTo(9.5, 9);
  expect(await number(1e6)).toBeCloseTo(5, 4);
});

test("a laying window between the centres counts", async () => {
  const window = females({ growth: 1, mortality: 0, laying: "a > 1.01 && a < 1.02 ? 600 : 0" });
  expect((await analyze({ ...CYCLE, ...window })).summary.reproductionNumber).toBeCloseTo(3, 7);
});

test("a grid that is too coarse is warned of", async () => {
  const { warnings } = await analyze({ ...BREEDING_MAP, grid: { age: 4, x: 3, y: 2 } });
  expect(warnings.join()).toMatch(/too coarse to trust/);
});

test.each([1e-6, 1e-3, 0.01, 0.1])(
  "the layer at the maximum age costs no order, whatever its width: ageDiffusion %f",
  async (ageDiffusion) => {
    const stage = { maxAge: 1, growth: 1, diffusion: 0, mortality: 0.1, output: 3 };
    const rates = { length: 1, sexRatio: 0.6, ageDiffusion, stages: [stage, stage, stage, stage] };
    for (const cells of [20, 40, 80, 160, 320]) {
      const { summary } = await analyze({ ...twoModes(rates, 1).data, "grid.age": cells });
      const error = relative(summary.reproductionNumber, exactThresholds(rates).reproductionNumber);
      expect(error).toBeLessThan(0.5 / cells ** 2);
    }
  },
);
