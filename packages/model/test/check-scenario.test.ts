import { expect, test } from "vitest";
import { applyOverrides, InputError } from "../src/index.ts";
import { decay, faultsOf } from "./decay.ts";

test("the resolved scenario has its defaults written out", () => {
  expect(decay().data).toMatchObject({ format: 1, scheme: "second", grid: { age: 10 }, initial: 1 });
});

test("numbers, constants and definitions may be formulas of each other, in any order", () => {
  const { scenario, unused } = decay({
    constants: { years: "2*months", months: 6, spare: 1 },
    definitions: { late: "2*early", early: "t + 1" },
    "time.end": "years/4",
    "rates.mortality": "late",
  });
  expect(scenario.time.end).toBe(3);
  expect(scenario.rates.mortality.reads("t")).toBe(true);
  expect(unused).toEqual(["constants.spare"]);
});

test.each([
  [{ "rates.mortalty": 1 }, /^rates.mortalty: unknown key; did you mean "mortality"/],
  [{ rates: { mortalty: 1 } }, /^rates.mortalty: unknown key; did you mean "mortality"/],
  [{ rates: undefined, mortality: 1 }, /^mortality: .*did you mean rates.mortality/],
  [{ time: { "end:1": null } }, /^time.end:1: .*a colon and a space/],
  [{ definitions: { "f(t)": "t" } }, /takes no arguments/],
  [{ "rates.mortality": undefined }, /^rates.mortality: is required/],
  [{ "rates.mortality": "a" }, /^rates.mortality: .*variable a is not allowed here.*only t/],
  [{ definitions: { old: "a^2" }, "rates.mortality": "old" }, /definition old reads the variable a/],
  [{ constants: { speed: 1 }, "rates.mortality": "sped" }, /^rates.mortality: .*"speed"/],
  [{ "rates.mortality": "exq(t)" }, /^rates.mortality: .*"exp"/],
  [{ constants: { t: 1 } }, /^constants.t: t is a variable of this model/],
  [{ constants: { pi: 3 } }, /^constants.pi: pi is a built-in name/],
  [{ definitions: { f: "g", g: "f" } }, /defined through itself: f -> g -> f/],
  [{ scheme: "forth" }, /^scheme: must be one of second, fourth.*did you mean "fourth"/],
  [{ initial: -1 }, /^initial: is -1, but must be/],
  [{ initial: "1/0" }, /^initial: must be finite/],
  [{ "time.end": NaN }, /^time.end: must be finite/],
  [{ "grid.age": 2.5 }, /^grid.age: must be a whole number/],
  [{ "domain.age": [1, 0] }, /^domain.age: must go from low to high/],
  [{ time: 5 }, /^time: must be a mapping of keys, not 5; its keys are end, step, save/],
  [{ format: 2 }, /^format: format 2 is later than format 1/],
])("%j is refused with its key and cause", (set, message) => {
  expect(faultsOf(set)).toEqual([expect.stringMatching(message)]);
});

test("all faults come together, and a faulty name is reported once", () => {
  const faults = faultsOf({
    constants: { k: "1 +" },
    "rates.mortality": "k",
    initial: "k",
    "grid.age": 1,
    tme: 1,
  });
  expect(faults.map((fault) => fault.split(":")[0]).sort()).toEqual(["constants.k", "grid.age", "tme"]);
});

test("a value that leaves its range only by rounding is moved onto the bound", () => {
  expect(decay({ initial: "0.3 - 0.1 - 0.2" }).scenario.initial).toBe(0);
  expect(faultsOf({ initial: -1e-17 })).toHaveLength(1);
});

test("an override replaces, removes or reaches into a list, and leaves its input as it was", () => {
  const data = { grid: { age: 1, x: 2 }, time: { end: 1, step: 1 }, span: [0, 1] };
  const copy = structuredClone(data);
  expect(applyOverrides(data, { grid: { age: 4 }, "time.step": null, "span.1": 5 })).toEqual({
    grid: { age: 4 },
    time: { end: 1 },
    span: [0, 5],
  });
  expect(data).toEqual(copy);
});

test("an override cannot reach under a number, or into a prototype", () => {
  expect(() => applyOverrides({ initial: 1 }, { "initial.x": 2 })).toThrow(InputError);
  expect(faultsOf({ "__proto__.polluted": 1 })).toEqual([expect.stringMatching(/^__proto__: unknown key/)]);
  expect({}.polluted).toBeUndefined();
});
