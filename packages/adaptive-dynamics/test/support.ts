import { analyzeScenario, applyOverrides, checkScenario, simulate } from "@lotka/model";
import { model } from "../src/index.ts";

/** Births and deaths do not depend on age, and the last age is far off: the fitness is birth minus death. */
const HILL = {
  model: "adaptive-dynamics",
  epsilon: 0.05,
  domain: { a: [0, 8], x: [0, 2] },
  grid: { age: 40, trait: 20 },
  time: { end: 2, save: 2 },
  birth: 3,
  death: "0.5 + (x - 1.2)^2",
  initial: { density: "exp(-3*a)", exponent: "-(x - 0.6)^2" },
};

export const check = (set = {}, data = HILL) => checkScenario(model, applyOverrides(data, set));
export const run = async (set, data) => simulate(check(set, data));
export const analyze = async (set, data) => analyzeScenario(check(set, data), {});

export const EXAMPLE_KEYS = {
  domain: { a: [0, 5], x: [0, 5] },
  birth: "max((1 - (a - 2)^2)/(1 + x), 0)",
  death: "0.5*a + 10*max(a - x, 0)^2",
  initial: { density: "exp(-0.8*a - (x - 0.5)^2/2)" },
};
