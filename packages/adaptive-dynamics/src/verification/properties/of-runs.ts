import type { Measurement, Property } from "@lotka/harness";
import { SolverError, type BaseScenario, type RunResult } from "@lotka/model";
import { logReal, randomFormula } from "@lotka/model/arbitraries";
import { largestSize } from "@lotka/model/measure";
import fc, { type Arbitrary } from "fast-check";
import { initialExponents, timeSteps } from "../../problem.ts";
import { largest } from "../../results/census.ts";
import { DirectStepper } from "../../schemes/direct/direct-stepper.ts";
import { PaperStepper } from "../../schemes/paper/paper-stepper.ts";
import { randomDirectRuns, randomRuns, randomRunsOfAnyScheme, type RandomRun } from "../arbitraries.ts";
import { problemOf, QUIET } from "../inside.ts";

interface Case {
  scenario: RandomRun;
  factor: number;
}

const cases = (scenario: Arbitrary<RandomRun>): Arbitrary<Case> =>
  fc.record({ scenario, factor: logReal(0.1, 10) });

/** The largest change of ln density at any trait node, less the expected one, and the size of ln density. */
function change(run: RunResult, base: RunResult, expected: number, mirrored = false): [number, number] {
  const logs = ({ fields, summary }: RunResult): Float64Array =>
    fields.logTraitDistribution.values.map((value) => value + summary.logPopulation);
  const [before, after] = [logs(base), mirrored ? logs(run).reverse() : logs(run)];
  return [largestSize(after.map((value, k) => value - before[k] - expected)), largestSize(before)];
}

/** Round-off grows with ln density, which is of size 1/epsilon. */
const unchanged = (name: string, [error, size]: [number, number]): Measurement => ({
  name,
  value: error / (1 + 1e-3 * size),
  atMost: 1e-5,
});

/** With mutation a long step of `paper` can turn negative. It then stops, and leaves nothing to measure. */
function unlessNegative(property: Property<BaseScenario, Case>): Property<BaseScenario, Case> {
  return {
    ...property,
    async measure(item, lab) {
      try {
        return await property.measure(item, lab);
      } catch (error) {
        const { scheme, mutation } = item.scenario;
        const negative = error instanceof SolverError && error.message.includes("turned negative");
        fc.pre(!(negative && scheme === "paper" && mutation.share > 0));
        throw error;
      }
    },
  };
}

