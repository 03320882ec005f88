import type { Property } from "@lotka/harness";
import type { BaseScenario } from "@lotka/model";
import { logReal, real } from "@lotka/model/arbitraries";
import { cases, inEveryStage, sizedCases, stagesOf, type SizedCase } from "../arbitraries.ts";
import { agreement, densities, runPair } from "../measure.ts";

const scaling: Property<BaseScenario, SizedCase> = {
  name: "scaling",
  description: "Scaling the initial densities scales the solution, over sixty decades.",
  cases: sizedCases(logReal(1e-30, 1e30)),
  runs: 20,
  async measure({ scenario, size }, lab) {
    const set = inEveryStage(scenario, "initial", (initial) => `${size}*(${initial})`);
    const [plain, scaled] = await runPair(lab, scenario, { data: scenario, set });
    return [
      agreement(
        "densities",
        densities(scaled),
        densities(plain).map((value) => size * value),
      ),
    ];
  },
};

const superposition: Property<BaseScenario, SizedCase> = {
  name: "paper-superposition",
  description: "Under the scheme paper, which has no limiter, a sum of solutions is a solution.",
  cases: sizedCases(real(1, 30), { scheme: "paper" }),
  runs: 20,
  async measure({ scenario, size }, lab) {
    const ripple = `1 + sin(${size}*(a + x))`;
    const from = async (change: (initial: string | number) => string | number): Promise<number[]> =>
      densities(await lab.run({ data: scenario, set: inEveryStage(scenario, "initial", change) }));
    const [first, second] = [await from((initial) => initial), await from(() => ripple)];
    const sum = first.map((value, i) => value + second[i]);
    return [agreement("densities", await from((initial) => `${initial} + ${ripple}`), sum)];
  },
};

const malesIdle: Property = {
  name: "males-feed-nothing-back",
  description: "Slower, longer-lived and more numerous males change no other stage.",
  cases: cases(),
  runs: 20,
  async measure({ scenario }, lab) {
    const { males } = stagesOf(scenario);
    const calmer = {
      ...males,
      growth: `0.5*(${males.growth})`,
      mortality: `0.1*(${males.mortality})`,
      diffusion: 0,
    };
    const set = { "stages.males": { ...calmer, initial: "100 + a" } };
    const [plain, changed] = await runPair(lab, scenario, { data: scenario, set });
    const others = ["eggs", "larvae", "females"];
    return [agreement("other densities", densities(changed, others), densities(plain, others))];
  },
};

const sexRatio: Property = {
  name: "sex-ratio-kept",
  description:
    "Sexes that share their rates and start in the ratio of their births keep that ratio in every cell.",
  cases: cases(),
  runs: 20,
  async measure({ scenario }, lab) {
    const { maxAge, diffusion, growth, mortality, initial } = stagesOf(scenario).females;
    const ratio = 1 / Number(scenario.sexRatio) - 1;
    const set = {
      "stages.males": { maxAge, diffusion, growth, mortality, initial: `${ratio}*(${initial})` },
    };
    const run = await lab.run({ data: scenario, set });
    const expected = densities(run, ["females"]).map((value) => ratio * value);
    return [agreement("males", run.fields.males.values, expected)];
  },
};

export const ofStages: readonly Property[] = [scaling, superposition, malesIdle, sexRatio];
