import { runWithErrors } from "@lotka/harness/estimate/run-with-errors";
import { analyzeScenario, applyOverrides, checkScenario, simulate } from "@lotka/model";
import { expect } from "vitest";
import { model } from "../src/index.ts";

/** examples/juvenile-adult/example-1.yaml */
export const example1 = {
  model: "juvenile-adult",
  constants: { b: 2, k2: 1, c3: 5 },
  maturationAge: 1,
  birthRate: "b",
  juvenileMortality: "0.5 + 0.25/(1 + r)",
  adultMortality: "0.2 + 1.8/(1 + k2*r)",
  resourceGrowth: "c3*(1 - r/10)",
  initial: { juveniles: "b*exp(-a)", adults: 1, resource: 1 },
  time: { end: 5 },
};

/** One adult, and nothing happens until a test gives a rate. */
export const idle = {
  model: "juvenile-adult",
  maturationAge: 1,
  birthRate: 0,
  juvenileMortality: 0,
  adultMortality: 0,
  resourceGrowth: 0,
  consumption: { juvenile: 0, adult: 0 },
  initial: { juveniles: 0, adults: 1, resource: 1 },
  time: { end: 1 },
};

export const check = (data, set = {}) => checkScenario(model, applyOverrides(data, set));
export const run = async (data, set) => simulate(check(data, set));
export const runWithBars = async (data, set) => runWithErrors(check(data, set));
export const analyze = async (data, set) => analyzeScenario(check(data, set));

export function expectNear(found, exact, rtol) {
  expect(Math.abs(found / exact - 1), `${found} against ${exact}`).toBeLessThanOrEqual(rtol);
}

export function expectWithinBar({ summary, errors }, name, exact) {
  expect(Math.abs(summary[name] - exact), name).toBeLessThanOrEqual(errors[name]);
}
