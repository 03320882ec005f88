import { expect, test } from "vitest";
import { add, complex, divide, exp, expm1, multiply, scale, subtract } from "../src/complex.ts";
import { countRoots } from "../src/count-roots.ts";
import { rightmostRoots } from "../src/rightmost-roots.ts";

const delayed = (gain) => (z) => add(z, scale(exp(scale(z, -1)), gain));
const withRoots =
  (...roots) =>
  (z) =>
    roots.reduce((product, [re, im]) => {
      const factor = subtract(z, complex(re, im));
      return multiply(product, im ? multiply(factor, subtract(z, complex(re, -im))) : factor);
    }, complex(1));
const upTheAxis = Array.from({ length: 20 }, (_, i) => complex(0, i));

test("complex division survives huge and tiny divisors, and expm1 keeps its digits near 0", () => {
  for (const size of [1e-200, 1, 1e200]) {
    const quotient = divide(complex(-5 * size, 10 * size), complex(3 * size, 4 * size));
    expect(quotient.re).toBeCloseTo(1, 14);
    expect(quotient.im).toBeCloseTo(2, 14);
  }
  expect(expm1(complex(0, 1e-10)).re / -5e-21).toBeCloseTo(1, 12);
});

test("z + (pi/2) exp(-z) has its rightmost root at i pi/2", () => {
  const { roots, confirmed } = rightmostRoots(delayed(Math.PI / 2), { starts: upTheAxis, maxStep: 2 });
  expect(roots[0].re).toBeCloseTo(0, 12);
  expect(roots[0].im).toBeCloseTo(Math.PI / 2, 12);
  expect(roots.length).toBeGreaterThan(2);
  expect(confirmed).toBe(false);
});

test("a real root is exactly real and is listed once, even a double one", () => {
  const { roots } = rightmostRoots(withRoots([-1, 0], [-2, 0]), {
    starts: [...upTheAxis, complex(-3, 1)],
    maxStep: 2,
  });
  expect(roots).toEqual([-1, -2].map((re) => ({ re: expect.closeTo(re, 12), im: 0 })));
  const double = rightmostRoots(delayed(1 / Math.E), { starts: upTheAxis, maxStep: 2 });
  expect(double.roots[0]).toEqual({ re: expect.closeTo(-1, 6), im: 0 });
});

test("an enclosure finds the root that the starts miss", () => {
  const f = withRoots([-1, 0], [-0.999, 7]);
  const search = { starts: [complex(-1.1)], maxStep: 1 };
  expect(rightmostRoots(f, search).roots).toHaveLength(1);
  const { roots, confirmed } = rightmostRoots(f, { ...search, enclose: () => ({ right: 10, top: 10 }) });
  expect(roots[0]).toEqual({ re: expect.closeTo(-0.999, 10), im: expect.closeTo(7, 10) });
  expect(confirmed).toBe(true);
});

test("a function without roots, or without values, gives none", () => {
  for (const f of [exp, () => complex(NaN)]) {
    const search = { starts: upTheAxis, maxStep: 1, enclose: () => ({ right: 1, top: 1 }) };
    expect(rightmostRoots(f, search)).toEqual({ roots: [], confirmed: false });
  }
});

test("z + g exp(-z) gains a pair of unstable roots at each g = pi/2 + 2 pi n", () => {
  const unstable = (gain) => countRoots(delayed(gain), { left: 0, right: 20, top: 20 }, { spacing: 0.4 });
  expect([1.57, 1.58, 7.85, 7.86].map(unstable)).toEqual([0, 2, 2, 4]);
});
