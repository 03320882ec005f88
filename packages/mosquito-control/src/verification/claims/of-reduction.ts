import type { Claim, Lab } from "@lotka/harness";
import type { Field, Overrides, RunResult } from "@lotka/model";
import { largestSize, seriesFrom } from "@lotka/model/measure";
import { knownAnswer } from "../known-answers.ts";
import { firstSlope, startAt } from "../measure.ts";

const example = "fig2-autonomous";
const STEP = 0.002;

/** The mass of a kernel, rate times density, once it is multiplied by the density again. */
function doubledMass({ axes, values }: Field, rate: (age: number) => number): number {
  const kernel = values.map((density, j) => rate(axes[0].values[j]) * density);
  const doubled = kernel.reduce((sum, value, j) => sum + value * values[j], 0);
  return doubled / kernel.reduce((sum, value) => sum + value);
}

function firstSteps(lab: Lab, set: Overrides): Promise<RunResult> {
  return lab.run({ example, set: { ...set, "grid.age": 4 / STEP, "time.end": 2 * STEP } });
}

async function femaleSlope(lab: Lab, form: string): Promise<number> {
  return firstSlope(seriesFrom(await firstSteps(lab, { form }), "females").map(Math.log), STEP);
}

/** The largest factor by which the two forms differ in an output, up to t = 40: a period of Figure 1's forcing. */
async function gap(lab: Lab, name: string, output: string): Promise<number> {
  const set = { "time.end": 40, "time.save": 0.04 };
  const reduced = seriesFrom(await lab.run({ example: name, set }), output);
  const full = seriesFrom(await lab.run({ example: name, set: { ...set, form: "full" } }), output);
  return Math.exp(largestSize(full.map((value, i) => Math.log(value / reduced[i]))));
}

export const reductionClaims: readonly Claim[] = [
  {
    name: "renewal-kernels",
    statement:
      "The shapes obey the renewal equations (3.11), whose kernels are multiplied by the steady densities.",
    verdict: "corrected",
    finding:
      "The kernels (3.12) hold those densities already, and a second factor spoils their unit mass. " +
      "Without it the paper's variables give the solution of the reduced equations. It does no harm where psi = 0.",
    async measure(lab) {
      const { fields } = await lab.analyze({ example });
      const { setup, exact } = knownAnswer("uneven-paper");
      return [
        {
          name: "mass of the females' kernel as printed",
          value: doubledMass(fields.females, (age) => Math.exp(-age / 2)),
          expected: 0.756,
          atol: 5e-4,
        },
        {
          name: "mass of the aquatic kernel as printed",
          value: doubledMass(fields.aquatic, (age) => age * (4 - age)),
          expected: 3.61,
          atol: 5e-3,
        },
        {
          name: "emergence at t = 3 without the factor",
          value: (await lab.run(setup)).summary.emergence,
          expected: exact.emergence,
          rtol: 1e-4,
        },
      ];
    },
  },
  {
    name: "adjoint-weights",
    statement: "The amplitude obeys (3.10) when it weighs the aquatic stage alone, by (3.9).",
    verdict: "corrected",
    finding:
      "The paper's adjoint system (A.5) weighs both the aquatic stage and the females. With twice the steady females, " +
      "(3.10) says that the amplitude starts level: ours does, while the aquatic stage grows at once.",
    async measure(lab) {
      const run = await firstSteps(lab, startAt({ aquatic: 1, females: 2, males: 1 }));
      return [
        {
          name: "slope of the amplitude",
          value: firstSlope(seriesFrom(run, "amplitude"), STEP),
          expected: 0,
          atol: 1e-4,
        },
        {
          name: "relative slope of the aquatic total, which is B*/p*",
          value: firstSlope(seriesFrom(run, "aquatic").map(Math.log), STEP),
          expected: 3.4156115 / 12.211953,
          rtol: 1e-3,
        },
      ];
    },
  },
  {
    name: "reduction",
    statement: "Lemma 3.2: the reduced system is equivalent to the full one.",
    verdict: "not reproducible",
    finding:
      "They are different models: in the reduced one the effort kills adults too. " +
      "The step to (A.6) and (A.7) turns one integral identity into identities at every age.",
    measure: async (lab) => [
      {
        name: "first slope of log females, full",
        value: await femaleSlope(lab, "full"),
        expected: -0.049,
        atol: 5e-4,
      },
      { name: "the same, reduced", value: await femaleSlope(lab, "reduced"), expected: -0.57, atol: 5e-4 },
      {
        name: "factor between the forms' females, Figure 2",
        value: await gap(lab, example, "females"),
        expected: 1.14,
        atol: 0.01,
      },
      {
        name: "the same, Figure 1",
        value: await gap(lab, "fig1-periodic-static", "females"),
        expected: 4.1,
        atol: 0.05,
      },
      {
        name: "factor between their emergences, Figure 1",
        value: await gap(lab, "fig1-periodic-static", "emergence"),
        expected: 2.2,
        atol: 0.05,
      },
    ],
  },
];
