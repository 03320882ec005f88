import type { Problem } from "../../problem.ts";
import { intervalMeans } from "../../rates/time-curve.ts";
import type { Applied } from "../method.ts";
import type { SplitStep } from "./split-step.ts";

/** Chooses the effort of a prepared step, writes it to `applied`, and leaves the step drafted under it. */
export type Chooser = (level: number, applied: Applied) => void;

/** For the laws that read only time. */
export function plannedEffort({ control, rates, end }: Problem, step: SplitStep): Chooser {
  const { planned, clip, min, max } = control;
  const outside = (wanted: number): number => (wanted < min || wanted > max ? 1 : 0);
  const [effort, saturated] = [clip, outside].map((of) =>
    intervalMeans({ ...planned, at: (t) => of(planned.at(t)) }, rates.step, end),
  );
  return (level, applied) => {
    applied.effort = effort(level);
    applied.saturated = saturated(level);
    step.attempt(applied.effort);
  };
}
