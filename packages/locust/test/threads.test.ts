import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { Arena } from "../src/engine/arena.ts";
import { BREEDING_MAP, females, run } from "./support.ts";

const SHORT = { ...BREEDING_MAP, "time.end": 0.5 };

test.each(["muscl", "paper"])("%s gives the same bits on any number of threads", async (scheme) => {
  // Long enough for the helpers to start and take their share.
  const set = { ...BREEDING_MAP, scheme, time: { end: 2, step: 0.01 } };
  const alone = await run(set, { threads: 1 });
  for (const threads of [2, 64]) {
    const { summary, series, fields } = await run(set, { threads });
    expect({ summary, series }).toEqual({ summary: alone.summary, series: alone.series });
    for (const [name, { values }] of Object.entries(fields))
      expect(Buffer.from(values.buffer).equals(Buffer.from(alone.fields[name].values.buffer))).toBe(true);
  }
});

test("runs that overlap, or follow a larger one, share nothing", async () => {
  const small = females({ mortality: "0.1*t", diffusion: 1, initial: "x*a" });
  const expected = [(await run(small)).summary, (await run(SHORT)).summary];
  const results = await Promise.all([run(small), run(SHORT), run(small)]);
  expect(results.map(({ summary }) => summary)).toEqual([...expected, expected[0]]);
});

test("a run that fails or is cancelled hands its memory to the next", async () => {
  const arena = Arena.acquire();
  arena.release();
  await expect(run(females({ initial: "x - 5" }))).rejects.toThrow("must be at least 0");
  await expect(
    run({ ...BREEDING_MAP, "time.end": 1e4 }, { signal: AbortSignal.timeout(50) }),
  ).rejects.toThrow();
  expect(Arena.acquire()).toBe(arena);
});

test.runIf(process.platform === "linux")("finished runs leave no threads behind", async () => {
  const threads = () => readdirSync("/proc/self/task").length;
  const before = threads();
  for (let k = 0; k < 4; k++) await run(SHORT, { threads: 3 });
  await expect.poll(threads, { timeout: 20_000 }).toBeLessThanOrEqual(before);
});
