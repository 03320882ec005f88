import { substitute } from "@lotka/formula";
import type { Formula } from "@lotka/model";
import { manufacture } from "./manufactured.ts";
import type { Scenario } from "./scenario.ts";

export interface Rates {
  readonly maturationAge: number;
  /** b(t), at this maturation age. */
  readonly birthRate: Formula;
  /** m1(a, r, t) */
  readonly juvenileMortality: Formula;
  /** m2(r, t) */
  readonly adultMortality: Formula;
  /** g(r, t) */
  readonly resourceGrowth: Formula;
  /** c1(a, r) */
  readonly juvenileConsumption: Formula;
  /** c2(r) */
  readonly adultConsumption: Formula;
}

export interface Problem extends Rates {
  readonly initial: NonNullable<Scenario["initial"]>;
}

/** The rates as the scenario gives them, for consumers that mature at the given age. */
export function ratesOf(scenario: Scenario, maturationAge: number = scenario.maturationAge): Rates {
  const { birthRate, juvenileMortality, adultMortality, resourceGrowth, consumption } = scenario;
  return {
    maturationAge,
    birthRate: birthRate.withTree(substitute(birthRate.tree, { l: maturationAge })),
    juvenileMortality,
    adultMortality,
    resourceGrowth,
    juvenileConsumption: consumption.juvenile,
    adultConsumption: consumption.adult,
  };
}

export function dependsOnAge({ juvenileMortality, juvenileConsumption }: Rates): boolean {
  return juvenileMortality.reads("a") || juvenileConsumption.reads("a");
}

export function formulasOf(problem: Problem): Formula[] {
  return [
    problem.birthRate,
    problem.juvenileMortality,
    problem.adultMortality,
    problem.resourceGrowth,
    problem.juvenileConsumption,
    problem.adultConsumption,
    problem.initial.juveniles,
  ];
}

/** What a scheme solves. A manufactured solution replaces the initial state and forces the rates. */
export function problemOf(scenario: Scenario): Problem {
  const { manufactured, initial } = scenario;
  if (manufactured) return manufacture(ratesOf(scenario), manufactured);
  if (!initial) throw new Error("A checked scenario has an initial state or a manufactured solution.");
  return { ...ratesOf(scenario), initial };
}
