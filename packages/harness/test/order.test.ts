import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { observedOrder } from "../src/order/observed-order.ts";

const h = [1, 2, 4];

describe("three values", () => {
  test("give the order, limit and GCI of the example of Celik et al.", () => {
    const { f } = observedOrder(
      { cells: [18000, 8000, 4500], f: [6.063, 5.972, 5.863] },
      { dimension: 2 },
    ).quantities;
    expect(f.verdict).toBe("converging");
    expect(f.order).toBeCloseTo(1.533969, 6);
    expect(f.extrapolated).toBeCloseTo(6.168496, 6);
    expect(f.gci).toBeCloseTo(0.0217499, 7);
  });

  test("at a constant ratio give Richardson's formulas", () => {
    const { f } = observedOrder({ h, f: [0.9705, 0.96854, 0.96178] }).quantities;
    expect(f.verdict).toBe("converging");
    expect(f.order).toBeCloseTo(1.78617, 6);
    expect(f.extrapolated).toBeCloseTo(0.9713, 6);
    expect(f.gci).toBeCloseTo(0.00103083, 8);
  });

  test("that are equal are exact, with no order", () => {
    const { f } = observedOrder({ h, f: [1, 1, 1] }).quantities;
    expect([f.verdict, f.order, f.gci]).toEqual(["exact", undefined, undefined]);
  });

  test("whose differences grow are diverging, with a negative order and no GCI", () => {
    const { f } = observedOrder({ h, f: [1.4, 1.2, 1.1] }).quantities;
    expect([f.verdict, f.extrapolated, f.gci]).toEqual(["diverging", undefined, undefined]);
    expect(f.order).toBeCloseTo(-1, 9);
  });

  test("that alternate are oscillating, with an order, a GCI and a caution", () => {
    const { f } = observedOrder({ h, f: [1.01, 0.96, 1.16] }).quantities;
    expect(f).toMatchObject({ verdict: "oscillating", order: expect.closeTo(2, 9), gci: expect.any(Number) });
    expect(f.note).toContain("caution");
  });

  test("of any power law give back its order and limit, at any spacings and in any units", () => {
    const real = (min, max) => fc.double({ min, max, noNaN: true });
    const laws = fc.record({
      p: real(0.3, 6),
      r1: real(1.1, 4),
      r2: real(1.1, 4),
      unit: fc.integer({ min: -100, max: 100 }),
    });
    fc.assert(
      fc.property(laws, ({ p, r1, r2, unit }) => {
        const spacings = [1 / r1 / r2, 1, 1 / r2];
        const rows = spacings.map((h) => ({ h, f: 10 ** unit * (3 - h ** p) }));
        const { order, extrapolated } = observedOrder(rows).quantities.f;
        expect(order).toBeCloseTo(p, 6);
        expect(extrapolated / 10 ** unit).toBeCloseTo(3, 6);
      }),
      { seed: 1 },
    );
  });

  test("whose finest is zero have no relative GCI", () => {
    const { f } = observedOrder({ h, f: [0, 3, 15] }).quantities;
    expect([f.verdict, f.gci]).toEqual(["converging", undefined]);
  });
});

test.each([
  ["a NaN", { f: [1.01, NaN, 1.16] }, "invalid"],
  ["an infinite error", { error: [0.01, 0.04, Infinity] }, "invalid"],
  ["a missing value", { f: [1.01, undefined, 1.16] }, "invalid"],
  ["an all-zero solution", { f: [0, 0, 0] }, "exact"],
  ["all-zero errors", { error: [0, 0, 0] }, "exact"],
  ["growing errors", { error: [0.16, 0.04, 0.01] }, "diverging"],
  ["errors that rise at the end", { errorL2: [1e-4, 1e-5, 1e-2] }, "diverging"],
  ["errors that leave round-off", { error: [1e-3, 0, 0] }, "diverging"],
  ["a stalled error", { Error: [1.0e-3, 1.1e-3, 1.6e-2] }, "stalled"],
  ["errors on a round-off floor", { error: [1.1e-16, 4.4e-16, 1.8e-15] }, "exact"],
  ["values on a round-off floor", { f: [1 + 2e-16, 1 + 9e-16, 1 + 4e-15] }, "exact"],
  ["the round-off of a zero", { f: [1e-17, 4e-17, 1.6e-16] }, "exact"],
  ["equal differences", { f: [1.1, 1.2, 1.3] }, "diverging"],
  ["a change that appears only at the end", { f: [2, 1, 1] }, "diverging"],
])("%s is judged so, and passes no gate", (_, column, verdict) => {
  const study = observedOrder({ h, ...column }, { expect: 1 });
  expect(Object.values(study.quantities)[0].verdict).toBe(verdict);
  expect(study.passed).toBe(false);
  expect(JSON.parse(JSON.stringify(study))).toEqual(study);
});

describe("a gate", () => {
  const at = (p) => h.map((spacing) => spacing ** p);
  const passes = (columns) => observedOrder({ h, ...columns }, { expect: 2 }).passed;

  test("allows 0.1 below its order, and any order above", () => {
    expect([1.89, 1.9, 5].map((p) => passes({ error: at(p) }))).toEqual([false, true, true]);
  });

  test("needs every quantity, but lets some be exact", () => {
    expect(passes({ f: at(2), mass: [1, 1, 1] })).toBe(true);
    expect(passes({ f: at(2), g: at(1) })).toBe(false);
    expect(passes({ f: at(2), g: [1.01, 0.96, 1.16] })).toBe(false);
  });
});

test.each([
  [{ h: [1, 2], f: [1, 2] }, "three levels"],
  [{ h: [1, 2, 2], f: [1, 2, 3] }, "same spacing"],
  [{ h: [1, 2, -4], f: [1, 2, 3] }, "positive h or cells"],
  [{ h, f: [1, 2] }, "f has 2 values"],
  [{ h }, "no quantity"],
  [[], "three levels"],
  [[1, 2, 3], "a level is an object"],
])("the table %o is refused", (table, cause) => {
  expect(() => observedOrder(table)).toThrow(cause);
});
