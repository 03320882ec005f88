import { compile } from "@lotka/formula";
import { z } from "zod";
import {
  checkScenario,
  commonKeys,
  countKey,
  formulaKey,
  intervalKey,
  numberKey,
  stepCount,
  timeAxis,
} from "../src/index.ts";

/** u' = -mortality(t) u by the exponential midpoint rule, which is exact for a mortality linear in t. */
function start(scenario, { step }) {
  const mortality = compile(scenario.rates.mortality, ["t"]);
  let [steps, total] = [0, scenario.initial];
  const axis = { name: "a", label: "age", values: Float64Array.of(0) };
  const fields = () => [{ name: "density", label: "density", axes: [axis], values: Float64Array.of(total) }];
  return {
    get time() {
      return steps * step;
    },
    advance() {
      total *= Math.exp(-step * mortality((steps++ + 0.5) * step));
    },
    observe: () => ({ total, capped: Math.min(total, 0.5), late: steps > 0 ? total : undefined, steps }),
    fields,
    frame: fields,
  };
}

const scheme = (name, order) => ({
  name,
  order,
  resolve: ({ time: { end, step = 0.1 } }) => ({
    step,
    axes: [timeAxis({ end, count: stepCount(end, step), order })],
  }),
  cost: ({ grid }, { axes }) => ({ bytes: 8 * grid.age, steps: axes[0].count, work: axes[0].count }),
  start,
});

/** The smallest model that uses every shared kind of key and output. */
export const model = {
  name: "decay",
  variables: ["t", "a"],
  schema: z.strictObject({
    ...commonKeys({ name: "decay", schemes: ["second", "fourth"], step: "The step" }),
    domain: z.strictObject({ age: intervalKey("The ages").prefault([0, 1]) }).prefault({}),
    grid: z.strictObject({ age: countKey("The cells", 2).prefault(10) }).prefault({}),
    rates: z.strictObject({ mortality: formulaKey("The mortality", ["t"], { atLeast: -1000 }) }),
    initial: numberKey("The total at the start", { atLeast: 0 }).prefault(1),
  }),
  extent: ({ domain }) => ({ a: domain.age }),
  schemes: [scheme("second", 2), scheme("fourth", 4)],
  outputs: [
    { name: "total", kind: "quantity" },
    { name: "capped", kind: "quantity", bounded: true },
    { name: "late", kind: "quantity" },
    { name: "steps", kind: "counter" },
  ],
};

const base = { model: "decay", rates: { mortality: 1 }, time: { end: 1 } };

export const decay = (set = {}, options = {}) => checkScenario(model, base, options).with(set);

/** The faults of the base scenario with `set`, as "key: message". */
export function faultsOf(set) {
  try {
    decay(set);
  } catch (error) {
    return error.faults.map(({ key, message }) => `${key}: ${message}`);
  }
  return [];
}
