import { analyze, sweep } from "lotka";
import { appendFileSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { spawnSync } from "node:child_process";
import { describe, expect, test, vi } from "vitest";
import { bin, example, execute, lotka, lotkaJson, scratch } from "./support/lotka.ts";

const consumer = example("juvenile-adult/example-1");
const relative = (value, expected) => Math.abs(value / expected - 1);

/** The lines of each journal in a sweep's folder. */
function journals(out) {
  const folder = join(out, "points");
  if (!existsSync(folder)) return {};
  const lines = (name) => readFileSync(join(folder, name), "utf8").split("\n").slice(0, -1);
  return Object.fromEntries(readdirSync(folder).map((name) => [name, lines(name)]));
}
const savedCount = (out) => Object.values(journals(out)).flat().length;

describe("crossings", () => {
  // From the characteristic equation of each scenario, solved independently.
  test.each([
    ["example-1", "constants.k2=1:60:9", 44.499416],
    ["example-2", "constants.k1=10:200:9", 107.166991],
    ["saturating-consumption", "constants.rc=4:8:5", 5.612715],
  ])("%s has its Hopf point in %s, to six digits", async (name, vary, expected) => {
    const { crossings } = await sweep(example(`juvenile-adult/${name}`), { vary });
    expect(crossings).toMatchObject([{ kind: "hopf", direction: "rising" }]);
    expect(relative(crossings[0].value, expected)).toBeLessThan(5e-7);
    expect(crossings[0].frequency).toBeGreaterThan(0);
  });

  test("the ends of coexistence in the birth rate are no crossings", async () => {
    const { birthRateMin, birthRateMax } = (await analyze(consumer)).summary;
    const vary = { key: "constants.b", from: birthRateMin / 2, to: birthRateMax * 1.2, count: 12 };
    const { crossings, boundaries } = await sweep(consumer, { vary });
    expect(crossings).toEqual([]);
    expect(boundaries).toMatchObject([{ kind: "jump", value: expect.closeTo(birthRateMax, 6) }]);
  });

  test("the mosquitoes' steady state ends at the critical effort", async () => {
    const { boundaries } = await sweep(example("mosquito-control/fig2-autonomous"), {
      vary: "constants.P0=6:9:4",
    });
    expect(boundaries).toMatchObject([{ kind: "end", value: expect.closeTo(7.3892, 2) }]);
  });

  test("a model without a growth rate is watched where R0 passes 1", async () => {
    // R0 = fertility / mortality when both are constant.
    const stand = {
      model: "hierarchical",
      constants: { seeds: 1 },
      domain: { x: [0, 1] },
      grid: { x: 8 },
      time: { end: 1 },
      growth: "1 - x",
      mortality: "0.7 + B",
      fertility: "seeds",
      initial: 1,
    };
    const { crossings } = await sweep(stand, { vary: "constants.seeds=0.1:10:4:log" });
    expect(crossings).toMatchObject([{ kind: "threshold", frequency: 0, value: expect.closeTo(0.7, 6) }]);
  });
});

describe("points", () => {
  test("several keys give their product, and a failed point does not stop the rest", async () => {
    const args = ["--vary", "constants.b=-1:2:2", "--vary", "constants.k2=1:3:3"];
    const { points, warnings } = await lotkaJson(["sweep", consumer, ...args]);
    expect(points.map(({ set }) => Object.values(set).join())).toEqual([
      "-1,1",
      "-1,2",
      "-1,3",
      "2,1",
      "2,2",
      "2,3",
    ]);
    expect(points[0].error).toMatch(/birthRate: is -1/);
    expect(points[3].summary).toEqual((await analyze(consumer)).summary);
    expect(warnings).toEqual([expect.stringMatching(/3 of 6 points failed/)]);
  });

  test("--run gives each point what run gives it", async () => {
    const { points } = await lotkaJson(["sweep", consumer, "--vary", "time.end=1:2:2", "--run"]);
    const { summary, errors } = await lotkaJson(["run", consumer, "--set", "time.end=2"]);
    expect(points[1]).toMatchObject({ summary, errors });
  });

  test.each([
    ["constants.k3=1:2", /did you mean constants\.k/],
    ["k2=1:2", /did you mean constants\.k2/],
    ["scheme=1:2", /no such key that takes a number/],
    ["constants.b=1", /KEY=FROM:TO/],
    ["constants.b=1,5:2", /"1,5" is not a number/],
    ["constants.b=0:2:5:log", /above 0/],
    ["constants.b=1:2:1000001", /10\^6 sweep points/],
  ])("--vary %s is refused", async (vary, cause) => {
    const { code, stderr } = await lotka(["sweep", consumer, "--vary", vary]);
    expect([code, stderr]).toEqual([2, expect.stringMatching(cause)]);
  });
});

describe("folders", () => {
  const COUNT = 60;
  const args = ["sweep", consumer, "--vary", `constants.k2=1:100:${COUNT}`];
  let plain;
  const uninterrupted = () => (plain ??= lotkaJson(args));

  test("a sweep killed half way resumes, repeats no point and gives the same result", async () => {
    const out = scratch();
    const first = lotka([...args, "--threads", "1", "--out", out]);
    await vi.waitUntil(() => savedCount(out) >= COUNT / 3, { timeout: 120_000, interval: 2 });
    first.child.kill("SIGKILL");
    await first;
    expect(savedCount(out)).toBeLessThan(COUNT);
    appendFileSync(join(out, "points", Object.keys(journals(out))[0]), '{"index":59,"set":{"consta');

    expect(await lotkaJson([...args, "--out", out])).toEqual(await uninterrupted());
    expect(savedCount(out)).toBe(COUNT);
    expect(readdirSync(out)).toEqual(expect.arrayContaining(["result.json", "points.csv", "index.html"]));
  });

  test("shards from GNU parallel are gathered, and only the missing share is run", async (context) => {
    const installed = /GNU parallel/.test(spawnSync("parallel", ["--version"], { encoding: "utf8" }).stdout);
    if (!process.env.CI) context.skip(!installed, "GNU parallel is not installed");
    const out = scratch();
    const shard = [process.execPath, bin, ...args, "--threads", "1", "--shard", "{}/4", "--out", out];
    const env = { PARALLEL_HOME: scratch() };
    expect((await execute("parallel", ["--quote", ...shard, ":::", "1", "2", "4"], { env })).code).toBe(0);
    expect(await lotkaJson([...args, "--out", out])).toEqual(await uninterrupted());
    expect(Object.values(journals(out)).map((lines) => lines.length)).toEqual([15, 15, 15, 15]);
  });

  test("a folder that holds another sweep is refused and left as it was", async () => {
    const out = scratch();
    const small = ["sweep", consumer, "--vary", "constants.k2=1:2:2", "--out", out];
    await lotkaJson(small);
    const state = () => [journals(out), readFileSync(join(out, "result.json"), "utf8")];
    const before = state();
    for (const [other, cause] of [
      [[...args, "--out", out], /other keys or values/],
      [[...small, "--set", "constants.b=3"], /differs in constants\.b/],
      [[...small, "--run"], /come from analyze/],
      [["run", consumer, "--out", out], /holds a sweep/],
    ]) {
      const { code, stderr } = await lotka(other);
      expect([code, stderr]).toEqual([2, expect.stringMatching(cause)]);
    }
    expect(state()).toEqual(before);
  });

  test("an aborted sweep rejects with the reason, and keeps what it had finished", async () => {
    const [out, controller] = [scratch(), new AbortController()];
    const onProgress = () => controller.abort(new Error("enough"));
    const options = { vary: "constants.k2=1:100:500", out, signal: controller.signal, onProgress };
    await expect(sweep(consumer, options)).rejects.toThrow("enough");
    expect(savedCount(out)).toBe(1);
  });
});
