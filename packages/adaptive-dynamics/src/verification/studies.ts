import type { Errors, Lab, Study } from "@lotka/harness";
import type { Overrides, RunResult } from "@lotka/model";
import { DRIFTING, generationsScenario, sumGenerations } from "./exact/generations.ts";
import { HILL, landscapeScenario, landscapeSelection } from "./exact/landscape.ts";
import { EXAMPLE, settled } from "./exact/selection.ts";
import { against, distance, distributionOf, once, outputErrors } from "./measure.ts";

/** Levels of one count, and the keys that it sets. */
function levels(counts: number[], set: (count: number) => Overrides): Study["levels"] {
  return counts.map((count) => ({ h: 1 / count, set: set(count) }));
}

const ages = (...counts: number[]): Study["levels"] => levels(counts, (count) => ({ "grid.age": count }));
const traits = (...counts: number[]): Study["levels"] => levels(counts, (count) => ({ "grid.trait": count }));
const steps = (end: number, ...counts: number[]): Study["levels"] =>
  levels(counts, (count) => ({ "time.step": end / count }));

/** Errors of the trait distribution and of the outputs, against the closed form without mutation. */
function settledErrors(...problem: Parameters<typeof settled>): (run: RunResult) => Errors {
  const exact = once(() => settled(...problem));
  const norms = once(() => against(exact().distribution));
  return (run) => ({ ...norms()(distributionOf(run)), ...outputErrors(run.summary, exact().moments) });
}

const exampleErrors = settledErrors(EXAMPLE, { epsilon: 0.1, end: 10 });
const ON_HILL = { epsilon: 0.01, end: 1 };

function drifting(
  epsilon: number,
  set: Overrides,
): Pick<Study, "setup"> & { errors(run: RunResult): Errors } {
  const model = { ...DRIFTING, epsilon };
  const exact = once(() => sumGenerations(model));
  return {
    setup: { data: generationsScenario(model), set: { "time.save": model.end, ...set } },
    errors: (run) => outputErrors(run.summary, exact()),
  };
}

const UNIFORM = [1e-1, 1e-3, 1e-5].map((epsilon) => ({ epsilon, ...drifting(epsilon, {}) }));

/** Repeats a level at each epsilon. */
async function uniformErrors({ scheme, scenario }: RunResult, lab: Lab): Promise<Errors> {
  const set = { scheme, grid: scenario.grid, time: scenario.time };
  const errors: Record<string, number> = {};
  for (const { epsilon, setup, errors: errorsOf } of UNIFORM) {
    errors[`epsilon ${epsilon}`] = errorsOf(await lab.run({ ...setup, set })).outputs;
  }
  return { ...errors, worst: Math.max(...Object.values(errors)) };
}

const differences = (coarse: RunResult, fine: RunResult): Errors => ({
  ...distance(coarse, fine),
  ...outputErrors(coarse.summary, fine.summary),
});

const fitted = { scheme: "fitted", order: 2 };
const paper = { scheme: "paper", order: 1 };

