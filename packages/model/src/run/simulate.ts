import type { Cost, Output, Resolution } from "../contract.ts";
import { checkLimits } from "../limits.ts";
import { FORMAT, type Field, type RunResult, type Series, type Values } from "../result.ts";
import type { Checked } from "../scenario/check-scenario.ts";
import { reportTimes } from "./report-times.ts";
import { byName, task, toSummary, type TaskOptions } from "./task.ts";
import { loopOverSteps, loopOverTimes } from "./time-loop.ts";

export interface Plan extends Resolution {
  readonly cost: Cost;
}

export interface SimulateOptions extends TaskOptions {
  /** Whether the result has its `history`. Default: false. */
  readonly history?: boolean;
  /** The scenario's plan, for a caller that already has it. */
  readonly plan?: Plan;
}

/** The resolution and cost of a run. It throws an InputError for one past the limits. */
export function planRun({ scheme, scenario }: Checked): Plan {
  const resolution = scheme.resolve(scenario);
  const cost = scheme.cost(scenario, resolution);
  checkLimits(cost);
  return { ...resolution, cost };
}

function toSeries(t: number[], rows: readonly Values[], outputs: readonly Output[]): Series {
  const series: Series = { t };
  for (const { name, kind, summaryOnly, backfill } of outputs) {
    if (kind === "counter" || summaryOnly) continue;
    const column = rows.map(({ [name]: value }) => (value === undefined ? null : value + 0));
    const first = column.findIndex((value) => value !== null);
    if (first >= 0) series[name] = backfill ? column.fill(column[first], 0, first) : column;
  }
  return series;
}

function stack(frames: readonly { time: number; fields: Field[] }[]): Field[] {
  const t = { name: "t", label: "time", values: Float64Array.from(frames, ({ time }) => time) };
  return (frames[0]?.fields ?? []).map((field, index) => {
    const size = field.values.length;
    const values = new Float64Array(frames.length * size);
    frames.forEach(({ fields }, frame) => values.set(fields[index].values, frame * size));
    return { ...field, axes: [t, ...field.axes], values };
  });
}

/** Runs a checked scenario once, at its own resolution and without error bars. */
export function simulate(checked: Checked, options: SimulateOptions = {}): Promise<RunResult> {
  const { model, scheme, scenario } = checked;
  return task(checked, { ...options, end: scenario.time.end }, async (context, pacer) => {
    const plan = options.plan ?? planRun(checked);
    const times = reportTimes(scenario.time, plan.step);
    const stepper = await scheme.start(scenario, plan, context);
    const frames: { time: number; fields: Field[] }[] = [];
    const onFrame = (): void => void frames.push({ time: stepper.time, fields: stepper.frame() });
    const loop = {
      stepper,
      times,
      pacer,
      wantsFields: context.wantsFields,
      onFrame: options.history ? onFrame : undefined,
    };
    try {
      const { rows, fields } = await (plan.step === undefined
        ? loopOverTimes(loop)
        : loopOverSteps(loop, {
            step: plan.step,
            kinkEvery: plan.kinkEvery,
            order: scheme.order,
            outputs: model.outputs,
          }));
      return {
        format: FORMAT,
        model: model.name,
        scheme: scheme.name,
        scenario: checked.data,
        resolution: Object.fromEntries(plan.axes.map(({ name, count }) => [name, count])),
        summary: toSummary(rows[rows.length - 1], model.outputs),
        errors: {},
        series: toSeries(times, rows, model.outputs),
        fields: byName(fields),
        history: byName(stack(frames)),
      };
    } finally {
      stepper.dispose?.();
    }
  });
}
