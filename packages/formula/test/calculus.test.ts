import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  compile,
  differentiate,
  evaluate,
  integral,
  interpolate,
  reads,
  roundingBound,
  substitute,
  variable,
} from "../src/index.ts";
import { check, expectNear, point, read, smoothFormula, valueOf } from "./support.ts";

/** The central difference of order four in x. */
function difference(tree, at, h = 1e-4) {
  const f = (k) => evaluate(tree, { ...at, x: at.x + k * h });
  return (8 * (f(1) - f(-1)) - (f(2) - f(-2))) / (12 * h);
}
const slope = (text, x) => evaluate(differentiate(read(text), "x"), { x });

describe("differentiate", () => {
  test.each([
    ..."exp log log10 sqrt sin cos tan atan sinh cosh tanh abs floor".split(" ").map((f) => `${f}(x*y)`),
    ...["abs(-x^2)", "min(x^2, y)", "min(y, 9*x)", "max(x^2, y)", "max(y, 9*x)", "mod(7*x, y)", "mod(y, x)"],
    ...["x^y", "y^x", "x^x", "y/x", "x < y ? x^3 : x", "x > y ? x^3 : 2*x", "(x < y)*x"],
  ])("the derivative of %s matches finite differences", (text) => {
    const at = { x: 0.6, y: 1.3 };
    expectNear(evaluate(differentiate(read(text), "x"), at), difference(read(text), at), 1e-9);
  });

  test("first and second derivatives of random formulas match finite differences", () => {
    check(
      fc.property(smoothFormula, point, (text, at) => {
        const first = differentiate(read(text), "x");
        expectNear(evaluate(first, at), difference(read(text), at), 1e-7);
        expectNear(evaluate(differentiate(first, "x"), at), difference(first, at), 1e-6);
      }),
    );
  });

  test("at a kink it is the derivative from the right", () => {
    expect(["abs(x)", "abs(-x)", "max(0, x)", "min(0, x)"].map((text) => slope(text, 0))).toEqual([
      1, 1, 1, 0,
    ]);
  });

  test.each(["sqrt(max(0, x))", "max(0, x)^0.5", "max(0, x)^(2 + x)", "x > 0 ? sqrt(x) : 0"])(
    "%s has slope 0, not NaN, where it is flat",
    (text) => {
      const compiled = compile(differentiate(read(text), "x"), ["x"]);
      expect([slope(text, -1), compiled(-1)].map(Math.abs)).toEqual([0, 0]);
    },
  );

  test("a power of a negative base has a derivative", () => expect(slope("x^3", -2)).toBe(12));

  test("the deepest formula allowed can be differentiated twice and compiled", () => {
    const tree = read(`${"1 + 0.5*sin(".repeat(200)}x${")".repeat(200)}`);
    // The iteration contracts, so it forgets x.
    expectNear(compile(differentiate(differentiate(tree, "x"), "x"), ["x"])(0.3), 0);
  });
});

describe("integral", () => {
  test.each([
    ["exp(-x*y)", (1 - Math.exp(-6)) / 3],
    ["y*x^2 + y", 14],
    ["x < y/7 ? 1 : 0", 3 / 7],
    ["abs(x - y/7)", ((3 / 7) ** 2 + (11 / 7) ** 2) / 2],
    ["sqrt(x*y)", (2 / 3) * Math.sqrt(24)],
  ])("of %s over x in [0, 2] has its closed form at y = 3", (text, exact) => {
    const tree = integral(read(text), "x", 0, 2);
    expect([...reads(tree)]).toEqual(["y"]);
    expectNear(evaluate(tree, { y: 3 }), exact);
    expectNear(compile(tree, ["y"])(3), exact);
  });

  test("its derivative follows Leibniz's rule", () => {
    const tree = integral(read("sin(x*y)"), "y", read("x"), read("x^2"));
    expectNear(evaluate(differentiate(tree, "x"), { x: 1.4 }), difference(tree, { x: 1.4 }), 1e-9);
  });

  test("a bound may read the name of the variable of integration", () => {
    const tree = integral(read("x^2"), "x", read("x"), 3);
    expectNear(compile(tree, ["x"])(1), 26 / 3);
    expectNear(evaluate(differentiate(tree, "x"), { x: 2 }), -4);
  });

  test("a substitution is not captured by the variable of integration", () => {
    const tree = substitute(integral(read("exp(x*y)"), "x", 0, 1), { y: variable("x") });
    expectNear(evaluate(tree, { x: 2 }), (Math.exp(2) - 1) / 2);
  });
});

test("substitute replaces all its variables at once", () => {
  const swapped = substitute(read("x - 2*y"), { x: variable("y"), y: variable("x") });
  expect(evaluate(swapped, { x: 1, y: 10 })).toBe(8);
});

describe("interpolate", () => {
  const knots = Float64Array.of(0, 1, 3);

  test("a series is linear between its points and held beyond its ends", () => {
    const tree = interpolate({ axes: [knots], values: Float64Array.of(10, 20, 0) }, [variable("t")]);
    const along = (f) => [-1, 0, 0.5, 1, 2, 3, 4, NaN].map((t) => compile(f, ["t"])(t));
    expect(along(tree)).toEqual([10, 10, 15, 20, 10, 0, 0, NaN]);
    expect(along(differentiate(tree, "t"))).toEqual([0, 10, 10, -10, -10, -10, 0, NaN]);
  });

  test("a map reproduces a bilinear function and its derivatives", () => {
    const ys = Float64Array.of(-1, 2);
    const values = Float64Array.from(
      [...knots].flatMap((x) => [...ys].map((y) => 1 + 2 * x - y + 3 * x * y)),
    );
    const tree = interpolate({ axes: [knots, ys], values }, [variable("x"), variable("y")]);
    const at = { x: 2.5, y: 0.5 };
    expectNear(evaluate(tree, at), 9.25);
    expectNear(evaluate(differentiate(tree, "y"), at), 6.5);
    expectNear(evaluate(differentiate(differentiate(tree, "x"), "y"), at), 3);
  });
});

test.each([
  ["0.3 - 3*x", 0.1],
  ["0.3 - 3*0.1", 0],
  ["sin(pi*x)", 2],
  ["cos(pi*x/2)", 3],
  ["2 - sqrt(x)^2", 2],
])("the rounding bound of %s covers its error at a zero, and is small", (text, x) => {
  const bound = evaluate(roundingBound(read(text)), { x });
  expect(valueOf(text, { x })).not.toBe(0);
  expect(Math.abs(valueOf(text, { x }))).toBeLessThanOrEqual(bound);
  expect(bound).toBeLessThan(1e-13);
});
