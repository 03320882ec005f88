import { compile } from "@lotka/formula";
import { agesOf, placeAxes } from "../grid.ts";
import { mapRates, type Problem, type RateName } from "../problem.ts";
import type { Allocate } from "./factor.ts";
import { readsPlace, readsTime } from "./factorise.ts";
import { compileRate, type Rate } from "./rate.ts";

export type StageRates = Readonly<Record<RateName, Rate>>;

/** All the rates of all stages at one time. */
export class Level {
  readonly stages: readonly StageRates[];
  readonly varying: readonly Rate[];
  readonly #temperature: (time: number) => number;
  readonly #moment = Float64Array.of(NaN, NaN);

  constructor(temperature: (time: number) => number, stages: readonly StageRates[]) {
    this.stages = stages;
    this.varying = stages.flatMap((rates) => Object.values(rates)).filter(({ varies }) => varies);
    this.#temperature = temperature;
  }

  moveTo(time: number): this {
    const moment = this.#moment;
    if (time === moment[0]) return this;
    moment[0] = time;
    moment[1] = this.#temperature(time);
    for (const rate of this.varying) rate.sample(moment);
    return this;
  }
}

/** Makes levels that share whatever is constant in time. */
export function compileLevels(
  problem: Problem,
  allocate: Allocate = (length) => new Float64Array(length),
): () => Level {
  const temperature = compile(problem.temperature, ["t"]);
  const places = placeAxes(problem);
  const makers = problem.stages.map((stage) =>
    mapRates((rate) =>
      compileRate(stage.rates[rate], { ages: agesOf(problem, stage, rate), places, allocate }),
    ),
  );
  return () =>
    new Level(
      temperature,
      makers.map((stage) => mapRates((rate) => stage[rate]())),
    );
}

/** The bytes that the rates take, with `levels` times held at once. */
export function rateBytes({ stages, ages, places }: Problem, levels: number): number {
  let values = 0;
  for (const { terms } of stages.flatMap(({ rates }) => Object.values(rates))) {
    for (const { column, weights } of terms) {
      // A formula that varies also keeps its constant parts.
      values += (ages + 1) * (readsPlace(column) ? places : 1) * (readsTime(column) ? levels + 1 : 1);
      if (weights) values += places * (readsTime(weights) ? levels + 1 : 1);
    }
  }
  return 8 * values;
}
