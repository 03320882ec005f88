import { existsSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { bin, example, execute, lotka, lotkaJson, scratch } from "./support/lotka.ts";

const STACK_TRACE = /^\s+at .*:\d+/m;

// Newborns arrive at rate 2 and die at rate 1/2, so the population is 4 (1 - exp(-t/2)).
const stand = (mortality = "0.5") => `model: hierarchical
domain: {x: [0, 1]}
grid: {x: 16}
time: {end: 2}
growth: 1 - x
mortality: ${mortality}
inflow: 2
initial: 0
`;
const POPULATION = 4 * (1 - Math.exp(-1));
const ENDLESS = ["--set", "time.end=1e5", "--set", "time.step=0.01"];

describe("run", () => {
  test("--json prints one document, whose bar holds the closed form", async () => {
    const result = await lotkaJson(["run", "a.yaml"], { cwd: scratch({ "a.yaml": stand() }) });
    expect(result).toMatchObject({ format: 1, model: "hierarchical", scheme: "cohort", warnings: [] });
    expect(Math.abs(result.summary.population - POPULATION)).toBeLessThanOrEqual(result.errors.population);
    expect(result.errors.population).toBeLessThan(1e-3);
    expect(result.series.population).toHaveLength(result.series.t.length);
  });

  test("a person gets a table of values with bars, without colour in a pipe", async () => {
    const { code, stdout } = await lotka(["run", "a.yaml"], { cwd: scratch({ "a.yaml": stand() }) });
    expect(code).toBe(0);
    expect(stdout).toMatch(/population +2\.528\d* +± /);
    expect(stdout).not.toContain("\x1b");
  });

  test("--no-estimate gives the same summary and no bars", async () => {
    const cwd = scratch({ "a.yaml": stand() });
    const { summary } = await lotkaJson(["run", "a.yaml"], { cwd });
    const bare = await lotkaJson(["run", "a.yaml", "--no-estimate"], { cwd });
    expect([bare.summary, bare.errors]).toEqual([summary, {}]);
  });

  test("Ctrl-C ends a long run quietly", async () => {
    const running = lotka(["run", "a.yaml", ...ENDLESS], { cwd: scratch({ "a.yaml": stand() }) });
    await sleep(1500);
    running.child.kill("SIGINT");
    expect(await running).toMatchObject({ signal: "SIGINT", stdout: "", stderr: "" });
  });

  test("a reader that closes the pipe early causes no error", async () => {
    const command = `"${process.execPath}" "${bin}" run a.yaml --set time.save=1e-4 --json | head -c 1`;
    const cwd = scratch({ "a.yaml": stand() });
    expect(await execute("bash", ["-o", "pipefail", "-c", command], { cwd })).toMatchObject({
      code: 0,
      stderr: "",
    });
  });
});

describe("--out", () => {
  const files = { "a.yaml": stand("{file: deaths.csv}"), "deaths.csv": "t,rate\n0,0.5\n9,0.5\n" };

  test("the folder reruns to the same numbers after it has moved and its inputs are gone", async () => {
    const cwd = scratch(files);
    const { summary } = await lotkaJson(["run", "a.yaml", "--set", "inflow=3", "--out", "out"], { cwd });
    expect(summary.population).toBeCloseTo(1.5 * POPULATION, 4);
    renameSync(join(cwd, "out"), join(cwd, "moved"));
    for (const name of Object.keys(files)) rmSync(join(cwd, name));
    expect(readdirSync(join(cwd, "moved"))).toEqual(
      expect.arrayContaining(["result.json", "series.csv", "density.csv", "index.html"]),
    );
    for (const saved of ["moved/scenario.yaml", "moved/result.json"])
      expect((await lotkaJson(["run", saved], { cwd })).summary).toEqual(summary);
  });

  test("an input is never overwritten", async () => {
    const scenario = `# mine\n${stand("{file: series.csv}")}`;
    const cwd = scratch({ "scenario.yaml": scenario, "series.csv": files["deaths.csv"] });
    await lotkaJson(["run", "scenario.yaml", "--out", "."], { cwd });
    expect(readFileSync(join(cwd, "scenario.yaml"), "utf8")).toBe(scenario);
    expect(readFileSync(join(cwd, "series.csv"), "utf8")).toBe(files["deaths.csv"]);
  });

  test("a folder that cannot be written is refused before the work", async () => {
    const cwd = scratch({ "a.yaml": stand(), taken: "" });
    const { code, stderr } = await lotka(["run", "a.yaml", ...ENDLESS, "--out", "taken"], { cwd });
    expect([code, stderr]).toEqual([2, expect.stringMatching(/taken: .*a file, not a folder/)]);
  });

  test("a title stays text in the terminal and on the page", async () => {
    const cwd = scratch({ "a.yaml": `${stand()}title: "<script>alert(1)</script>\\e[2J"\n` });
    const { stdout } = await lotka(["run", "a.yaml", "--out", "out"], { cwd });
    expect(stdout).toContain("\\u001b[2J");
    expect(readFileSync(join(cwd, "out/index.html"), "utf8")).not.toContain("<script>alert");
  });
});

describe("bad input exits with 2 and names its cause", () => {
  test.each([
    [["run"], /missing required argument/],
    [["runn", "a.yaml"], /Did you mean run/],
    [["run", "absent.yaml"], /absent\.yaml/],
    [["run", "a.yaml", "--tolerance", "tight"], /must be a number/],
    [["run", "a.yaml", "--threads", "0"], /number of threads/],
    [["run", "a.yaml", "--set", "time.end"], /KEY=VALUE/],
    [["run", "a.yaml", "--set", "time.ned=1"], /time\.ned.*"end"/],
    [["run", "a.yaml", "--set", "model=locusts"], /did you mean "locust"/],
    [["run", "a.yaml", "--set", "constants.k=1"], /constants\.k.*no formula reads it/],
    [["run", "late.yaml"], /late\.yaml:6: mortality: is -[\d.e-]+ at t = 1/],
    [["verify", "hierachical"], /did you mean "hierarchical"/],
    [["examples", "forest"], /did you mean "hierarchical\/forest"/],
  ])("%j", async (args, cause) => {
    const cwd = scratch({ "a.yaml": stand(), "late.yaml": stand("1 - t") });
    const { code, stdout, stderr } = await lotka(args, { cwd });
    expect(stderr).toMatch(cause);
    expect(stderr).not.toMatch(STACK_TRACE);
    expect([code, stdout]).toEqual([2, ""]);
  });
});

describe("examples", () => {
  test("the list names every model", async () => {
    const { examples } = await lotkaJson(["examples"]);
    const models = new Set(examples.map(({ name }) => name.split("/")[0]));
    expect([...models].sort()).toEqual(readdirSync(join(example("x"), "..")).sort());
  });

  test("a copy brings its tables, and an edited copy is kept", async () => {
    const cwd = scratch({ "edited/breeding-season.yaml": "mine" });
    await lotkaJson(["examples", "locust/breeding-season", "--out", "fresh"], { cwd });
    expect(existsSync(join(cwd, "fresh/breeding-season.csv"))).toBe(true);
    expect((await lotka(["examples", "locust/breeding-season", "--out", "edited"], { cwd })).code).toBe(2);
    expect(readFileSync(join(cwd, "edited/breeding-season.yaml"), "utf8")).toBe("mine");
  });
});
