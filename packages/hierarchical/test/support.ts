import { analyzeScenario, applyOverrides, checkScenario, planRun, simulate } from "@lotka/model";
import { model } from "../src/index.ts";

const base = {
  model: "hierarchical",
  domain: { x: [0, 1] },
  grid: { x: 20 },
  time: { end: 2 },
  growth: "1 - x",
  initial: 1,
};

export const check = (data, set = {}) => checkScenario(model, applyOverrides({ ...base, ...data }, set));
export const run = async (data, set = {}) => simulate(check(data, set));
export const analyze = async (data) => analyzeScenario(check(data));
export const plan = (data) => planRun(check(data));
export const relative = (found, exact) => Math.abs(found / exact - 1);
