import type { Lab, Property } from "@lotka/harness";
import { applyOverrides, type BaseScenario, type Overrides, type ScenarioData } from "@lotka/model";
import { logReal, real } from "@lotka/model/arbitraries";
import { seriesFrom } from "@lotka/model/measure";
import {
  cases,
  constantRates,
  inEveryStage,
  sizedCases,
  stagesOf,
  type Case,
  type SizedCase,
} from "../arbitraries.ts";
import { exactThresholds, twoModes, type ConstantRates } from "../modes.ts";

const BREEDING = { least: 0.2 };

const thresholdsOf = async (lab: Lab, data: ScenarioData, set?: Overrides): Promise<Record<string, number>> =>
  (await lab.analyze({ data, set })).summary;

const threshold: Property<BaseScenario, SizedCase> = {
  name: "threshold",
  description:
    "reproductionNumber is proportional to laying and to sexRatio. Where it is 1, growthRate is 0, and elsewhere " +
    "growthRate has the sign of reproductionNumber - 1.",
  cases: sizedCases(logReal(0.5, 2), BREEDING),
  runs: 15,
  async measure({ scenario, size }, lab) {
    const { reproductionNumber } = await thresholdsOf(lab, scenario);
    const scaledTo = (target: number): Promise<Record<string, number>> =>
      thresholdsOf(lab, scenario, {
        sexRatio: Number(scenario.sexRatio) / 2,
        "stages.females.laying": `${(2 * target) / reproductionNumber}*(${stagesOf(scenario).females.laying})`,
      });
    const [level, other] = [await scaledTo(1), await scaledTo(size)];
    return [
      { name: "reproductionNumber", value: other.reproductionNumber, expected: size, rtol: 1e-6 },
      { name: "growthRate at the threshold", value: level.growthRate, expected: 0, atol: 1e-6 },
      { name: "growthRate times (reproductionNumber - 1)", value: other.growthRate * (size - 1), atLeast: 0 },
    ];
  },
};

const shift: Property<BaseScenario, SizedCase> = {
  name: "mortality-shifts-growth",
  description: "Adding c to every mortality lowers growthRate by c.",
  cases: sizedCases(real(0.01, 3), BREEDING),
  runs: 15,
  async measure({ scenario, size }, lab) {
    const { growthRate } = await thresholdsOf(lab, scenario);
    const set = inEveryStage(scenario, "mortality", (rate) => `${rate} + ${size}`);
    const lowered = (await thresholdsOf(lab, scenario, set)).growthRate;
    return [{ name: "growthRate", value: lowered, expected: growthRate - size, atol: 1e-6 }];
  },
};

const closedForm: Property<BaseScenario, Case & { rates: ConstantRates }> = {
  name: "characteristic-equation",
  description: "For constant rates, both thresholds are those of the characteristic equation.",
  cases: constantRates.map((rates) => ({
    rates,
    scenario: applyOverrides(twoModes(rates, 1).data, { grid: { age: 400, x: 4 } }),
  })),
  runs: 12,
  async measure({ scenario, rates }, lab) {
    const [found, exact] = [await thresholdsOf(lab, scenario), exactThresholds(rates)];
    return [
      {
        name: "reproductionNumber",
        value: found.reproductionNumber,
        expected: exact.reproductionNumber,
        rtol: 1e-4,
      },
      { name: "growthRate", value: found.growthRate, expected: exact.growthRate, atol: 1e-4 },
    ];
  },
};

const longRun: Property = {
  name: "long-run-growth",
  description: "With rates that vary with age and place, a long run comes to grow at growthRate.",
  cases: cases({ scheme: "muscl", rates: ["a", "x", "y"], least: 0.8, rough: false }),
  runs: 6,
  async measure({ scenario }, lab) {
    const set = {
      "grid.age": 32,
      time: { end: 40, save: 10 },
      ageDiffusion: 0.02,
      "stages.females.laying": `3*(${stagesOf(scenario).females.laying})`,
      ...inEveryStage(scenario, "diffusion", (diffusion) => 0.5 + Number(diffusion)),
    };
    const [before, after] = seriesFrom(await lab.run({ data: scenario, set }), "females", 30);
    const expected = (await thresholdsOf(lab, scenario, set)).growthRate;
    return [{ name: "growth of the run", value: Math.log(after / before) / 10, expected, atol: 0.01 }];
  },
};

const iterative: Property = {
  name: "cosines-agree-with-gmres",
  description:
    "Where only the eggs' rates depend on place, the other stages are solved by cosines. A dependence too slight to " +
    "matter sends them to GMRES instead, with the same thresholds.",
  cases: cases({ ...BREEDING, map: true, rates: ["a"] }),
  runs: 15,
  async measure({ scenario }, lab) {
    const patchy = applyOverrides(scenario, { "stages.eggs.mortality": "2 + sin(2*x) + cos(3*y)" });
    const set = inEveryStage(patchy, "mortality", (rate) => `${rate} + 1e-12*y`);
    const [direct, iterated] = [await thresholdsOf(lab, patchy), await thresholdsOf(lab, patchy, set)];
    return [
      {
        name: "reproductionNumber",
        value: iterated.reproductionNumber,
        expected: direct.reproductionNumber,
        rtol: 1e-6,
      },
      { name: "growthRate", value: iterated.growthRate, expected: direct.growthRate, atol: 1e-6 },
    ];
  },
};

export const ofAnalysis: readonly Property[] = [threshold, shift, iterative, closedForm, longRun];
