import { compile } from "@lotka/formula";
import { applyOverrides, checkScenario } from "@lotka/model";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { model } from "../src/index.ts";
import { deriveForcing } from "../src/manufactured.ts";
import { STAGES } from "../src/scenario.ts";
import { CHOSEN } from "../src/verification/studies.ts";
import { run } from "./support.ts";

const example = parse(
  readFileSync(new URL("../../../examples/locust/manufactured.yaml", import.meta.url), "utf8"),
);
const { scenario } = checkScenario(model, applyOverrides(example, { manufactured: CHOSEN }));
const forcing = deriveForcing(scenario, scenario.manufactured);

const POINT = { a: 0.37, t: 0.21, x: 0.3, y: 0.85 };

function valueOf(formula) {
  const at = compile(formula.tree, ["a", "t", "x", "y", "T"]);
  return ({ a, t, x, y }) => at(a, t, x, y, 25 + 5 * Math.sin(3 * t));
}

const slope = (f, name) => (point) =>
  (f({ ...point, [name]: point[name] + 1e-4 }) - f({ ...point, [name]: point[name] - 1e-4 })) / 2e-4;

test.each(STAGES)("the derived forcing of the %s is the one that the example spells out", (name) => {
  for (const key of ["initial", "source", "inflow"])
    expect(valueOf(forcing[STAGES.indexOf(name)][key])(POINT)).toBeCloseTo(
      valueOf(scenario.stages[name][key])(POINT),
      10,
    );
});

test.each(STAGES)("the derived source of the %s is the residual by finite differences", (name) => {
  const { growth, mortality, transition, diffusion } = scenario.stages[name];
  const u = valueOf(scenario.manufactured[name]);
  const flux = (point) => valueOf(growth)(point) * u(point) - scenario.ageDiffusion * slope(u, "a")(point);
  const spread = slope(slope(u, "x"), "x")(POINT) + slope(slope(u, "y"), "y")(POINT);
  const loss = valueOf(mortality)(POINT) + (transition ? valueOf(transition)(POINT) : 0);
  const residual = slope(u, "t")(POINT) + slope(flux, "a")(POINT) - diffusion * spread + loss * u(POINT);
  expect(valueOf(forcing[STAGES.indexOf(name)].source)(POINT)).toBeCloseTo(residual, 5);
});

test.each([
  ["muscl", 2],
  ["paper", 1],
])("under %s, maxError falls at order %i for a user's own rates and solution", async (scheme, order) => {
  const stage = { maxAge: 2, growth: "1 + 0.2*a*cos(t)", diffusion: 0.1, mortality: "0.3 + 0.1*a*x" };
  const density = "(2 + sin(t - a))*(3 + cos(pi*x/10))*exp(-a)";
  const errorOn = async (age) => {
    const { summary } = await run({
      scheme,
      grid: { age, x: age / 4 },
      "time.end": 1,
      stages: {
        eggs: { ...stage, transition: "a" },
        larvae: { ...stage, transition: "exp(-a*x)" },
        females: { ...stage, laying: "2 + sin(t)" },
        males: stage,
      },
      manufactured: Object.fromEntries(STAGES.map((name) => [name, density])),
    });
    return summary.maxError;
  };
  expect(Math.log2((await errorOn(32)) / (await errorOn(64)))).toBeGreaterThan(order - 0.15);
});
