import { InputError, SolverError } from "@lotka/model";
import { expect, test } from "vitest";
import { example, idle, OWN_START, run } from "./support.ts";

const DOOMED = { ...OWN_START, "control.effort": 7.5 };
const PAPER = { scheme: "paper", form: "reduced" };

async function faultsOf(set) {
  const error = await run(example, set).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  return error.faults;
}

test.each([
  ["form", { form: "reduced" }],
  ["control.law", { "control.law": "stabilize" }],
  ["control.law", { "control.law": "track", "control.target": 1 }],
  ["control.target", { "control.law": "linearize" }],
  ["control.target", { "control.target": "steadyEmergence/2" }],
  ["females.initial", { "females.initial": "2*steady" }],
])("%s is refused, with the reason, if it needs a steady state and there is none: %j", async (key, set) => {
  const message = expect.stringMatching(/dies out under the nominal effort 7.5: .* at most 7.389/);
  expect(await faultsOf({ ...DOOMED, ...set })).toMatchObject([{ key, message }]);
});

test("a run that needs no steady state goes on without one, and leaves out what refers to it", async () => {
  const { summary } = await run(example, DOOMED);
  expect(summary.aquatic).toBeGreaterThan(0);
  for (const name of ["target", "trackingError", "amplitude", "lyapunov", "shapeError"])
    expect(summary).not.toHaveProperty(name);
});

test.each([
  ["time.step", /maxAge\/grid.age = 0.04/, { "time.step": 0.01 }],
  ["control.max", /at least control.min/, { "control.min": 2, "control.max": 1 }],
  ["scheme", /only the reduced form/, { scheme: "paper" }],
  ["control.law", /scheme: cohort/, { ...PAPER, "control.law": "linearize" }],
  [
    "control.law",
    /manufactured/,
    { "control.law": "linearize", manufactured: { aquatic: 1, females: 1, males: 1 } },
  ],
  ["sexRatio", /below 1/, { sexRatio: 1 }],
  ["females.mortality", /at a = /, { "females.mortality": "1 - a" }],
  ["aquatic.mortality", /at p = /, { "aquatic.mortality": "1 - 0.1*p" }],
  ["aquatic.capacity", /at t = /, { "aquatic.capacity": "3 - t" }],
  ["control.target", /at t = /, { "control.law": "track", "control.target": "2 - t" }],
])("%s is refused with %s", async (key, cause, set) => {
  expect(await faultsOf(set)).toMatchObject([{ key, message: expect.stringMatching(cause) }]);
});

test.each([
  ["crowding", { "aquatic.growth": 400 }],
  ["feedback", { "control.law": "track", "control.gain": 100 }],
])("the paper's scheme stops where %s is too fast for its explicit step", async (_, set) => {
  await expect(run(example, { ...PAPER, ...set })).rejects.toThrow(/unstable .* scheme: cohort/);
});

test("a population that overflows stops the run", async () => {
  await expect(run(idle, { "aquatic.growth": 1000 })).rejects.toThrow(SolverError);
});
