import type { Problem, Stage } from "../problem.ts";
import type { StageRates } from "../rates/level.ts";
import type { Column } from "./age-systems.ts";

/**
 * The passage through one stage: it maps an inflow over places to the stage's output, for the density u with
 *
 *     s u + dF/da - mu Lap(u) + k u = 0,      F(0) = inflow.
 */
export interface Passage {
  /** Sets s. False if the stage's own decay is slower than -s, so that no positive density exists. */
  discount(rate: number): Promise<boolean>;
  /** In place. It gives NaN if it fails. */
  apply(flow: Float64Array): Promise<void>;
  /** The density over age that an inflow sustains, summed over places. */
  byAge(inflow: Float64Array): Promise<Float64Array>;
  /** Output over inflow at each place, if nobody moves. */
  readonly gains?: Float64Array;
}

export interface Setting {
  readonly problem: Problem;
  readonly stage: Stage;
  readonly rates: StageRates;
  pause(): Promise<void>;
}

/** The rates at a place, valid until the next call. */
export function columnAt({ stage, rates }: Setting, place: number): Column {
  const loss = rates.mortality.at(place);
  const output = rates.output.at(place);
  if (stage.transitions) for (let i = 0; i < loss.length; i++) loss[i] += output[i];
  return { growth: rates.growth.at(place), loss };
}
