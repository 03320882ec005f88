import { cutAt } from "@lotka/core-numerics/cut-at";
import { expandBracket } from "@lotka/core-numerics/expand-bracket";
import { findRoot } from "@lotka/core-numerics/find-root";
import { cellEdges } from "@lotka/core-numerics/grid";
import { integrateCells } from "@lotka/core-numerics/integrate-cells";
import { breakpoints, compile, reads } from "@lotka/formula";
import { factorOutAge } from "../factor-out-age.ts";
import type { Scenario } from "../scenario.ts";

type OfResource = (resource: number) => number;

/** A consumer that matures at one age, in a constant environment. Survival is kept in logarithms: it can underflow. */
export interface LifeCycle {
  readonly maturationAge: number;
  readonly birthRate: number;
  /** The juveniles' death rate integrated up to maturation. */
  readonly hazard: OfResource;
  readonly adultMortality: OfResource;
}

const CELLS = 64;

function integrateOver(edges: Float64Array, f: (age: number) => number): number {
  return integrateCells(f, edges, { tolerance: 1e-13 }).reduce((sum, area) => sum + area);
}

/** Where the death rate separates, its factors in age are integrated once for all resource levels. */
function hazards({ juvenileMortality }: Scenario): (maturationAge: number) => OfResource {
  const { tree } = juvenileMortality;
  const findBreaks = breakpoints(tree, "a");
  const edgesUpTo = (age: number): Float64Array => {
    const edges = cellEdges(0, age, CELLS);
    return findBreaks ? cutAt(edges, findBreaks(edges)).edges : edges;
  };
  const terms = factorOutAge(tree)?.map(({ factor, rest }) => ({
    factor: compile(factor, ["a"]),
    rest: compile(rest, ["r"]),
  }));
  const mortality = compile(tree, ["a", "r"]);
  return (age) => {
    if (!reads(tree).has("a")) return (resource) => age * mortality(0, resource);
    const edges = edgesUpTo(age);
    if (!terms) return (resource) => integrateOver(edges, (a) => mortality(a, resource));
    const areas = terms.map(({ factor }) => integrateOver(edges, factor));
    return (resource) => terms.reduce((sum, { rest }, k) => sum + areas[k] * rest(resource), 0);
  };
}

/** The life cycle at each maturation age. The death rates are not guarded here: they may be infinite without food. */
export function lifeCycles(scenario: Scenario): (maturationAge: number) => LifeCycle {
  const birthRate = compile(scenario.birthRate, ["l"]);
  const adultMortality = compile(scenario.adultMortality.tree, ["r"]);
  const hazardUpTo = hazards(scenario);
  return (maturationAge) => ({
    maturationAge,
    birthRate: birthRate(maturationAge),
    hazard: hazardUpTo(maturationAge),
    adultMortality,
  });
}

/** The logarithm of m2/S: of the birth rate at which an adult just replaces itself. */
export function logReplacement({ hazard, adultMortality }: LifeCycle, resource: number): number {
  const value = Math.log(adultMortality(resource)) + hazard(resource);
  // A formula such as 0/0 has no value at r = 0 itself, and its limit stands in.
  return Number.isNaN(value) && resource === 0 ? Math.log(adultMortality(1e-100)) + hazard(1e-100) : value;
}

export function logReproduction(cycle: LifeCycle, resource: number): number {
  return Math.log(cycle.birthRate) - logReplacement(cycle, resource);
}

/** The consumer's growth rate s at a fixed resource level: the real root of 1 + s/m2 = R0 exp(-s l). */
export function consumerGrowth(cycle: LifeCycle, resource: number): number {
  const mortality = cycle.adultMortality(resource);
  const logR0 = logReproduction(cycle, resource);
  if (logR0 === -Infinity) return -mortality;
  const residual = (rate: number): number =>
    Math.log1p(rate / mortality) + rate * cycle.maturationAge - logR0;
  return findRoot(residual, { a: 0, b: Math.max(-mortality, (2 * logR0) / cycle.maturationAge) });
}

/** The level at which R0 = 1, for a consumer whose R0 is below 1 without food and above 1 at `capacity`. */
export function breakEvenResource(cycle: LifeCycle, capacity: number): number {
  const residual = (logShare: number): number => logReproduction(cycle, capacity * Math.exp(logShare));
  const bracket = expandBracket(residual, { increasing: true, max: 0, min: -1500 });
  return bracket ? capacity * Math.exp(findRoot(residual, { ...bracket, tolerance: 1e-16 })) : NaN;
}
