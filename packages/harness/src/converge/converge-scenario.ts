import { nearestName } from "@lotka/formula";
import {
  describeValue,
  FORMAT,
  InputError,
  part,
  planRun,
  simulate,
  SolverError,
  type Axis,
  type Checked,
  type Control,
  type Output,
} from "@lotka/model";
import { meetsOrder } from "../order/gate.ts";
import { judgeQuantity } from "../order/judge-quantity.ts";
import { withGate } from "../order/observed-order.ts";
import { readLevels } from "../order/read-levels.ts";
import { countsOf, describeCounts, type Planned } from "../resolution/counts.ts";
import { roundOff, sizeOf } from "../resolution/round-off.ts";
import type { ConvergenceResult, Level, QuantityOrder } from "../results.ts";
import { chooseLevels } from "./choose-levels.ts";

/** The output that every model gives against a manufactured or exact solution. */
const KNOWN_ERROR = "maxError";
const MOST_LEVELS = 30;

export interface ScenarioStudyOptions extends Control {
  /** The axes to refine: names under `grid`, or `time`. Default: all together. */
  readonly refine?: readonly string[];
  /** How many resolutions to run, each with half the spacing of the last. Default: 4. */
  readonly levels?: number;
  /** Makes the study a gate: `passed` tells whether this order is reached. Default: none. */
  readonly expect?: number;
}

function chooseAxes(axes: readonly Axis[], refine: readonly string[] | undefined): readonly Axis[] {
  if (axes.length === 0) throw new InputError("this scenario is solved exactly: it has no axis to refine");
  const known = axes.map(({ name }) => name);
  const asked = (refine ?? []).map((name) => name.replace(/^grid\.|\.step$/, ""));
  for (const name of asked.filter((name) => !known.includes(name))) {
    const near = nearestName(name, known);
    const hint = near
      ? `did you mean "${near}"?`
      : `what can be refined in this scenario is ${known.join(", ")}`;
    throw new InputError(`there is no axis ${describeValue(name)}; ${hint}`);
  }
  return asked.length > 0 ? axes.filter(({ name }) => asked.includes(name)) : axes;
}

async function runLevels(
  ladder: readonly Planned[],
  { axis, outputs }: { axis: string; outputs: readonly Output[] },
  control: Control,
): Promise<{ levels: Level[]; warnings: string[]; summary: Record<string, number> }> {
  const total = ladder.reduce((sum, { plan }) => sum + plan.cost.work, 0);
  const levels: Level[] = [];
  let [done, warnings, summary] = [0, [] as string[], {} as Record<string, number>];
  for (const { checked, plan } of ladder) {
    const resolution = countsOf(plan);
    const level = { h: 1 / resolution[axis], resolution };
    const share = part(control, done / total, (done += plan.cost.work) / total, describeCounts(resolution));
    const start = performance.now();
    try {
      ({ summary, warnings } = await simulate(checked, { ...share, plan, fields: false }));
      const values = outputs.flatMap(({ name }) => (name in summary ? [[name, summary[name]]] : []));
      levels.push({
        ...level,
        values: Object.fromEntries(values),
        seconds: Math.round(performance.now() - start) / 1000,
      });
    } catch (error) {
      const allFailed = levels.filter(({ failure }) => failure).length === ladder.length - 1;
      if (allFailed || !(error instanceof SolverError)) throw error;
      levels.push({ ...level, values: {}, failure: error.message });
    }
  }
  return { levels, warnings, summary };
}

/** Reruns a scenario at several resolutions, and measures the order of each quantity. */
export async function convergeScenario(
  checked: Checked,
  options: ScenarioStudyOptions = {},
): Promise<ConvergenceResult> {
  const { levels: count = 4 } = options;
  if (!Number.isInteger(count) || count < 3 || count > MOST_LEVELS) {
    throw new InputError(
      `the number of levels must be a whole number from 3 to ${MOST_LEVELS}, not ${describeValue(count)}`,
    );
  }
  const base = { checked, plan: planRun(checked) };
  const axes = chooseAxes(base.plan.axes, options.refine);
  const ladder = chooseLevels(base, axes, count);
  const outputs = checked.model.outputs.filter(
    ({ name, kind }) => kind === "quantity" || name === KNOWN_ERROR,
  );
  const { summary, warnings, ...ran } = await runLevels(ladder, { axis: axes[0].name, outputs }, options);
  const levels = readLevels(ran.levels, 1);
  const { steps } = ladder[count - 1].plan.cost;

  const judge = (output: Output): QuantityOrder => {
    const { name } = output;
    const expected = Math.min(output.order ?? Infinity, ...axes.map(({ order }) => order));
    if (name !== KNOWN_ERROR) {
      const floor = roundOff(sizeOf(output, checked, summary), steps);
      return { ...judgeQuantity(levels, name, { kind: "value", floor: floor || undefined }), expected };
    }
    const direct = judgeQuantity(levels, name, { kind: "error" });
    if (axes.length === base.plan.axes.length || meetsOrder(direct, expected)) return { ...direct, expected };
    const note =
      "The axes that are not refined leave an error of their own, so this order is that of its changes.";
    return { ...judgeQuantity(levels, name, { kind: "value" }), expected, note };
  };
  const measured = outputs.filter(({ name }) => name in levels[0].values);
  const study: ConvergenceResult = {
    format: FORMAT,
    title: String(checked.data.title ?? checked.model.title),
    model: checked.model.name,
    scheme: checked.scheme.name,
    axes: axes.map(({ name }) => name),
    levels,
    quantities: Object.fromEntries(measured.map((output) => [output.name, judge(output)])),
    warnings,
  };
  return withGate(study, options.expect);
}