const declared: readonly Property<BaseScenario, Case>[] = [
  {
    name: "positive",
    description:
      "No scheme gives a negative density, whatever the step, the rates and the kernel. Only `paper` with mutation may have to stop instead.",
    cases: cases(randomRunsOfAnyScheme),
    runs: 60,
    async measure({ scenario }, lab) {
      const { fields, summary } = await lab.run({ data: scenario });
      return [
        { name: "least share of an age", value: Math.min(...fields.ageProfile.values), atLeast: 0 },
        { name: "least share of a trait", value: Math.min(...fields.traitDistribution.values), atLeast: 0 },
        { name: "trait variance", value: summary.traitVariance, atLeast: 0, atMost: 1 },
      ];
    },
  },
  {
    name: "unit-total",
    description: "After each step of `paper` and `direct`, the published sum over the nodes is 1.",
    cases: cases(fc.oneof(randomRuns({ schemes: ["paper"] }), randomDirectRuns)),
    async measure({ scenario }, lab) {
      const problem = problemOf(lab, { data: scenario });
      const { ageCells, ageStep, traitStep, epsilon } = problem;
      const stepper = await (scenario.scheme === "paper" ? PaperStepper : DirectStepper).start(
        problem,
        QUIET,
      );
      let worst = 0;
      for (let step = 0; step < timeSteps(problem.scenario); step++) {
        stepper.advance();
        const density =
          stepper instanceof DirectStepper
            ? stepper.density
            : stepper.profiles.map(
                (q, at) => q * Math.exp(stepper.exponents[Math.floor(at / ageCells)] / epsilon),
              );
        const total = density.reduce((sum, value, at) => sum + (at < ageCells ? value / 2 : value), 0);
        worst = Math.max(worst, Math.abs(ageStep * traitStep * total - 1));
      }
      return [{ name: "distance of the total from 1", value: worst, atMost: 1e-11 }];
    },
  },
  {
    name: "scaling",
    description:
      "A factor c in the initial density, or epsilon ln c in its exponent, multiplies the solution by c. One in the kernel changes nothing.",
    cases: cases(randomRunsOfAnyScheme),
    runs: 30,
    async measure({ scenario: data, factor }, lab) {
      const { initial, mutation, epsilon } = data;
      const base = await lab.run({ data });
      const changed = async (key: string, formula: string, expected: number): Promise<Measurement> =>
        unchanged(
          `error after scaling ${key}`,
          change(await lab.run({ data, set: { [key]: formula } }), base, expected),
        );
      const gain = Math.log(factor);
      return [
        await changed("initial.density", `${factor}*(${initial.density})`, gain),
        await changed("initial.exponent", `${initial.exponent} + ${epsilon * gain}`, gain),
        await changed("mutation.kernel", `${factor}*(${mutation.kernel})`, 0),
      ];
    },
  },
  {
    name: "extra-mortality",
    description:
      "Adding c to the death rate lowers every fitness by c, and changes nothing else, in every scheme.",
    cases: cases(randomRunsOfAnyScheme),
    async measure({ scenario: data, factor }, lab) {
      const harsher = await lab.run({ data, set: { death: `${data.death} + ${factor}` } });
      const time = data.time.end / data.epsilon;
      const [error] = change(harsher, await lab.run({ data }), -factor * time);
      // The quadrature of `fitted` adapts to the rates, to about this tolerance on grids so coarse.
      return [{ name: "error of the growth rate", value: error / (1 + time), atMost: 1e-5 }];
    },
  },
  {
    name: "mirror",
    description: "In `fitted` and `paper`, reversing the trait and the kernel reverses the solution.",
    cases: cases(randomRuns({ schemes: ["fitted", "paper"], mutation: true })),
    async measure({ scenario: data }, lab) {
      // A jump on a node would change sides, so the domain is moved off the places where jumps may lie.
      const mirror = (formula: string): string => formula.replace(/\b[xz]\b/g, "(-$&)");
      const { birth, death, mutation, initial } = data;
      const set = {
        birth: mirror(birth),
        death: mirror(death),
        "mutation.kernel": mirror(mutation.kernel),
        initial: { density: mirror(initial.density), exponent: mirror(initial.exponent) },
        "domain.x": [-1 - Math.PI / 100, 1],
      };
      const base = await lab.run({ data, set: { "domain.x": [-1, 1 + Math.PI / 100] } });
      return [unchanged("error of ln density", change(await lab.run({ data, set }), base, 0, true))];
    },
  },
  {
    name: "reported-times",
    description: "The choice of `time.save` does not change the end of a run of `fitted`.",
    cases: cases(randomRuns({ schemes: ["fitted"] })),
    runs: 20,
    async measure({ scenario: data, factor }, lab) {
      const often = await lab.run({ data, set: { "time.save": data.time.end / (7 + 3 * factor) } });
      return [unchanged("error of ln density", change(often, await lab.run({ data }), 0))];
    },
  },
];

export const runProperties: readonly Property[] = declared.map(unlessNegative);

export const monotone: Property<BaseScenario, { scenario: RandomRun; raise: string }> = {
  name: "monotone",
  description:
    "With mutation, raising the exponent anywhere lowers it nowhere after the Hamilton-Jacobi step of `paper`, for any dt.",
  cases: fc.record({
    scenario: randomRuns({ schemes: ["paper"], mutation: true }),
    raise: randomFormula({ x: [-1, 1] }, { max: 0.5, rough: true }),
  }),
  async measure({ scenario: data, raise }, lab) {
    const stepped = async (exponent: string): Promise<{ before: Float64Array; after: Float64Array }> => {
      const problem = problemOf(lab, { data, set: { "initial.exponent": exponent } });
      const { exponentStep } = (await PaperStepper.start(problem, QUIET)).parts;
      const before = initialExponents(problem);
      const rates = exponentStep?.solve(before) ? exponentStep.rates : before.map(() => NaN);
      return { before, after: before.map((value, k) => value + data.time.step * rates[k]) };
    };
    const [low, high] = [
      await stepped(data.initial.exponent),
      await stepped(`${data.initial.exponent} + ${raise}`),
    ];
    const [before, after] = (["before", "after"] as const).map((when) =>
      high[when].map((u, k) => u - low[when][k]),
    );
    return [
      { name: "fall of the least gap", value: Math.min(...before) - Math.min(...after), atMost: 1e-11 },
      { name: "rise of the largest gap", value: largest(after) - largest(before), atMost: 1e-11 },
    ];
  },
};
