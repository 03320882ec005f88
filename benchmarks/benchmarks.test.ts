import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { run } from "../packages/cli/src/run.ts";
import { cleanUpNow } from "./at-exit.ts";
import { choose } from "./choose.ts";
import { gate } from "./gate/gate.ts";
import { measure } from "./measure.ts";
import { scenarioOf } from "./scenario-of.ts";
import { scratchFolder } from "./scratch-folder.ts";
import { inC, inPython } from "./solvers/baselines.ts";
import { contest } from "./suite.ts";

afterEach(() => vi.unstubAllEnvs());
afterEach(cleanUpNow);

/** A job that claims to take `seconds`, and notes each call in `log`. */
function job(name, seconds, { answer = 1, log = [], ...rest } = {}) {
  const solve = async () => (log.push(name), { seconds, result: { summary: { answer } } });
  return { name, model: "toy", solver: { name, clock: "cpu", start: () => ({ solve }) }, ...rest };
}

const target = (name, jobs) => ({ name, description: name, atMost: 1.5, jobs });
const race = (targets, chosen = targets.map(({ name }) => name)) => measure([contest(targets)], chosen);

describe("a ratio", () => {
  test("comes from jobs that are timed in turn, and is a row even when it is missed", async () => {
    const log = [];
    const { bench, faults } = await race([target("slow", [job("a", 4, { log }), job("b", 2, { log })])]);
    expect(log.join("")).toBe("ababab");
    expect([bench.ratios, faults]).toMatchObject([[{ value: 2, atMost: 1.5, met: false }], []]);
  });

  test.each([1 + 1e-8, NaN])("is refused, untimed, when the baseline answers %d for 1", async (answer) => {
    const [ours, log] = [job("ours", 2), []];
    const { bench, faults } = await race([target("c", [job("c", 2, { answer, log, sameAs: ours }), ours])]);
    expect(bench.ratios).toMatchObject([{ value: null, met: false }]);
    expect([faults, log]).toEqual([[`c: it gives answer = ${answer}, not 1`], ["c"]]);
  });

  test("names the compiler or library that is missing, and the others are still measured", async () => {
    vi.stubEnv("PATH", "");
    const ours = job("ours", 2);
    const { bench, faults } = await race([
      target("c", [ours, { name: "c", solver: inC("locust_muscl.c", ["-O3"]) }]),
      target("scipy", [ours, { name: "scipy", solver: inPython("locust_scipy.py", "SciPy") }]),
      target("other", [ours, job("other", 4)]),
    ]);
    expect(bench.ratios.map(({ value, note }) => value ?? note)).toEqual([
      "c: gcc -O3 is not available",
      "scipy: python3 with SciPy is not available",
      0.5,
    ]);
    expect(faults).toEqual([]);
  });

  test("that a filter picks runs only its own jobs", async () => {
    const targets = [
      target("first", [job("a", 2), job("b", 2)]),
      target("second", [job("c", 2), job("d", 2)]),
    ];
    const { bench } = await race(targets, choose(["first", "second"], ["sec"]));
    expect(bench.cases.map(({ name }) => name)).toEqual(["c", "d"]);
    expect(() => choose(["first"], ["third"])).toThrow('no name contains "third"');
  });
});

test("the gate tells a case that the other build refuses from one that this build cannot run", async () => {
  const build = (refused) => {
    const root = scratchFolder();
    mkdirSync(join(root, "dist"));
    writeFileSync(join(root, "package.json"), '{"type": "module"}');
    const code = `export async function run({ key }) { if (key === "${refused}") throw new Error("no " + key); return {}; }`;
    writeFileSync(join(root, "dist/index.js"), code);
    return root;
  };
  const cases = await gate(
    { here: build("old"), there: build("new") },
    { a: { key: "new" }, b: { key: "old" } },
  );
  expect(cases).toEqual([
    { name: "a", verdict: "only here", note: "no new" },
    { name: "b", verdict: "failed", note: "no old" },
  ]);
});

test.runIf(spawnSync("gcc", ["--version"]).status === 0).each([
  ["locust_muscl.c", [24, 16, 12, 3, 30], "locust/breeding-map", { age: 24, x: 16, y: 12 }],
  ["hierarchical_paper.c", [16, 5, 80], "hierarchical/academic-tables", { x: 16 }],
])("%s still solves its example as the library does", async (file, problem, example, grid) => {
  const [end, steps] = problem.slice(-2);
  const scenario = scenarioOf("", { example, set: { grid, time: { end, step: end / steps } } });
  const { summary } = await run(scenario, { estimate: false });
  const session = inC(file, ["-O3"]).start();
  const answers = Object.entries((await session.solve(problem)).result.summary);
  session.stop();
  expect(answers.length).toBeGreaterThan(1);
  for (const [name, value] of answers) expect(value / summary[name]).toBeCloseTo(1, 9);
});
