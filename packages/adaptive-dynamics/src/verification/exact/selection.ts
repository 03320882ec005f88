import { findRoot } from "@lotka/core-numerics/find-root";
import { gaussLegendre } from "@lotka/core-numerics/gauss-legendre";
import { cellEdges } from "@lotka/core-numerics/grid";
import { logSumExp } from "@lotka/core-numerics/log-sum-exp";
import { minimise } from "@lotka/core-numerics/minimise";
import type { Rate } from "../../problem.ts";
import type { Moments } from "../../results/fields.ts";
import type { Distribution } from "../measure.ts";

/** A model without mutation, by functions. It shares no quadrature with the schemes. */
export interface Selection {
  readonly traits: readonly [number, number];
  /** Ages from 0 to the last, between which the rates are smooth. */
  breaks(trait: number): number[];
  readonly birth: Rate;
  /** The integral of the death rate from age 0. */
  readonly hazard: Rate;
  readonly density: Rate;
  exponent(trait: number): number;
}

const { points: POINTS, weights: WEIGHTS } = gaussLegendre(12);

/** Gauss points on `parts` equal pieces of each interval. */
function rule(breaks: readonly number[], parts: number): { at: number; weight: number }[] {
  return breaks.slice(1).flatMap((to, i) => {
    const width = (to - breaks[i]) / parts;
    return Array.from({ length: parts * POINTS.length }, (_, n) => ({
      at: breaks[i] + width * (Math.floor(n / POINTS.length) + POINTS[n % POINTS.length]),
      weight: width * WEIGHTS[n % POINTS.length],
    }));
  });
}

const total = (points: ReturnType<typeof rule>, f: (at: number) => number): number =>
  points.reduce((sum, { at, weight }) => sum + weight * f(at), 0);

/** Once its age profile has settled, a trait numbers exp(logSize + (exponent + t fitness)/epsilon). */
export function settledTrait(model: Selection, x: number): Record<"fitness" | "logSize" | "meanAge", number> {
  const breaks = model.breaks(x);
  const ages = rule(breaks, 2);
  const logNet = ages.map(({ at, weight }) => Math.log(weight * model.birth(at, x)) - model.hazard(at, x));
  const fitness = findRoot((rate) => logSumExp(logNet.map((value, i) => value - rate * ages[i].at)), {
    a: -100,
    b: 100,
  });
  const logProfile = (a: number): number => -fitness * a - model.hazard(a, x);
  const profile = (a: number): number => Math.exp(logProfile(a));
  // The founders' offspring at age a, discounted to the start, come from all younger founders.
  const founded = (a: number): number =>
    total(
      rule([...breaks.filter((age) => age < a), a], 1),
      (start) => model.density(start, x) * Math.exp(logProfile(a) - logProfile(start)),
    );
  const value = total(ages, (a) => model.birth(a, x) && model.birth(a, x) * founded(a));
  const generationTime = total(ages, (a) => a * model.birth(a, x) * profile(a));
  const size = total(ages, profile);
  return {
    fitness,
    logSize: Math.log((size * value) / generationTime),
    meanAge: total(ages, (a) => a * profile(a)) / size,
  };
}

/** The solution long after the initial layer, or at any time if the initial age profiles are the stable ones. */
export function settled(
  model: Selection,
  { epsilon, end }: { epsilon: number; end: number },
): { moments: Moments; distribution: Distribution } {
  const logTotal = (x: number, { fitness, logSize } = settledTrait(model, x)): number =>
    logSize + (model.exponent(x) + end * fitness) / epsilon;
  const [first, last] = model.traits;
  const { x: peak, value: depth } = minimise((x) => -logTotal(x), { from: first, to: last, points: 11 }) ?? {
    x: NaN,
    value: NaN,
  };
  const tail = (x: number): number => logTotal(x) + depth + 30;
  const [from, to] = [first, last].map((edge) =>
    tail(edge) > 0 ? edge : findRoot(tail, { a: Math.min(edge, peak), b: Math.max(edge, peak) }),
  );
  const nodes = rule([...cellEdges(from, to, 20)], 1).map(({ at, weight }) => {
    const trait = settledTrait(model, at);
    return { at, ...trait, mass: weight * Math.exp(logTotal(at, trait) + depth) };
  });
  const mass = nodes.reduce((sum, node) => sum + node.mass, 0);
  const mean = (of: (node: (typeof nodes)[number]) => number): number =>
    nodes.reduce((sum, node) => sum + node.mass * of(node), 0) / mass;
  const meanTrait = mean(({ at }) => at);
  const logPopulation = Math.log(mass) - depth;
  return {
    moments: {
      dominantTrait: peak,
      meanTrait,
      traitVariance: mean(({ at }) => (at - meanTrait) ** 2),
      meanAge: mean(({ meanAge }) => meanAge),
      logPopulation,
      growthRate: mean(({ fitness }) => fitness),
    },
    distribution: { from, to, at: (x) => Math.exp(logTotal(x) - logPopulation) },
  };
}

/** The paper's example, (5.1) and (5.2). */
export const EXAMPLE: Selection = {
  traits: [0, 5],
  breaks: (x) => [0, 1, 3, 5, x].sort((a, b) => a - b),
  birth: (a, x) => Math.max((1 - (a - 2) ** 2) / (1 + x), 0),
  hazard: (a, x) => a ** 2 / 4 + (10 / 3) * Math.max(a - x, 0) ** 3,
  density: (a, x) => Math.exp(-0.8 * a - (x - 0.5) ** 2 / 2),
  exponent: () => 0,
};
