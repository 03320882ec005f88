import { analyzeScenario, applyOverrides, checkScenario, simulate } from "@lotka/model";
import { expect } from "vitest";
import { model } from "../src/index.ts";

const mortality = "0.36*exp(0.5*a)";

/** The paper's rates in a constant environment, from the steady state. */
export const example = {
  model: "mosquito-control",
  maxAge: 4,
  grid: { age: 100 },
  time: { end: 4 },
  competition: 0.1,
  aquatic: { mortality, emergence: "a*(4 - a)/16", growth: 8, capacity: 6 },
  females: { mortality, fecundity: "3.68*exp(-0.5*a)" },
  males: { mortality },
  control: { law: "schedule", effort: 5.7 },
};

/** One of each stage, younger than 1. Nothing happens to them until a test gives a rate. */
export const idle = {
  model: "mosquito-control",
  maxAge: 10,
  grid: { age: 100 },
  time: { end: 2 },
  competition: 0,
  aquatic: { mortality: 0, emergence: 0, growth: 0, capacity: 1, initial: "a < 1" },
  females: { mortality: 0, fecundity: 0, initial: "a < 1" },
  males: { mortality: 0, initial: "a < 1" },
};

export const OWN_START = { "aquatic.initial": 1, "females.initial": 1, "males.initial": 1 };

export const check = (data, set = {}) => checkScenario(model, applyOverrides(data, set));
export const run = async (data, set) => simulate(check(data, set));
export const analyze = async (data, set) => analyzeScenario(check(data, set), { fields: false });

export function expectNear(found, exact, rtol) {
  expect(Math.abs(found / exact - 1), `${found} against ${exact}`).toBeLessThanOrEqual(rtol);
}
