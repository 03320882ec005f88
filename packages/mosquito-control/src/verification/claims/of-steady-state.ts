import type { Claim, Lab } from "@lotka/harness";
import type { Overrides } from "@lotka/model";
import type { Summary } from "../measure.ts";

export async function steadyExample(lab: Lab, set: Overrides = {}): Promise<Summary> {
  return (await lab.analyze({ example: "fig2-autonomous", set })).summary;
}

/** The left side of (3.4) with both exponents 0.01: the reproduction number under that much more mortality. */
async function leftSide(lab: Lab, mortality: string): Promise<number> {
  const raised = `${mortality} + 0.01`;
  const set = { "aquatic.mortality": raised, "females.mortality": raised, "nominal.effort": "G0" };
  return (await steadyExample(lab, set)).reproductionNumber;
}

export const steadyStateClaims: readonly Claim[] = [
  {
    name: "steady-state",
    statement: "The steady state has the profiles (3.1) to (3.6), and more effort leaves fewer mosquitoes.",
    verdict: "reproduced",
    finding: "With our constants it shrinks as the effort rises, and ends at the effort 7.389.",
    async measure(lab) {
      const emergence = async (effort: number): Promise<number> =>
        (await steadyExample(lab, { "constants.P0": effort })).steadyEmergence;
      return [
        { name: "emergence at the effort 5.7", value: await emergence(5.7), expected: 2.2087824, rtol: 1e-6 },
        { name: "at 7.3", value: await emergence(7.3), expected: 0.115, atol: 5e-4 },
        { name: "at 7.5", value: await emergence(7.5), expected: 0, atol: 0 },
        {
          name: "critical effort",
          value: (await steadyExample(lab)).criticalEffort,
          expected: 7.3892228,
          rtol: 1e-6,
        },
      ];
    },
  },
  {
    name: "two-exponents",
    statement: "Equation (3.4) determines the exponents of the aquatic stage and of the females.",
    verdict: "corrected",
    finding:
      "It is one equation for two unknowns. By (3.2) the females' exponent is the competition times their number, which closes it.",
    async measure(lab) {
      const { aquaticExponent, femaleExponent, steadyFemales } = await steadyExample(lab);
      return [
        { name: "aquatic exponent", value: aquaticExponent, expected: -0.67173959, rtol: 1e-6 },
        { name: "female exponent", value: femaleExponent, expected: 0.14121858, rtol: 1e-6 },
        {
          name: "female exponent per female",
          value: femaleExponent / steadyFemales,
          expected: 0.1,
          rtol: 1e-9,
        },
      ];
    },
  },
  {
    name: "printed-exponents",
    statement: "Both exponents are 0.01 in the example.",
    verdict: "not reproducible",
    finding:
      "That needs 131 % of adults to be female. It nearly holds for equal sexes if the mortality falls with age, " +
      "so a minus sign may have been lost, in the paper or in our scanned copy.",
    measure: async (lab) => [
      {
        name: "sex ratio that (3.4) needs",
        value: 0.5 / (await leftSide(lab, "0.36*exp(a/2)")),
        expected: 1 / 0.7617,
        rtol: 1e-4,
      },
      {
        name: "left side of (3.4) with the mortality 0.36 exp(-a/2)",
        value: await leftSide(lab, "0.36*exp(-a/2)"),
        expected: 1.007,
        atol: 5e-4,
      },
    ],
  },
];
