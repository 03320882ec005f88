import type { Check } from "../results.ts";
import { CALIBRATION, judgeCalibration } from "./calibrate.ts";
import type { Outcome } from "./outcome.ts";
import type { TaskResult } from "./run-task.ts";

/** The checks of one model, from the results of its tasks. */
export function toChecks(model: string, results: readonly TaskResult[], seed: number): Check[] {
  const toCheck = ({ kind, name, ...measured }: Outcome, seconds: number): Check =>
    ({
      model,
      kind,
      name,
      passed: measured.failure === undefined,
      ...measured,
      seconds: Math.round(1000 * seconds) / 1000,
      command: `lotka verify ${model} --only ${name}${kind === "property" ? ` --seed ${seed}` : ""}`,
    }) as Check;

  const bars = results.filter(({ task }) => task.name === CALIBRATION);
  return results.flatMap((result) => {
    const { task, outcome, fault, seconds } = result;
    if (result === bars[0]) {
      const points = bars.flatMap((bar) => bar.points ?? []);
      const faults = new Set(bars.flatMap((bar) => bar.fault ?? []));
      const total = bars.reduce((sum, bar) => sum + bar.seconds, 0);
      return toCheck(judgeCalibration(points, [...faults]), total);
    }
    if (outcome) return toCheck(outcome, seconds);
    if (fault === undefined || bars.includes(result)) return [];
    const description = "This part of the verification runs to its end.";
    const unfinished = { kind: "property", about: "invariant", description, runs: 0 } as const;
    return toCheck({ ...unfinished, name: task.name, measurements: [], failure: fault }, seconds);
  });
}
