import { InputError, SolverError } from "@lotka/model";
import { afterEach, expect, test, vi } from "vitest";
import { RenewalSolver } from "../src/schemes/fitted/renewal-solver.ts";
import { ExponentStep } from "../src/schemes/paper/exponent-step.ts";
import { run } from "./support.ts";

afterEach(() => vi.restoreAllMocks());

async function expectError(set, kind, message) {
  const error = await run(set).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(kind);
  expect(error.message).toMatch(message);
}

test.each([
  [{ "domain.a": [1, 5] }, /domain\.a: must start at 0/],
  [{ "grid.trait": 2 }, /grid\.trait.*3/],
  [{ birth: "1 + t" }, /birth.*\bt\b/],
  [{ death: "1 - x" }, /death.*x = /],
  [{ birth: "max(0, 1 - x)" }, /birth: is 0 at every age for x = 1\b/],
  [{ birth: "max(0, 1 - x)", scheme: "paper" }, /birth: is 0 at every age/],
  [{ "initial.density": "exp(-1e4*x^2)" }, /initial\.density.*as initial\.exponent/],
  [{ birth: "a < 2 ? 1 : 0", "initial.density": "a > 3 ? 1 : 0" }, /initial\.density: must be above 0/],
  [{ birth: 100 }, /grid\.age: is too coarse for the births.*Use at least 80\d cells/],
  [
    { scheme: "paper", birth: "a < 0.3 ? 0.1 : 0", death: "a < 1 ? 50 : 0" },
    /grid\.age: is too coarse.*Use more cells/,
  ],
  [{ mutation: { share: 1, kernel: 0 } }, /mutation\.kernel: must have a finite integral/],
  [
    { scheme: "paper", mutation: { share: 1, kernel: "abs(z - 0.025) < 0.01" } },
    /mutation\.kernel: is 0 at all 41/,
  ],
  [{ manufactured: { density: 1 } }, /manufactured.*closed forms/],
])("%j is refused with its cause", (set, message) => expectError(set, InputError, message));

test("direct says what to change when a long step puts its growth rate on a pole", () =>
  expectError(
    { scheme: "direct", epsilon: 1e-3, "time.step": 2 },
    SolverError,
    /time\.step well below epsilon/,
  ));

test("Newton's method failing in fitted says what to change", () => {
  vi.spyOn(RenewalSolver.prototype, "solve").mockReturnValue(false);
  vi.spyOn(RenewalSolver.prototype, "solveMonotone").mockReturnValue(false);
  return expectError({ epsilon: 1e-5, "mutation.share": 1 }, SolverError, /Newton.*shorter time\.step/);
});

test("Newton's method failing in paper says what to change", () => {
  vi.spyOn(ExponentStep.prototype, "solve").mockReturnValue(false);
  return expectError({ scheme: "paper", "mutation.share": 1 }, SolverError, /Newton.*shorter time\.step/);
});

test("a negative density in paper says what to change, and shorter steps do mend it", async () => {
  const set = { scheme: "paper", epsilon: 1e-4, birth: "2 + sin(5*x)", mutation: { share: 1, kernel: 1 } };
  await expectError({ ...set, time: { end: 4, step: 4 } }, SolverError, /negative.*shorter time\.step/);
  await expect(run({ ...set, time: { end: 4, step: 0.1 } })).resolves.toBeDefined();
});

const PULSE = { "domain.a": [0, 4], birth: "100*exp(-((a - 2.05)/0.02)^2)", epsilon: 0.005 };

test.each([
  ["a kink in the fitness at the peak", { epsilon: 1e-3, death: "abs(x - 1.11)" }, "does not resolve"],
  [
    "a jump that the peak has crossed",
    { death: "x < 0.83 ? 2 : (x - 1.2)^2", "mutation.share": 0.4 },
    "does not resolve",
  ],
  [
    "a niche between two nodes",
    { birth: "3 + 2*exp(-((x - 1.55)/0.01)^2)" },
    "near x = 1.55 that falls between",
  ],
  ["waves that the age cells smooth away", PULSE, "smooths away waves"],
  [
    "waves that outlast the shifts",
    { ...PULSE, epsilon: 1e-4, birth: "abs(a - 2) < 0.001 ? 500 : 0", "grid.trait": 3 },
    "still come in waves",
  ],
  ["an epsilon near round-off", { epsilon: 1e-15 }, "too large for double precision"],
  [
    "a kernel that paper samples badly",
    { scheme: "paper", mutation: { share: 1, kernel: "exp(-(z/0.03)^2)" } },
    "miss its moments",
  ],
  [
    "a peak narrower than a cell of direct",
    { scheme: "direct", epsilon: 0.01 },
    "narrower than a trait cell",
  ],
  [
    "mutations shorter than a cell of direct",
    { scheme: "direct", "mutation.share": 1 },
    "longest mutation spans",
  ],
])("a run warns of %s", async (_, set, warning) => {
  expect((await run(set)).warnings).toContainEqual(expect.stringContaining(warning));
});

test.each([
  {},
  { epsilon: 1e-8 },
  { epsilon: 1e-4, "mutation.share": 0.5 },
  { birth: "a > 1 && a < 3 ? 2 + sin(3*x) : 0" },
])("a resolved run with %j has no warning", async (set) => expect((await run(set)).warnings).toEqual([]));
