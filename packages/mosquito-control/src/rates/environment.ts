import { evaluate } from "@lotka/formula";
import type { Formula } from "@lotka/model";
import type { Scenario } from "../scenario.ts";
import { curveFrom, exactMeans, type Curve } from "./curve.ts";
import { timeCurve } from "./time-curve.ts";

/** The coefficients that depend on time. */
export interface Environment {
  readonly growth: Curve;
  readonly competition: Curve;
  readonly capacity: Curve;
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
  const crowding = curveFrom(
    (t) => (growth.at(t) * competition.at(t)) / capacity.at(t),
    growth,
    competition,
    capacity,
  );
  return { growth, competition, capacity, crowding };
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
  // Several pieces to a lifetime, whatever the grid, so that the seasons of a long run are resolved.
  const pieces = Math.min(1e5, Math.max(64, Math.ceil((20 * end) / scenario.maxAge)));
  const [growth, capacity, competition, effort] = nominalSources(scenario).map((source) => {
    if (typeof source === "number") return source;
    if (!source.reads("t")) return evaluate(source.tree);
    return exactMeans(timeCurve(source, end), 0, end, pieces).reduce((sum, mean) => sum + mean) / pieces;
  });
  return { growth, capacity, competition, effort, crowding: (growth * competition) / capacity };
}
