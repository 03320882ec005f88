import { integrate } from "@lotka/core-numerics/integrate";
import { compile } from "@lotka/formula";
import { expect, test } from "vitest";
import { problemOf } from "../src/problem.ts";
import { check, example1, run } from "./support.ts";

const set = {
  initial: undefined,
  maturationAge: 1.5,
  consumption: { juvenile: "(1 + a)/(1 + r/2)", adult: "2/(1 + r)" },
  manufactured: {
    juveniles: "(2 + sin(t - 2*a))*exp(-a)",
    adults: "1 + 0.3*cos(2*t)",
    resource: "2 + sin(1.5*t)",
  },
  "time.end": 1,
};
const u = (a, t) => (2 + Math.sin(t - 2 * a)) * Math.exp(-a);
const v = (t) => 1 + 0.3 * Math.cos(2 * t);
const r = (t) => 2 + Math.sin(1.5 * t);
const slope = (f, x) => (f(x + 1e-5) - f(x - 1e-5)) / 2e-5;

test.each([0.3, 1.7])("the derived rates leave no finite-difference residual at t = %d", (t) => {
  const problem = problemOf(check(example1, set).scenario);
  const at = (name, a = 0) => compile(problem[name], ["a", "r", "t"])(a, r(t), t);
  const grazing =
    integrate((a) => at("juvenileConsumption", a) * u(a, t), 0, 1.5) + at("adultConsumption") * v(t);
  const residuals = [
    slope((s) => u(0.6 + s, t + s), 0) + at("juvenileMortality", 0.6) * u(0.6, t),
    u(0, t) - at("birthRate") * v(t),
    slope(v, t) - u(1.5, t) + at("adultMortality") * v(t),
    slope(r, t) - r(t) * (at("resourceGrowth") - grazing),
  ];
  expect(residuals).toEqual(residuals.map(() => expect.closeTo(0, 8)));
});

test.each(["characteristics", "paper"])(
  "maxError of %s falls fourfold when the cells double",
  async (scheme) => {
    const error = async (cells) =>
      (await run(example1, { ...set, scheme, "grid.age": cells })).summary.maxError;
    expect(Math.log2((await error(60)) / (await error(120)))).toBeCloseTo(2, 1);
  },
);
