import { compile, evaluate } from "@lotka/formula";
import type { Formula } from "@lotka/model";
import type { Clock } from "./clock.ts";
import { guardedMean } from "./guarded-mean.ts";
import { stepRules, type StepRule } from "./step-rules.ts";

/** A point of a quadrature rule along the resource's course through one step. The weights sum to 1. */
export interface Sample {
  readonly resource: number;
  readonly time: number;
  readonly weight: number;
}

/** A rate that is free of age. */
export class Rate {
  readonly #constant: number = NaN;
  readonly #pointwise?: (resource: number, time: number) => number;
  readonly #rule?: () => StepRule | undefined;

  constructor(formula: Formula, clock: Clock) {
    if (formula.reads("r", "t")) {
      this.#pointwise = compile(guardedMean(formula, formula.tree, clock.end), ["r", "t"]);
      this.#rule = stepRules(formula, clock);
      return;
    }
    const value = evaluate(formula.tree);
    this.#constant = value >= formula.min && value <= formula.max ? value : formula.outside(value, {});
  }

  /** At a time within the clock's step. If the rate switches or swings, its mean over the step stands in. */
  at(resource: number, time: number): number {
    const pointwise = this.#pointwise;
    if (!pointwise) return this.#constant;
    const rule = this.#rule?.();
    return rule ? meanOver(rule, pointwise, resource) : pointwise(resource, time);
  }

  along(course: readonly Sample[]): number {
    return course.reduce((mean, { resource, time, weight }) => mean + weight * this.at(resource, time), 0);
  }
}

function meanOver(
  rule: StepRule,
  rate: (resource: number, time: number) => number,
  resource: number,
): number {
  return rule.reduce((mean, [time, weight]) => mean + weight * rate(resource, time), 0);
}
