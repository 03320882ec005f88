import { abs, add, complex, multiply, scale, subtract } from "@lotka/core-numerics/complex";
import type { Property } from "@lotka/harness";
import type { BaseScenario, ScenarioData } from "@lotka/model";
import { real } from "@lotka/model/arbitraries";
import { largestSize, seriesFrom } from "@lotka/model/measure";
import fc from "fast-check";
import { randomRuns, record } from "../arbitraries.ts";
import { firstSlope, startAt } from "../measure.ts";
import type { PropertyOf } from "./case.ts";

const plainRuns = randomRuns({ linear: true, constant: true });

const reproductiveValue: PropertyOf<unknown, { aquatic: number; females: number; effort: number }> = {
  name: "reproductive-value",
  description:
    "In the full form the effort acts only on the aquatic share of the reproductive value, and competition on the females' share.",
  cases: record({ scenario: plainRuns, aquatic: real(0.3, 2), females: real(0.3, 2), effort: real(0, 5) }),
  runs: 6,
  async measure({ scenario: data, aquatic, females, effort }, lab) {
    const steady = (await lab.analyze({ data })).summary;
    const step = data.maxAge / 8000;
    const set = {
      ...startAt({ aquatic, females, males: 1 }),
      control: { law: "schedule", effort },
      nominal: { effort: 0 },
      "grid.age": 8000,
      "time.end": 2 * step,
    };
    const slope = firstSlope(seriesFrom(await lab.run({ data, set }), "amplitude"), step);
    // In the steady state crowding cancels the exponent and the growth.
    const aquaticRate = (steady.aquaticExponent + Number(data.aquatic.growth)) * (1 - aquatic) - effort;
    const femaleRate = steady.femaleExponent * (1 - females);
    const [young, old] = [aquatic * steady.aquaticShare, females * (1 - steady.aquaticShare)];
    const expected = (aquaticRate * young + femaleRate * old) / (young + old);
    return [
      { name: "error of the amplitude's first slope", value: slope - expected, expected: 0, atol: 1e-3 },
    ];
  },
};

const extinction: PropertyOf<unknown, { excess: number }> = {
  name: "critical-effort",
  description:
    "A constant effort above the critical one leaves no steady state and drives the population to extinction; one just below it does not.",
  cases: record({ scenario: plainRuns, excess: real(0.2, 0.5) }),
  runs: 6,
  async measure({ scenario: data, excess }, lab) {
    const { criticalEffort } = (await lab.analyze({ data })).summary;
    const under = (share: number): { control: object } => ({
      control: { law: "schedule", effort: share * criticalEffort },
    });
    const steady = async (share: number): Promise<number> =>
      (await lab.analyze({ data, set: under(share) })).summary.steadyEmergence;
    const set = { ...under(1 + excess), "grid.age": 100, "time.end": 40 * data.maxAge };
    const totals = seriesFrom(await lab.run({ data, set }), "aquatic");
    return [
      { name: "steady emergence at 0.99 of it", value: await steady(0.99), atLeast: 1e-6 },
      { name: "at 1.01 of it", value: await steady(1.01), atMost: 0 },
      {
        name: "share that is left after 40 lifetimes",
        value: totals[totals.length - 1] / totals[0],
        atMost: 1e-3,
      },
    ];
  },
};

const ageFreeRates = record({
  crowded: real(0, 0.1),
  emergence: real(0.5, 1.5),
  femaleMortality: real(1.5, 2.5),
  maleMortality: real(1.5, 2.5),
  fecundity: real(10, 16),
  halfMated: real(0.005, 0.03),
  sexRatio: real(0.4, 0.6),
  margin: real(0.2, 0.3),
});
type AgeFree = typeof ageFreeRates extends fc.Arbitrary<infer Rates> ? Rates : never;
const [GROWTH, COMPETITION, CAPACITY] = [1, 0.1, 1];

/** The aquatic death rate, which is `margin` short of what a population that lacks no mates could bear. */
function baseMortality({ fecundity, sexRatio, emergence, femaleMortality, margin }: AgeFree): number {
  return GROWTH + ((1 - margin) * fecundity * sexRatio * emergence) / femaleMortality;
}

function ageFreeScenario(rates: AgeFree): ScenarioData {
  return {
    model: "mosquito-control",
    maxAge: 16,
    grid: { age: 400 },
    time: { end: 1 },
    sexRatio: rates.sexRatio,
    competition: COMPETITION,
    aquatic: {
      mortality: `${baseMortality(rates)} + ${rates.crowded}*p`,
      emergence: rates.emergence,
      growth: GROWTH,
      capacity: CAPACITY,
    },
    females: { mortality: rates.femaleMortality, fecundity: `${rates.fecundity}*m/(${rates.halfMated} + m)` },
    males: { mortality: rates.maleMortality },
  };
}

const ageFree: Property<BaseScenario, { scenario: ScenarioData; rates: AgeFree }> = {
  name: "age-free-analysis",
  description:
    "With rates free of age, crowded larvae and mate limitation, the analysis gives a steady state and an eigenvalue of the three ODEs for the totals.",
  cases: ageFreeRates.map((rates) => ({ scenario: ageFreeScenario(rates), rates })),
  runs: 5,
  async measure({ scenario, rates }, lab) {
    const { summary } = await lab.analyze({ data: scenario });
    // Further left lie the roots that belong to the age structure, which the totals do not see.
    fc.pre(summary.growthRate > -0.6);
    const { steadyAquatic: aquatic, steadyFemales: females, steadyMales: males } = summary;
    const { emergence, sexRatio, halfMated } = rates;
    const fecundity = (rates.fecundity * males) / (halfMated + males);
    const crowding = (GROWTH * COMPETITION) / CAPACITY + rates.crowded;
    const losses = [
      baseMortality(rates) - GROWTH + crowding * aquatic,
      rates.femaleMortality + COMPETITION * females,
      rates.maleMortality + COMPETITION * males,
    ];
    const balances = [
      (fecundity * females) / (losses[0] * aquatic),
      (sexRatio * emergence * aquatic) / (losses[1] * females),
      ((1 - sexRatio) * emergence * aquatic) / (losses[2] * males),
    ];
    // The determinant of z less the Jacobian, as its diagonal product less the loops through each sex.
    const z = complex(summary.growthRate, summary.frequency);
    const [forAquatic, forFemales, forMales] = [
      crowding * aquatic,
      COMPETITION * females,
      COMPETITION * males,
    ].map((feedback, i) => add(z, complex(losses[i] + feedback)));
    const eggsPerMale = (females * fecundity * halfMated) / (males * (halfMated + males));
    const loops = add(
      scale(forMales, fecundity * sexRatio * emergence),
      scale(forFemales, eggsPerMale * (1 - sexRatio) * emergence),
    );
    const determinant = subtract(multiply(forAquatic, multiply(forFemales, forMales)), loops);
    return [
      {
        name: "largest imbalance of births and deaths",
        value: largestSize(balances.map((ratio) => ratio - 1)),
        atMost: 1e-5,
      },
      { name: "relative size of the determinant", value: abs(determinant) / abs(loops), atMost: 1e-5 },
    ];
  },
};

export const analysisProperties: readonly Property[] = [reproductiveValue, extinction, ageFree];
