import { cellEdges } from "@lotka/core-numerics/grid";
import { compile, differentiate, substitute } from "@lotka/formula";
import { brief, InputError, type Context, type Formula } from "@lotka/model";
import { agePieces } from "../pieces.ts";
import { dependsOnAge, type Rates } from "../problem.ts";
import { AgeMesh } from "./age-mesh.ts";
import { resolvingEdges, type AgeProfiles } from "./age-transforms.ts";
import { breakEvenResource, logReproduction, type LifeCycle } from "./life-cycle.ts";

const CELLS = 32;

/** The coexistence equilibrium, with all that its linearisation needs. */
export interface Equilibrium {
  readonly juveniles: number;
  readonly adults: number;
  readonly resource: number;
  readonly birthRate: number;
  readonly adultMortality: number;
  readonly adultMortalitySlope: number;
  readonly adultConsumption: number;
  /** alpha = -r G_r: how fast the resource returns while the consumers are held fixed. */
  readonly damping: number;
  readonly profiles: AgeProfiles;
  /** Ages between which the profiles are smooth. */
  readonly edges: readonly number[];
}

function atResource(rate: Formula, resource: number): (age: number) => number {
  const f = compile(rate, ["a", "r"]);
  return (age) => f(age, resource);
}

/** The derivative of a rate in the resource, over age. It is refused where it is not finite. */
export function slopeAt(rate: Formula, resource: number): (age: number) => number {
  return atResource(rate.withTree(differentiate(rate.tree, "r"), {}), resource);
}

/** Whether log R0 has this slope on both sides of `resource`, as it has not at a kink or a moving jump. */
function hasSlope(cycle: LifeCycle, resource: number, slope: number): boolean {
  return [-1e-6, 1e-6].every((share) => {
    const change = logReproduction(cycle, resource * (1 + share)) - logReproduction(cycle, resource);
    const expected = slope * resource * share;
    return Math.abs(change - expected) <= 1e-2 * Math.abs(expected) + 1e-11;
  });
}

/** The equilibrium of a consumer whose R0 is below 1 without food and above 1 at `capacity`. */
export function coexistenceEquilibrium(
  rates: Rates,
  cycle: LifeCycle,
  capacity: number,
  context: Context,
): Equilibrium {
  const { maturationAge, birthRate } = cycle;
  const resource = breakEvenResource(cycle, capacity);
  if (!(Math.abs(logReproduction(cycle, resource)) < 1e-8)) {
    throw new InputError(
      `R0 jumps over 1 at r = ${brief(resource)}, so there is no equilibrium: analyze needs juvenileMortality and adultMortality to be continuous in r`,
    );
  }
  const profiles = {
    maturationAge,
    mortality: atResource(rates.juvenileMortality, resource),
    mortalitySlope: slopeAt(rates.juvenileMortality, resource),
    consumption: atResource(rates.juvenileConsumption, resource),
    ageFree: !dependsOnAge(rates),
  };
  const trees = [rates.juvenileMortality, rates.juvenileConsumption].map(({ tree }) =>
    substitute(tree, { r: resource }),
  );
  const edges = resolvingEdges(profiles, agePieces(cellEdges(0, maturationAge, CELLS), ...trees).edges);
  const mesh = new AgeMesh(edges);
  const sample = (f: (age: number) => number): Float64Array => mesh.ages.map((age) => f(age));
  const perAdult = mesh.cumulate(sample(profiles.mortality)).map((hazard) => birthRate * Math.exp(-hazard));
  const ones = sample(() => 1);

  const adultConsumption = atResource(rates.adultConsumption, resource)(0);
  const grazing = mesh.integrate(sample(profiles.consumption), perAdult) + adultConsumption;
  if (grazing === 0) {
    const message = `is 0 for both stages at r = ${brief(resource)}, where R0 = 1, so nothing limits the consumer and it has no equilibrium`;
    throw new InputError({ key: "consumption", message });
  }
  const adults = Math.max(0, atResource(rates.resourceGrowth, resource)(0)) / grazing;
  const grazingSlope =
    mesh.integrate(sample(slopeAt(rates.juvenileConsumption, resource)), perAdult) +
    slopeAt(rates.adultConsumption, resource)(0);

  const adultMortality = cycle.adultMortality(resource);
  const adultMortalitySlope = slopeAt(rates.adultMortality, resource)(0);
  const hazardSlope = mesh.integrate(sample(profiles.mortalitySlope), ones);
  if (!hasSlope(cycle, resource, -hazardSlope - adultMortalitySlope / adultMortality)) {
    context.warn(
      `The death rates are not smooth in r at the equilibrium, r = ${brief(resource)}, so growthRate and frequency may not describe it.`,
    );
  }
  return {
    juveniles: adults * mesh.integrate(perAdult, ones),
    adults,
    resource,
    birthRate,
    adultMortality,
    adultMortalitySlope,
    adultConsumption,
    damping: resource * (adults * grazingSlope - slopeAt(rates.resourceGrowth, resource)(0)),
    profiles,
    edges,
  };
}
