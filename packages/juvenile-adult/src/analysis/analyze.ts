import { complex, type Complex } from "@lotka/core-numerics/complex";
import { brief, SolverError, type Analysis, type Context, type Values } from "@lotka/model";
import { ratesOf } from "../problem.ts";
import type { Scenario } from "../scenario.ts";
import { requireHelpfulFood, requireSteadyRates, uniformMortality } from "./assumptions.ts";
import { carryingCapacity } from "./carrying-capacity.ts";
import { eigenvalues } from "./eigenvalues.ts";
import { coexistenceEquilibrium, slopeAt, type Equilibrium } from "./equilibrium.ts";
import { consumerGrowth, lifeCycles, logReplacement, logReproduction, type LifeCycle } from "./life-cycle.ts";
import { optimalMaturation, type Evolution } from "./optimal-maturation.ts";
import { densityPicture, evolutionPicture, reproductionPicture, spectrumPicture } from "./pictures.ts";

const MODES_SHOWN = 4;

/** What follows from R0 at the two ends of the resource's range. A value beyond the floating-point range is left out. */
function thresholds(cycle: LifeCycle, capacity: number, context: Context): Values {
  const values = {
    carryingCapacity: capacity,
    reproductionNumber: Math.exp(logReproduction(cycle, capacity)),
    birthRateMin: Math.exp(logReplacement(cycle, capacity)),
    birthRateMax: Math.exp(logReplacement(cycle, 0)),
    invasionRate: consumerGrowth(cycle, capacity),
    starvationRate: consumerGrowth(cycle, 0),
  };
  if (logReproduction(cycle, 0) >= 0) {
    context.warn(
      `The birth rate ${brief(cycle.birthRate)} is at or above birthRateMax, ${brief(values.birthRateMax)}: the consumer ` +
        "needs no food, exhausts the resource and, above it, grows without bound. Such rates make no biological sense.",
    );
  }
  const beyond = Object.entries(values).flatMap(([name, value]) => (Number.isFinite(value) ? [] : name));
  for (const name of beyond)
    context.warn(`${name} is left out: the death rates are too large for it to have a finite value.`);
  return { ...values, ...Object.fromEntries(beyond.map((name) => [name, undefined])) };
}

function spectrum(equilibrium: Equilibrium, context: Context): Complex[] {
  const { roots, confirmed } = eigenvalues(equilibrium, context.wantsFields ? MODES_SHOWN : 0);
  if (roots.length === 0)
    throw new SolverError(
      "No eigenvalue was found at the equilibrium; check the sizes and units of the rates.",
    );
  if (!confirmed) {
    context.warn(
      "growthRate is that of the rightmost eigenvalue found, but one further right could not be ruled out: " +
        "the rates are very fast against the maturation age. Check the stability with run.",
    );
  }
  return roots;
}

async function evolve(
  scenario: Scenario,
  capacity: number,
  context: Context,
): Promise<Evolution | undefined> {
  const range = scenario.evolution?.maturationAge;
  if (!range) return undefined;
  const evolution = await optimalMaturation(scenario, range, capacity, context);
  if (evolution.optimum) {
    const { age } = evolution.optimum;
    const resident = coexistenceEquilibrium(
      ratesOf(scenario, age),
      lifeCycles(scenario)(age),
      capacity,
      context,
    );
    if (eigenvalues(resident).roots[0]?.re > 0) {
      context.warn(
        `The equilibrium at the optimal maturation age, ${brief(age)}, is unstable. The optimum assumes a steady resident, and may differ on a cycle.`,
      );
    }
  }
  return evolution;
}

export async function analyze(scenario: Scenario, context: Context): Promise<Analysis> {
  const rates = ratesOf(scenario);
  requireSteadyRates(rates);
  const capacity = carryingCapacity(rates.resourceGrowth);
  requireHelpfulFood(
    rates,
    capacity,
    Math.max(rates.maturationAge, scenario.evolution?.maturationAge?.[1] ?? 0),
  );

  const cycle = lifeCycles(scenario)(rates.maturationAge);
  const limits = thresholds(cycle, capacity, context);
  const invasionRate = consumerGrowth(cycle, capacity);
  const coexists = logReproduction(cycle, 0) < 0 && invasionRate > 0;
  const equilibrium = coexists ? coexistenceEquilibrium(rates, cycle, capacity, context) : undefined;
  const roots = equilibrium
    ? spectrum(equilibrium, context)
    : [invasionRate, capacity * slopeAt(rates.resourceGrowth, capacity)(0)]
        .sort((a, b) => b - a)
        .map((rate) => complex(rate));
  const commonMortality = uniformMortality(rates, capacity);
  const evolution = await evolve(scenario, capacity, context);

  const summary = {
    ...limits,
    coexistence: coexists ? 1 : 0,
    steadyJuveniles: equilibrium?.juveniles ?? 0,
    steadyAdults: equilibrium?.adults ?? 0,
    steadyResource: equilibrium?.resource ?? capacity,
    growthRate: roots[0].re,
    frequency: roots[0].im,
    dominantEigenvalue: commonMortality === undefined ? undefined : invasionRate + commonMortality,
    optimalMaturationAge: evolution?.optimum?.age,
    optimalResource: evolution?.optimum?.resource,
  };
  if (!context.wantsFields) return { summary };
  const pictures = [
    spectrumPicture(roots),
    reproductionPicture(cycle, capacity, equilibrium),
    equilibrium && densityPicture(equilibrium),
    evolution && evolutionPicture(evolution),
  ].filter((picture) => picture !== undefined);
  return {
    summary,
    fields: pictures.flatMap(({ fields }) => fields),
    charts: pictures.map(({ chart }) => chart),
  };
}
