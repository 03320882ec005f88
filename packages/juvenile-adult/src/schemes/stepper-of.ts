import { gaussLegendre } from "@lotka/core-numerics/gauss-legendre";
import { compile } from "@lotka/formula";
import type { Field, Stepper, Values } from "@lotka/model";
import type { Solution } from "../manufactured.ts";

/** The state of a scheme, and its step. */
export interface Population {
  readonly time: number;
  readonly juveniles: number;
  readonly adults: number;
  readonly resource: number;
  /** Where the density is given. */
  readonly ages: Float64Array;
  /** The density is the mean over this width about each age: 0 for values at nodes. */
  readonly cellWidth: number;
  /** A copy of the juveniles' density. */
  density(): Float64Array;
  counters(): Values;
  advance(): void;
}

const FRAME_POINTS = 200;

function densityField(ages: Float64Array, values: Float64Array): Field {
  return {
    name: "density",
    label: "juvenile density",
    axes: [{ name: "a", label: "age", values: ages }],
    values,
  };
}

/** Means over runs of neighbours, so that a frame stays small. */
function coarsen(values: Float64Array): Float64Array {
  const run = Math.ceil(values.length / FRAME_POINTS);
  return Float64Array.from({ length: Math.ceil(values.length / run) }, (_, i) => {
    const part = values.subarray(i * run, (i + 1) * run);
    return part.reduce((sum, value) => sum + value, 0) / part.length;
  });
}

function errorAgainst(solution: Solution, population: Population): () => number {
  const density = compile(solution.juveniles, ["a", "t"]);
  const [adults, resource] = [solution.adults, solution.resource].map((formula) => compile(formula, ["t"]));
  const { ages, cellWidth } = population;
  const { points, weights } = gaussLegendre(cellWidth > 0 ? 3 : 1);
  return () => {
    const { time } = population;
    const found = population.density();
    let largest = Math.max(
      Math.abs(population.adults - adults(time)),
      Math.abs(population.resource - resource(time)),
    );
    for (let j = 0; j < ages.length; j++) {
      let exact = 0;
      for (let k = 0; k < points.length; k++)
        exact += weights[k] * density(ages[j] + (points[k] - 0.5) * cellWidth, time);
      largest = Math.max(largest, Math.abs(found[j] - exact));
    }
    return largest;
  };
}

/** What both schemes report. */
export function stepperOf(population: Population, solution?: Solution): Stepper {
  const errorNow = solution && errorAgainst(solution, population);
  let maxError = errorNow?.();
  return {
    get time() {
      return population.time;
    },
    advance() {
      population.advance();
      if (errorNow) maxError = Math.max(maxError ?? 0, errorNow());
    },
    observe() {
      const { juveniles, adults, resource } = population;
      const consumers = juveniles + adults;
      return { juveniles, adults, resource, consumers, maxError, ...population.counters() };
    },
    fields: () => [densityField(population.ages, population.density())],
    frame: () => [densityField(coarsen(population.ages), coarsen(population.density()))],
  };
}
