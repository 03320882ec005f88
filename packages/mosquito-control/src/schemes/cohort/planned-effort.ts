import type { Problem } from "../../problem.ts";
import { intervalMeans } from "../../rates/time-curve.ts";
import type { Applied } from "../method.ts";
import type { SplitStep } from "./split-step.ts";

/** Chooses the effort of a prepared step, writes it to `applied`, and leaves the step drafted under it. */
export type Chooser = (level: number, applied: Applied) => void;

/** For the laws that read only time. Each half of a step has its own mean, which places a short pulse better. */
export function plannedEffort({ control, clock }: Problem, step: SplitStep): Chooser {
  const { planned, clip, min, max } = control;
  const outside = (wanted: number): number => (wanted < min || wanted > max ? 1 : 0);
  const effort = intervalMeans({ ...planned, at: (t) => clip(planned.at(t)) }, clock, 2);
  const saturated = intervalMeans({ ...planned, at: (t) => outside(planned.at(t)) }, clock);
  return (level, applied) => {
    const early = effort(2 * level);
    const late = effort(2 * level + 1);
    applied.effort = (early + late) / 2;
    applied.saturated = saturated(level);
    step.attempt(early, late);
  };
}
