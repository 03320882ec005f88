import { compile } from "@lotka/formula";
import {
  applyOverrides,
  cellAxis,
  checkScenario,
  commonKeys,
  countKey,
  formulaKey,
  SolverError,
  stepCount,
  timeAxis,
} from "@lotka/model";
import { z } from "zod";

/**
 * A model whose result is a formula in its spacings, h = 1/grid.x and k = time.step, so that a test can give
 * it any error. `safe` is its fewest stable steps, and it fails where `fails` is not zero.
 */
export function toyModel({ orders = [2, 2], minimum = 2, output = {}, onRun = () => {} } = {}) {
  const spacings = ({ grid, time }) => [1 / grid.x, time.step];
  const at = (key, scenario) => compile(scenario[key], ["h", "k"])(...spacings(scenario));
  const steps = ({ time }) => stepCount(time.end, time.step);
  return {
    name: "toy",
    title: "Toy",
    variables: ["h", "k"],
    schema: z.strictObject({
      ...commonKeys({ name: "toy", schemes: ["formula"], step: "The step" }),
      grid: z.strictObject({ x: countKey("Cells", minimum) }),
      value: formulaKey("The result", ["h", "k"]),
      safe: formulaKey("The fewest stable steps", ["h", "k"]).prefault(1),
      fails: formulaKey("Where a run fails", ["h", "k"]).prefault(0),
    }),
    extent: () => ({}),
    outputs: [
      { name: "value", description: "The result", kind: "quantity", ...output },
      { name: "spacing", description: "The cell", kind: "diagnostic" },
      { name: "steps", description: "Steps taken", kind: "counter" },
    ],
    analysisOutputs: [],
    schemes: [
      {
        name: "formula",
        order: orders[1],
        resolve: (scenario) => ({
          axes: [
            cellAxis({ name: "x", order: orders[0], count: scenario.grid.x, minimum }),
            timeAxis({ end: scenario.time.end, count: steps(scenario), order: orders[1] }),
          ],
        }),
        cost: (scenario) => ({
          bytes: 8 * scenario.grid.x,
          steps: steps(scenario),
          work: scenario.grid.x * steps(scenario),
        }),
        fewestSteps: (scenario) => Math.ceil(at("safe", scenario) - 1e-9),
        start(scenario) {
          onRun(scenario.grid.x, steps(scenario));
          if (at("fails", scenario)) throw new SolverError("The toy failed.");
          const unstable = steps(scenario) < at("safe", scenario) - 1e-9;
          const value = unstable ? 1e30 : at("value", scenario);
          return {
            time: 0,
            advance(until) {
              this.time = until;
            },
            observe: () => ({ value, spacing: 1 / scenario.grid.x, steps: steps(scenario) }),
            fields: () => [],
            frame: () => [],
          };
        },
      },
    ],
  };
}

export function toyData(value, { x = 64, steps = 64, ...keys } = {}) {
  return { model: "toy", value, grid: { x }, time: { end: 1, step: 1 / steps, save: 1 }, ...keys };
}

export function toy(value, keys, options) {
  return checkScenario(toyModel(options), toyData(value, keys));
}

export function toySubject(verification = {}, options = {}) {
  const model = toyModel(options);
  const example = (name, set) => checkScenario(model, applyOverrides(toyData("1 + h^2 + k^2"), set));
  return { model, verification, example };
}
