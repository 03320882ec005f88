import { compile } from "@lotka/formula";
import type { Property } from "@lotka/harness";
import type { BaseScenario } from "@lotka/model";
import { logReal, real } from "@lotka/model/arbitraries";
import { largestSize, seriesFrom } from "@lotka/model/measure";
import { FEMALES, STAGES, type Scenario } from "../../scenario.ts";
import { cases, inEveryStage, sizedCases, SPANS, type SizedCase } from "../arbitraries.ts";

/** Rough rates bring warnings of their own. */
const ofStep = (warnings: readonly string[]): number =>
  warnings.filter((text) => text.includes("step bound")).length;

const balance: Property = {
  name: "balance",
  description: "At every reported time, the total has changed by what was laid, less what died and aged out.",
  cases: cases(),
  async measure({ scenario }, lab) {
    const run = await lab.run({ data: scenario });
    const [total, laid, died, agedOut] = ["total", "laid", "died", "agedOut"].map((name) =>
      seriesFrom(run, name),
    );
    const defect = largestSize(total.map((value, i) => value - total[0] - laid[i] + died[i] + agedOut[i]));
    return [{ name: "relative defect", value: defect / largestSize([...total, ...laid]), atMost: 1e-13 }];
  },
};

const musclPositive: Property<BaseScenario, SizedCase> = {
  name: "muscl-positive",
  description:
    "The scheme muscl keeps ragged data non-negative at any step, also when a rate spikes for a moment.",
  cases: sizedCases(logReal(0.01, 1), { scheme: "muscl" }),
  async measure({ scenario, size }, lab) {
    const set = {
      "time.step": size,
      ...inEveryStage(scenario, "initial", (initial) => `(${initial})*max(0, sin(997*a + 31*x))^8`),
      ...inEveryStage(scenario, "mortality", (rate) => `${rate} + 300*exp(-((t - 0.0731)/0.002)^2)`),
    };
    const { summary } = await lab.run({ data: scenario, set });
    return [{ name: "minDensity", value: summary.minDensity, atLeast: -1e-14 }];
  },
};

const paperPositive: Property<BaseScenario, SizedCase> = {
  name: "paper-positive-within-bound",
  description:
    "The scheme paper keeps ragged data non-negative, without a warning of its step, at any step up to paperStepBound.",
  cases: sizedCases(real(0.5, 1), { scheme: "paper", rates: ["a", "x", "y"], least: 0.01 }),
  async measure({ scenario, size }, lab) {
    const step = size * (await lab.analyze({ data: scenario })).summary.paperStepBound;
    const set = {
      time: { end: 20 * step, step },
      ...inEveryStage(scenario, "initial", () => "a < 0.4 || sin(997*a + 31*x) > 0.5"),
    };
    const { summary, warnings } = await lab.run({ data: scenario, set });
    return [
      { name: "minDensity", value: summary.minDensity, atLeast: -1e-14 },
      { name: "warnings of the step", value: ofStep(warnings), atMost: 0 },
    ];
  },
};

/** The cell that the paper's scheme drains fastest, found from the formulas alone, as a formula that is 1 there. */
function fastestCell({ stages, grid, ageDiffusion }: Scenario): {
  stage: string;
  spike: string;
  drain: number;
} {
  const [xs, ys] = (["x", "y"] as const).map((axis) => {
    const [cells, [from, to]] = [grid[axis] ?? 1, SPANS[axis]];
    const width = (to - from) / cells;
    return Array.from({ length: cells }, (_, i) => ({
      centre: from + (i + 0.5) * width,
      hops: (Number(i > 0) + Number(i < cells - 1)) / width ** 2,
    }));
  });
  const cells = STAGES.flatMap((stage, j) => {
    const { maxAge, diffusion, growth, mortality } = stages[stage];
    const losses = j < FEMALES ? [mortality, [stages.eggs, stages.larvae][j].transition] : [mortality];
    const [speed, ...rates] = [growth, ...losses].map((rate) => compile(rate, ["a", "x", "y"]));
    const h = maxAge / grid.age;
    const column = (x: (typeof xs)[0], y: (typeof ys)[0]): ReturnType<typeof fastestCell>[] =>
      Array.from({ length: grid.age }, (_, i) => ({
        stage,
        spike: `abs(a - ${(i + 0.5) * h}) + abs(x - ${x.centre})${grid.y ? ` + abs(y - ${y.centre})` : ""} < 1e-9`,
        drain:
          speed((i + 1) * h, x.centre, y.centre) / h +
          ((i === 0 ? 1 : 2) * ageDiffusion) / h ** 2 +
          diffusion * (x.hops + y.hops) +
          rates.reduce((sum, rate) => sum + rate((i + 0.5) * h, x.centre, y.centre), 0),
      }));
    return xs.flatMap((x) => ys.flatMap((y) => column(x, y)));
  });
  return cells.reduce((fastest, cell) => (cell.drain > fastest.drain ? cell : fastest));
}

const paperSharp: Property = {
  name: "paper-negative-above-bound",
  description:
    "One step of 1.01 times paperStepBound takes a unit spike in the worst cell to -0.01, and warns.",
  cases: cases({ scheme: "paper", rates: ["a", "x", "y"], least: 0.01, rough: false }),
  async measure({ scenario }, lab) {
    const { stage, spike, drain } = fastestCell(lab.check({ data: scenario }).scenario as Scenario);
    const bound = (await lab.analyze({ data: scenario })).summary.paperStepBound;
    const set = {
      time: { end: 1.01 * bound, step: 1.01 * bound },
      ...inEveryStage(scenario, "initial", (_, name) => (name === stage ? `${spike} ? 1 : 0` : 0)),
    };
    const { summary, warnings } = await lab.run({ data: scenario, set });
    return [
      { name: "paperStepBound", value: bound, expected: 1 / drain, rtol: 1e-12 },
      { name: "minDensity", value: summary.minDensity, expected: -0.01, atol: 1e-12 },
      { name: "warnings of the step", value: ofStep(warnings), atLeast: 1 },
    ];
  },
};

export const ofBounds: readonly Property[] = [balance, musclPositive, paperPositive, paperSharp];
