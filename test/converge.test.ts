import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { converge, observedOrder } from "../dist/index.js";
import "../packages/cli/src/vitest.ts";
import { bin, execute, lotka, lotkaJson, root, scratch } from "./support/lotka.ts";

/** Studies a JavaScript program, in which `n` is the size. */
function study(program, flags = []) {
  const cwd = scratch({ "solver.cjs": `const n = Number(process.argv[2]);\n${program}` });
  const command = `"${process.execPath}" solver.cjs {n}`;
  return lotka(["converge", "--command", command, "--sizes", "10,30,20", ...flags], { cwd });
}

describe("converge --command", () => {
  test("passes the Python solver of the docs, and fails it once it is Euler's method", async () => {
    const page = readFileSync(join(root, "docs/convergence.md"), "utf8");
    const solver = /```python solver.py\n(.*?)```/s.exec(page)[1];
    const line = /^lotka (converge --command .*)$/m.exec(page)[1];
    const gate = (source) =>
      execute("sh", ["-c", `"${process.execPath}" "${bin}" ${line} --json`], {
        cwd: scratch({ "solver.py": source }),
      });

    const heun = await gate(solver);
    expect(heun.code).toBe(0);
    const { levels, quantities } = JSON.parse(heun.stdout);
    const errorOf = (value) => Math.abs(value - 1 / (1 + 9 * Math.exp(-2)));
    // Extrapolation gains an order, which at this spacing is well over a digit.
    expect(errorOf(quantities.value.extrapolated)).toBeLessThan(errorOf(levels[3].values.value) / 20);
    const euler = await gate(solver.replace("u + h * rate(u)", "u"));
    expect([euler.code, JSON.parse(euler.stdout).passed]).toEqual([1, false]);
    expect(euler.stderr).toContain("Order 2 is not reached");
  });

  test("reads an object of numbers from the last line, at the real spacings", async () => {
    const { code, stdout } = await study(
      `console.log("working 123"); console.log(JSON.stringify({f: 5 + n ** -3, errorL2: n ** -2, mass: 1}), "\\n");`,
      ["--expect", "2", "--json"],
    );
    const { format, levels, quantities } = JSON.parse(stdout);
    expect([code, format, levels.map(({ h }) => h)]).toEqual([0, 1, [1 / 10, 1 / 20, 1 / 30]]);
    expect(quantities).toMatchObject({
      f: { verdict: "converging", order: expect.closeTo(3, 6), extrapolated: expect.closeTo(5, 9) },
      errorL2: { verdict: "converging", order: expect.closeTo(2, 9), expected: 2 },
      mass: { verdict: "exact" },
    });
  });

  test.each([
    ["fails", "process.exit(3)", "exited with code 3"],
    ["hangs", "setInterval(() => {}, 1000)", "did not finish within 3 s"],
    ["prints nothing", "", "printed no number"],
    ["prints words", "console.log('done in 3')", "printed no number"],
    ["prints NaN", "console.log(NaN)", "printed no number"],
    ["prints Python's NaN", `console.log('{"value": NaN}')`, "no finite number"],
  ])("reports a command that %s with its size and its stderr", async (_, fault, cause) => {
    const { code, stdout, stderr } = await study(
      `if (n === 20) { console.error("singular matrix"); ${fault} } else console.log(1 / n);`,
      ["--timeout", "3", "--json"],
    );
    expect([code, JSON.parse(stdout).quantities.value.verdict]).toEqual([1, "invalid"]);
    for (const part of ["size 20", cause, "singular matrix"]) expect(stderr).toContain(part);
  });

  test("stops what a command has started when its time is up", async () => {
    const cwd = scratch();
    const command = "(sleep 1; echo {n} > late) & wait";
    const { levels } = await converge({ command, sizes: [1, 2, 4], timeout: 0.1, cwd });
    await setTimeout(1500);
    expect([levels.length, existsSync(join(cwd, "late"))]).toEqual([1, false]);
  });

  test.each([
    [[], "a scenario FILE or --command"],
    [["--command", "echo {n}"], "--sizes"],
    [["--command", "echo 1", "--sizes", "1,2,4"], "{n}"],
    [["--command", "echo {n}", "--sizes", "1,2,2"], "given twice"],
    [["--command", "echo {n}", "--sizes", "1,2,0"], "must be positive"],
    [["--command", "echo {n}", "--sizes", "1,2"], "three levels"],
    [["--command", "echo {n}", "--sizes", "1,2,4", "--refine", "x"], "--refine goes only with"],
  ])("refuses %j", async (flags, cause) => {
    expect(await lotka(["converge", ...flags])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(cause),
    });
  });
});

describe("order", () => {
  const table = (text) => join(scratch({ "table.csv": text }), "table.csv");

  test("reads cells in any order, and saves what it prints", async () => {
    const out = scratch();
    const file = table("Cells;drag\n8000;5,972\n18000;6,063\n4500;5,863\n");
    const result = await lotkaJson(["order", file, "--dimension", "2", "--out", out]);
    expect(result.quantities.drag.order).toBeCloseTo(1.533969, 6);
    expect(JSON.parse(readFileSync(join(out, "result.json"), "utf8"))).toEqual(result);
    expect(readFileSync(join(out, "index.html"), "utf8")).toMatch(/drag.*converging.*<svg/s);
  });

  test.each([
    ["h,error\n4,16\n2,4\n1,1", 0],
    ["h,error\n4,4\n2,2\n1,1", 1],
    ["h,f\n4,0\n2,0\n1,0", 1],
    ["h,f\n4,17\n2,NaN\n1,2", 1],
    ["h,f\n4,17\n2,5", 2],
  ])("with --expect 2 on %j exits with %i", async (text, code) => {
    expect((await lotka(["order", table(text), "--expect", "2"])).code).toBe(code);
  });
});

describe("toConvergeAtOrder", () => {
  const sizes = [8, 16, 32];

  test("takes a study or a table", async () => {
    expect(await converge({ sizes, solve: async (n) => 1 + n ** -2 })).toConvergeAtOrder(2);
    expect(observedOrder({ h: [2, 1], error: [4, 1] })).toConvergeAtOrder(2);
    expect([
      { h: 2, error: 2 },
      { h: 1, error: 1 },
    ]).not.toConvergeAtOrder(2);
  });

  test("fails with the quantity, its order and its values", async () => {
    const mixed = await converge({ sizes, solve: (n) => ({ good: n ** -2, bad: 1 / n }) });
    expect(() => expect(mixed).toConvergeAtOrder(2)).toThrow(/bad converges at order 1,.*0\.03125/s);
    expect(mixed).toConvergeAtOrder(2, { quantities: ["good"] });
  });

  test.each([0, NaN, undefined])("fails a solver that always returns %s", async (value) => {
    expect(await converge({ sizes, solve: () => value })).not.toConvergeAtOrder(1);
  });

  test("refuses a promise, which would otherwise pass under .not", () => {
    expect(() => expect(Promise.resolve()).not.toConvergeAtOrder(2)).toThrow("await it");
  });
});
