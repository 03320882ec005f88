import { estimateErrors } from "../estimate/estimate-errors.ts";
import type { Calibration, CalibrationPoint, PropertyCheck } from "../results.ts";
import { median } from "../timing/median.ts";
import type { KnownAnswer, Lab } from "../verification.ts";
import { failureOf, judge } from "./judge.ts";
import type { Outcome } from "./outcome.ts";

export const CALIBRATION = "error-bars";
const ROUND_OFF = 1e-12;

/** The bars that `run` gives a problem with known answers, beside the true errors. */
export async function measureBars(
  { setup, exact, accuracy = 0 }: KnownAnswer,
  lab: Lab,
  origin: Pick<CalibrationPoint, "source" | "name">,
): Promise<CalibrationPoint[]> {
  const checked = lab.check(setup);
  const run = await lab.run(setup);
  const { model, scheme, summary } = run;
  const { errors } = await estimateErrors(checked, run, { threads: 1 });
  return Object.entries(exact).flatMap(([quantity, truth]) => {
    const value = summary[quantity];
    const error = Math.abs(value - truth);
    const hasBars = checked.model.outputs.some(({ name, kind }) => name === quantity && kind === "quantity");
    if (!hasBars || !Number.isFinite(error)) {
      throw new RangeError(`${quantity} is not a quantity of the run with a finite known answer.`);
    }
    const bar: number | undefined = errors[quantity];
    if (Math.max(bar, error) < accuracy * Math.abs(truth)) return [];
    return { model, scheme, ...origin, quantity, value, exact: truth, error, bar };
  });
}

export function calibrate(points: CalibrationPoint[]): Calibration {
  const barred = points.flatMap(({ bar, error, exact }) => (bar === undefined ? [] : { bar, error, exact }));
  const covered = barred.filter(({ bar, error }) => error <= bar);
  const measurable = barred.filter(({ error, exact }) => error > ROUND_OFF * Math.abs(exact));
  return {
    points,
    bars: barred.length,
    coverage: barred.length > 0 ? covered.length / barred.length : undefined,
    medianRatio: measurable.length > 0 ? median(measurable.map(({ bar, error }) => bar / error)) : undefined,
  };
}

/** Judges one model's bars. `faults` are those of the problems that could not be measured. */
export function judgeCalibration(
  points: CalibrationPoint[],
  faults: readonly string[],
): Outcome<PropertyCheck> {
  const { bars, coverage = NaN, medianRatio = NaN } = calibrate(points);
  const measurements = [
    judge({ name: "share of true errors inside their bars", value: coverage, atLeast: 0.95 }),
    judge({ name: "median of bar over true error", value: medianRatio, atMost: 10 }),
    // Otherwise withholding every doubtful bar would pass.
    judge({ name: "share of values that have a bar", value: bars / points.length, atLeast: 0.8 }),
  ];
  const failure = failureOf(measurements);
  const misses = points
    .filter(({ error, bar }) => bar === undefined || error > bar)
    .slice(0, 12)
    .map(({ name, quantity, error, bar }) => {
      return `${name}: ${quantity} is off by ${error.toExponential(1)}, with bar ${bar?.toExponential(1) ?? "withheld"}`;
    });
  return {
    kind: "property",
    about: "error bars",
    name: CALIBRATION,
    description:
      "On reference and random problems with known answers, the error bars hold the true error and are not far wider.",
    runs: new Set(points.map(({ name }) => name)).size,
    measurements,
    failure: [...faults, ...(failure ? [failure, ...misses] : [])].join("\n") || undefined,
  };
}
