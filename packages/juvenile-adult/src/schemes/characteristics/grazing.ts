import { expression } from "@lotka/formula";
import type { Formula } from "@lotka/model";
import { factorOutAge } from "../../factor-out-age.ts";
import { meansOverAge } from "../../pieces.ts";
import { CellRate } from "./cell-rate.ts";
import type { Clock } from "./clock.ts";
import { Rate } from "./rate.ts";

/** What cohorts eat, per unit of resource and time. */
export interface Grazing {
  /** Takes note of the cohorts' numbers, after each change. */
  weigh(numbers: Float64Array): void;
  at(resource: number): number;
}

function dot(first: Float64Array, second: Float64Array): number {
  let sum = 0;
  for (let j = 0; j < first.length; j++) sum += first[j] * second[j];
  return sum;
}

/**
 * Consumption is most often an appetite that depends on age times a response to the resource, and one
 * sum over the cohorts then serves every resource level.
 */
export function grazingOf(consumption: Formula, clock: Clock, edges: Float64Array): Grazing {
  const terms = factorOutAge(consumption.tree);
  const means = terms?.length === 1 ? meansOverAge(terms[0].factor, edges) : undefined;
  const largest = means?.reduce((most, mean) => (mean >= 0 ? Math.max(most, mean) : NaN), 0) ?? NaN;
  if (terms && means && largest > 0 && largest < Infinity) {
    const appetites = means.map((mean) => mean / largest);
    const response = new Rate(consumption.withTree(expression`${largest} * ${terms[0].rest}`), clock);
    let appetite = 0;
    return {
      weigh: (numbers) => void (appetite = dot(appetites, numbers)),
      at: (resource) => response.at(resource, 0) * appetite,
    };
  }
  const rate = new CellRate(consumption, clock, edges);
  let weighed: Float64Array = new Float64Array(0);
  return {
    weigh: (numbers) => void (weighed = numbers),
    at: (resource) => dot(rate.at(resource, 0), weighed),
  };
}
