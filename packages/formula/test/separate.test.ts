import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compile, enclose, evaluate, reads, separate } from "../src/index.ts";
import { anyFormula, check, expectNear, point, read, valueOf } from "./support.ts";

const groups = [["x"], ["y"], ["t"]];
const sumOf = (terms, at) =>
  terms.reduce(
    (sum, factors) =>
      sum + factors.reduce((product, f, g) => product * compile(f, groups[g])(at[groups[g][0]]), 1),
    0,
  );

describe("separate", () => {
  test.each([
    ["0", 1],
    ["3", 1],
    ["sin(x)*cos(y)/(2 + t)", 1],
    ["x*t + 2*sin(x)*t", 1],
    ["x*y - y*x", 1],
    ["(x*y)^3", 1],
    ["exp(-x^2 - y^2)*t", 1],
    ["x > 0 && y > 0 ? t : 0", 1],
    ["x + y", 2],
    ["x < 1 ? y : t", 2],
    ["(x + y)*(1 + t)", 2],
  ])("%s is %d product(s)", (text, count) => {
    const terms = separate(read(text), groups, 4);
    const at = { x: 0.4, y: 1.1, t: 0.7 };
    expect(terms).toHaveLength(count);
    expectNear(sumOf(terms, at), valueOf(text, at));
  });

  test.each(["sin(x*y)", "1/(x + y)", "max(x, y)", "exp(x*y)", "x < y ? 1 : 0", "(x*y)^0.5", "x + y + t"])(
    "%s is not two products or fewer",
    (text) => expect(separate(read(text), groups, 2)).toBeUndefined(),
  );

  test("an exponential splits only if its factors cannot overflow", () => {
    const tree = read("exp(x - y)");
    expect(separate(tree, groups, 1, { x: [0, 1000], y: [0, 1000] })).toBeUndefined();
    expect(separate(tree, groups, 1, { x: [0, 10], y: [0, 10] })).toHaveLength(1);
  });

  test.each([
    ["x > 0 ? log(x)*y : 0", { x: -1, y: 2, t: 1 }, 0],
    ["x > 0 ? log(x)*y : t", { x: -1, y: 2, t: 3 }, 3],
    ["x > 0 && y > 0 ? sqrt(x)*sqrt(y) : 0", { x: -1, y: -1, t: 1 }, 0],
    ["y/(x > 0 ? t : 2*t)", { x: -1, y: 4, t: 1 }, 2],
  ])("a branch of %s that is not taken does no harm", (text, at, value) => {
    const terms = separate(read(text), groups, 4);
    expectNear(terms ? sumOf(terms, at) : valueOf(text, at), value);
  });

  test("whatever separates keeps its values, and each factor reads only its group", () => {
    let mixed = 0;
    check(
      fc.property(anyFormula, point, (text, at) => {
        const terms = separate(read(text), groups, 12);
        if (!terms) return;
        if (reads(read(text)).size > 1) mixed++;
        expectNear(sumOf(terms, at), valueOf(text, at), 1e-10);
      }),
      600,
    );
    expect(mixed).toBeGreaterThan(40);
  });
});

describe("enclose", () => {
  test.each([
    ["x^2", [0, 4]],
    ["3 - x*y", [-5, 7]],
    ["x/y", [-1, 2]],
    ["y/x", [-Infinity, Infinity]],
    ["sqrt(y) + sin(t)", [0, 3]],
    ["exp(-t^2)", [0, 1]],
    ["x > 0 ? y : -2", [-2, 4]],
    ["mod(t, 3)", [0, 3]],
  ])("%s lies in %j for x in [-1, 2] and y in [1, 4]", (text, range) => {
    expect(enclose(read(text), { x: [-1, 2], y: [1, 4] })).toEqual(range);
  });

  test("the range holds every value", () => {
    check(
      fc.property(
        anyFormula,
        point,
        point,
        fc.double({ min: 0, max: 1, noNaN: true }),
        (text, a, b, share) => {
          const each = (f) => Object.fromEntries(Object.keys(a).map((name) => [name, f(a[name], b[name])]));
          const tree = read(text);
          const [low, high] = enclose(
            tree,
            each((p, q) => [Math.min(p, q), Math.max(p, q)]),
          );
          const value = evaluate(
            tree,
            each((p, q) => p + share * (q - p)),
          );
          expectNear(Math.min(Math.max(value, low), high), value);
        },
      ),
      400,
    );
  });
});
