import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compareBuilds, gatePasses } from "../src/timing/compare-builds.ts";
import { judgeRatio } from "../src/timing/judge-ratio.ts";
import { median, medianInterval } from "../src/timing/median.ts";
import { signTest } from "../src/timing/sign-test.ts";
import { timeToError } from "../src/timing/time-to-error.ts";

const upTo = (n) => Array.from({ length: n }, (_, i) => i + 1);

describe("statistics", () => {
  test("the median ignores an outlier, and is NaN for no values", () => {
    expect([median([3, 1e9, 1]), median([4, 1, 2, 30]), median([])]).toEqual([3, 3, NaN]);
  });

  test("the interval of a median has the ranks of the binomial distribution", () => {
    const intervals = [1, 5, 8, 9, 20, 100].map((n) => medianInterval(upTo(n).reverse()));
    expect(intervals.map(String)).toEqual(["1,1", "1,5", "1,8", "2,8", "6,15", "40,61"]);
  });

  test("the sign test gives the tail of the binomial distribution", () => {
    expect([signTest(0, 10), signTest(2, 10), signTest(10, 10)]).toEqual([1 / 1024, 56 / 1024, 1]);
  });
});

describe("the gate", () => {
  const names = upTo(15).map((index) => `case ${index}`);
  const verdictOf = async (ratio, cases = names) =>
    (await compareBuilds(cases, async (name, pair) => (name === cases[0] ? ratio(pair) : 1)))[0];

  /** The verdicts of 200 runs with 15 % of noise, in which one time in twenty is 1.7 times too long. */
  async function noisyRuns(slowdown) {
    const draws = fc.sample(fc.noBias(fc.nat(999)), { seed: 1, numRuns: 100_000 }).values();
    const uniform = () => draws.next().value / 1000;
    const time = () => (1 + 0.15 * uniform()) * (uniform() < 0.05 ? 1.7 : 1);
    const runs = [];
    while (runs.length < 200)
      runs.push(
        await compareBuilds(names, async (name) => ((name === names[0] ? slowdown : 1) * time()) / time()),
      );
    return runs;
  }

  test("noise alone raises no alarm", async () => {
    expect((await noisyRuns(1)).filter((cases) => !gatePasses(cases))).toEqual([]);
  });

  test("one case of fifteen that is 25 % slower is found nine times in ten, through noise", async () => {
    const caught = (await noisyRuns(1.25)).filter(([{ verdict }]) => verdict === "slower");
    expect(caught.length).toBeGreaterThanOrEqual(180);
  });

  test.each([
    [1.25, "slower", false],
    [1.09, "same", true],
    [0.92, "same", true],
    [0.8, "faster", true],
    [NaN, "failed", false],
    [0, "failed", false],
  ])("a steady ratio of %d is %s", async (ratio, verdict, passes) => {
    const compared = await verdictOf(() => ratio);
    expect([compared.verdict, gatePasses([compared])]).toEqual([verdict, passes]);
  });

  test("a high median without significance is no slowdown", async () => {
    const compared = await verdictOf((pair) => (pair % 3 === 2 ? 0.5 : 1.3));
    expect(compared).toMatchObject({ verdict: "same", ratio: 1.3 });
  });

  test("the pairs that raise a suspicion do not count towards its test", async () => {
    const ratios = [2, 2];
    expect(await verdictOf(() => ratios.pop() ?? 1)).toMatchObject({ verdict: "same", ratio: 1, pValue: 1 });
  });

  test("more cases get more pairs, so that a slowdown can still be significant", async () => {
    const compared = await verdictOf(() => 1.25, upTo(1000).map(String));
    expect(compared).toMatchObject({
      verdict: "slower",
      pairs: 21,
      pValue: (1000 * (1 + 23 + 253)) / 2 ** 23,
    });
  });

  test("a case that only this build can run passes, and one that it cannot run fails", async () => {
    const only = await verdictOf(() => ({ verdict: "only here", note: "unknown key" }));
    const failed = await verdictOf(() => ({ verdict: "failed", note: "overflow" }));
    expect([gatePasses([only]), gatePasses([only, failed])]).toEqual([true, false]);
  });
});

describe("the time to an error", () => {
  const curve = (...errors) => errors.map((error, index) => ({ seconds: 4 ** index, error }));

  test("is interpolated on log scales", () => {
    expect(timeToError(curve(1, 1e-2, 1e-4), 1e-3)).toEqual({ seconds: expect.closeTo(8, 12) });
  });

  test("ignores a level that is accurate by luck", () => {
    expect(timeToError(curve(1e-9, 1e-2, 1e-4), 1e-3).seconds).toBeCloseTo(8, 12);
  });

  test("is that of the first good level after an overflow, or at an error of 0", () => {
    for (const errors of [curve(NaN, 1e-4), curve(Infinity, 1e-4), curve(1, 0)])
      expect(timeToError(errors, 1e-3)).toEqual({ seconds: 4 });
  });

  test("is only a bound when the curve does not cross the error", () => {
    expect(timeToError(curve(1, 0.1), 1e-3)).toEqual({ seconds: 4, bound: "at least" });
    expect(timeToError(curve(1e-4, 1e-5), 1e-3)).toEqual({ seconds: 1, bound: "at most" });
  });
});

test.each([
  [{ value: 1.5, atMost: 1.5 }, true],
  [{ value: 1.51, atMost: 1.5 }, false],
  [{ value: 19, atLeast: 20 }, false],
  [{ value: Infinity, atLeast: 20 }, false],
  [{ value: null, atMost: 1.5 }, false],
  [{ value: 3 }, undefined],
])("the ratio %o has met: %s", (ratio, met) => {
  expect(judgeRatio(ratio).met).toBe(met);
});
