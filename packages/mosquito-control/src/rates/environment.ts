import { integrate } from "@lotka/core-numerics/integrate";
import { compile, evaluate } from "@lotka/formula";
import type { Formula } from "@lotka/model";
import type { Scenario } from "../scenario.ts";
import type { Curve } from "./cell-means.ts";
import { timeCurve } from "./time-curve.ts";

/** The coefficients that depend on time. */
export interface Environment {
  readonly growth: Curve;
  readonly competition: Curve;
  /** c = growth * competition / capacity. */
  readonly crowding: Curve;
}

/** The constant coefficients at which the steady state is taken. */
export interface Nominal {
  readonly growth: number;
  readonly capacity: number;
  readonly competition: number;
  readonly crowding: number;
  readonly effort: number;
}

export function environmentOf({ aquatic, competition: formula, time }: Scenario): Environment {
  const [growth, capacity, competition] = [aquatic.growth, aquatic.capacity, formula].map((coefficient) =>
    timeCurve(coefficient, time.end),
  );
  const crowding = {
    at: (t: number) => (growth.at(t) * competition.at(t)) / capacity.at(t),
    rough: growth.rough || competition.rough || capacity.rough,
  };
  return { growth, competition, crowding };
}

/** Each nominal value as given, or else the formula whose mean it is. */
export function nominalSources({ nominal, aquatic, competition, control }: Scenario): (number | Formula)[] {
  return [
    nominal?.growth ?? aquatic.growth,
    nominal?.capacity ?? aquatic.capacity,
    nominal?.competition ?? competition,
    nominal?.effort ?? control.effort,
  ];
}

export function nominalOf(scenario: Scenario): Nominal {
  const { end } = scenario.time;
  // Several pieces to a lifetime, whatever the grid, so that a short pulse of a long run is seen.
  const pieces = Math.min(1e5, Math.max(64, Math.ceil((100 * end) / scenario.maxAge)));
  const [growth, capacity, competition, effort] = nominalSources(scenario).map((source) => {
    if (typeof source === "number") return source;
    return source.reads("t")
      ? integrate(compile(source, ["t"]), 0, end, { pieces }) / end
      : evaluate(source.tree);
  });
  return { growth, capacity, competition, effort, crowding: (growth * competition) / capacity };
}