export const studies: readonly Study[] = [
  {
    ...fitted,
    name: "fitted-age",
    description: "The paper's example at t = 10, against the closed form without mutation.",
    axes: ["age"],
    setup: { example: "concentration", set: { "grid.trait": 400, "time.save": 10 } },
    levels: ages(10, 20, 40, 80),
    errors: exampleErrors,
    decides: "L1",
    bound: 5e-6,
  },
  {
    ...fitted,
    name: "fitted-age-mutation",
    description:
      "Gaussian generations under a kernel whose mean is not 0, with epsilon = 0.1: every cohort is followed to the end.",
    axes: ["age"],
    ...drifting(0.1, {}),
    levels: ages(50, 100, 200, 400),
    decides: "outputs",
    bound: 1.7e-5,
  },
  {
    ...fitted,
    name: "fitted-time",
    description: "The same with epsilon = 1e-5, where each step spans hundreds of lifetimes.",
    axes: ["time"],
    setup: drifting(1e-5, { grid: { age: 30, trait: 24 } }).setup,
    levels: steps(2, 10, 20, 40, 80, 160),
    differences,
    decides: "outputs",
    bound: 1e-5,
  },
  {
    ...fitted,
    name: "fitted-every-epsilon",
    description:
      "The same grids and steps at epsilon = 1e-1, 1e-3 and 1e-5. The worst of the three errors converges, so none grows as epsilon falls.",
    axes: ["age", "time"],
    setup: UNIFORM[0].setup,
    levels: levels([1, 2, 4], (n) => ({ grid: { age: 50 * n, trait: 24 }, "time.step": 0.1 / n })),
    errors: uniformErrors,
    decides: "worst",
    bound: 1e-4,
  },
  {
    ...fitted,
    name: "fitted-trait",
    description: "A smooth landscape without mutation, where the splines' error is the only one.",
    axes: ["trait"],
    setup: { data: landscapeScenario(HILL, ON_HILL), set: { "time.save": 1 } },
    levels: traits(10, 20, 40, 80),
    errors: settledErrors(landscapeSelection(HILL), ON_HILL),
    order: 4,
    decides: "L1",
    bound: 4e-7,
  },
  {
    ...fitted,
    name: "fitted-trait-mutation",
    description: "That landscape with a skewed kernel, whose mutations are shorter than a cell.",
    axes: ["trait"],
    setup: {
      data: landscapeScenario(HILL, { epsilon: 0.001, end: 1 }),
      set: {
        mutation: { share: 0.6, kernel: "1 + z" },
        "grid.age": 10,
        time: { end: 1, step: 0.05, save: 1 },
      },
    },
    levels: traits(20, 40, 80, 160, 320),
    differences,
    order: 3,
    decides: "L1",
    bound: 5e-7,
  },
  {
    ...paper,
    name: "paper-age",
    description: "The paper's example at t = 10, against the closed form without mutation.",
    axes: ["age"],
    setup: { example: "concentration", set: { scheme: "paper", "grid.trait": 100, "time.step": 1 } },
    levels: ages(100, 200, 400, 800),
    errors: exampleErrors,
    decides: "L1",
    bound: 0.01,
  },
  {
    ...paper,
    name: "paper-time",
    description: "The paper's example with mutation, at t = 4.",
    axes: ["time"],
    setup: { example: "mutation-coarse", set: { grid: { age: 25, trait: 40 }, time: { end: 4, save: 4 } } },
    levels: steps(4, 16, 32, 64, 128, 256),
    differences,
    decides: "L1",
    bound: 3e-4,
  },
  {
    ...paper,
    name: "paper-trait",
    description: "Gaussian generations with epsilon = 0.001, where upwind slopes decide the error in trait.",
    axes: ["trait"],
    setup: drifting(0.001, { scheme: "paper", "grid.age": 30, "time.step": 0.1 }).setup,
    levels: traits(20, 40, 80, 160, 320),
    differences,
    decides: "outputs",
    bound: 0.006,
  },
  {
    ...paper,
    name: "paper-every-epsilon",
    description:
      "Gaussian generations at epsilon = 1e-1, 1e-3 and 1e-5, with all three axes refined. The worst of the three errors decides.",
    axes: ["age", "trait", "time"],
    setup: { ...UNIFORM[0].setup, set: { scheme: "paper" } },
    levels: levels([2, 3, 4], (n) => ({
      grid: { age: 40 * n, trait: 20 * n },
      time: { end: 2, step: 0.2 / n, save: 2 },
    })),
    errors: uniformErrors,
    decides: "worst",
    bound: 0.1,
  },
  {
    scheme: "direct",
    order: 1,
    name: "direct-mutation",
    description:
      "Gaussian generations with epsilon = 0.5, which its grids can resolve. All three axes are refined.",
    axes: ["age", "trait", "time"],
    ...drifting(0.5, { scheme: "direct" }),
    levels: levels([2, 3, 4], (n) => ({ grid: { age: 30 * n, trait: 25 * n }, "time.step": 0.2 / n })),
    decides: "outputs",
    bound: 0.11,
  },
];
