import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { compile, compileColumns, compileGrid, evaluate, parse } from "../src/index.ts";
import { anyFormula, check, expectNear, point, read, valueOf, variables } from "./support.ts";

const xs = Float64Array.of(-1.3, 0.1, 0.8);
const ys = Float64Array.of(-0.4, 0.6, 1.7);
const ts = Float64Array.of(-0.2, 0.9);
const axes = [
  { name: "x", points: xs },
  { name: "y", points: ys },
];

describe("each compiled form agrees with evaluate", () => {
  test("compile", () => {
    check(
      fc.property(anyFormula, point, (text, at) => {
        expectNear(compile(read(text), variables)(at.x, at.y, at.t), valueOf(text, at));
      }),
    );
  });

  test("compileColumns, call after call", () => {
    check(
      fc.property(anyFormula, anyFormula, (first, second) => {
        const trees = [first, second, `${first} * ${second}`].map((text) => read(text));
        const kernel = compileColumns(trees, { fixed: { x: xs }, columns: ["y"], scalars: ["t"] });
        const results = trees.map(() => new Float64Array(3));
        for (const t of ts) {
          kernel(3, results, [ys], [t]);
          trees.forEach((tree, k) =>
            xs.forEach((x, i) => expectNear(results[k][i], evaluate(tree, { x, y: ys[i], t }))),
          );
        }
      }),
      60,
    );
  });

  test("compileGrid, with t as a scalar and as an axis", () => {
    check(
      fc.property(anyFormula, (text) => {
        const tree = read(text);
        const [slices, whole] = [new Float64Array(18), new Float64Array(18)];
        const kernel = compileGrid(tree, { axes, scalars: ["t"] });
        ts.forEach((t, k) => kernel(slices.subarray(9 * k), [t]));
        compileGrid(tree, { axes: [{ name: "t", points: ts }, ...axes] })(whole);
        const points = [...ts].flatMap((t) => [...xs].flatMap((x) => [...ys].map((y) => ({ x, y, t }))));
        points.forEach((at, i) => expectNear(slices[i], evaluate(tree, at)));
        expect(whole).toEqual(slices);
      }),
      100,
    );
  });

  test.each([-16, -2.5, -1, -0.5, 0.5, 1.5, 2, 3, 7, 15.5, 16, 17, 0.3])("the power %d", (exponent) => {
    const power = compile(read(`x^${exponent}`), ["x"]);
    expectNear(power(1.7) / 1.7 ** exponent, 1);
    expect(power(0)).toBe(0 ** exponent);
    expect(Math.sign(power(-2))).toBe(Math.sign((-2) ** exponent));
  });

  test.each([
    ["sqrt(x) > 1 ? 1 : 2", NaN],
    ["sqrt(x) != 1", NaN],
    ["sqrt(x) ? 1 : 2", NaN],
    ["max(0, sqrt(x))", NaN],
    ["x > 0 && sqrt(x) > 1", 0],
    ["x < 0 || sqrt(x) > 1", 1],
    ["x > 0 ? log(x) + log(x)^2 : 5", 5],
    ["1/(x + 1)", Infinity],
  ])("%s is %d at x = -1: NaN is hidden only where it cannot matter", (text, value) => {
    expect([compile(read(text), ["x"])(-1), valueOf(text, { x: -1 })]).toEqual([value, value]);
  });
});

describe("a subexpression is evaluated only over the variables it reads", () => {
  /** Generated code finds its functions on Math when it runs. */
  function countCalls(work) {
    const spies = ["sin", "cos", "exp", "tanh"].map((name) => vi.spyOn(Math, name));
    onTestFinished(() => void vi.restoreAllMocks());
    work();
    return spies.map((spy) => spy.mock.calls.length);
  }
  const result = new Float64Array(9);

  test("on a grid", () => {
    const calls = countCalls(() => {
      const kernel = compileGrid(read("sin(x)*cos(t)*exp(x*y) + tanh(y*t)"), { axes, scalars: ["t"] });
      for (const t of ts) kernel(result, [t]);
    });
    expect(calls).toEqual([3, 2, 9, 6]);
  });

  test("in columns, where formulas also share what they have in common", () => {
    const calls = countCalls(() => {
      const trees = [read("sin(x)*exp(y)*cos(t)"), read("exp(y) + 1")];
      const kernel = compileColumns(trees, { fixed: { x: xs }, columns: ["y"], scalars: ["t"] });
      for (const t of ts) kernel(3, [result, result], [ys], [t]);
    });
    expect(calls).toEqual([3, 2, 6, 0]);
  });
});

test("a result may be one of the columns, and entries past the count are left alone", () => {
  const [a, b] = [Float64Array.of(1, 2, 3), Float64Array.of(10, 20, 30)];
  compileColumns([read("y"), read("x")], { columns: ["x", "y"] })(2, [a, b], [a, b], []);
  expect([...a, ...b]).toEqual([10, 20, 3, 1, 2, 30]);
});

test("every form hands a value outside its range, with its place, to the guard", () => {
  const outside = vi.fn(() => 7);
  const guarded = { tree: read("x*t"), min: 0, max: Number.MAX_VALUE, outside };
  const [column, grid] = [new Float64Array(3), new Float64Array(3)];
  const plain = compile(guarded, ["x", "t"]);
  compileColumns([guarded], { fixed: { x: xs }, scalars: ["t"] })(3, [column], [], [2]);
  compileGrid(guarded, { axes: [axes[0]], scalars: ["t"] })(grid, [2]);
  for (const values of [xs.map((x) => plain(x, 2)), column, grid]) expect([...values]).toEqual([7, 0.2, 1.6]);
  expect(outside.mock.calls).toEqual(Array(3).fill([-2.6, { x: -1.3, t: 2 }]));
  expect([plain(NaN, 1), plain(Infinity, 1)]).toEqual([7, 7]);
});

test("no name of a variable reaches the generated code", () => {
  const names = ["constructor", "Math", "value", "v0", "return", "captured"];
  const tree = parse("constructor + exp(Math)*value - v0/return + captured", { variables: names });
  expect(compile(tree, names)(1, 0, 3, 8, 4, 10)).toBe(12);
});

test("a formula that reads a variable it is not given cannot be compiled", () => {
  expect(() => compile(read("x*y"), ["x"])).toThrow("reads y");
});

test("the longest formula allowed compiles", () => {
  const text = Array.from({ length: 2000 }, (_, k) => `x*${k + 1}`).join("+");
  expect(compile(read(text), ["x"])(1)).toBe((2000 * 2001) / 2);
});
