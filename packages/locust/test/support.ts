import { analyzeScenario, applyOverrides, checkScenario, simulate } from "@lotka/model";
import { model } from "../src/index.ts";

/** A cohort of females that is far from both ends of its ages until the end, and is the same everywhere. */
const cohort = {
  model: "locust",
  domain: { x: [0, 10] },
  grid: { age: 40, x: 10 },
  time: { end: 5 },
  stages: {
    eggs: { maxAge: 10 },
    larvae: { maxAge: 10 },
    females: { maxAge: 20, initial: "exp(-(a - 5)^2)" },
    males: { maxAge: 10 },
  },
};
export const COHORT = 10 * Math.sqrt(Math.PI);

/** Overrides for keys of the females. */
export const females = (keys) =>
  Object.fromEntries(Object.entries(keys).map(([key, value]) => [`stages.females.${key}`, value]));

export const check = (set = {}) => checkScenario(model, applyOverrides(cohort, set));
export const run = async (set = {}, options = {}) => simulate(check(set), options);
export const analyze = async (set = {}, options = {}) => analyzeScenario(check(set), options);

export const relative = (found, expected) => Math.abs(found / expected - 1);

/** A whole life cycle on a map, with rates that vary with everything. */
export const BREEDING_MAP = {
  domain: { x: [0, 10], y: [-2, 5] },
  grid: { age: 21, x: 23, y: 19 },
  temperature: "25 + 5*sin(t)",
  ageDiffusion: 0.01,
  "stages.eggs": { maxAge: 3, transition: "a*T/25", mortality: "0.1 + 0.02*x" },
  "stages.larvae": { maxAge: 4, diffusion: 0.05, transition: 1, growth: "T/25 + 0.01*y^2" },
  ...females({ diffusion: 0.7, laying: "2 + sin(a*x + y)", initial: "exp(-(a - 5)^2/9 - (x - 3)^2 - y^2)" }),
};
