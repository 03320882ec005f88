import { stepCount } from "../axes.ts";
import { brief } from "../brief.ts";
import type { Output, Stepper } from "../contract.ts";
import { SolverError } from "../errors.ts";
import type { Field, Values } from "../result.ts";
import type { Pacer } from "./pacer.ts";
import { levelAt, Sampler } from "./sampler.ts";
import { firstNotFinite } from "./task.ts";

const FRAME_INTERVALS = 48;

export interface Loop {
  readonly stepper: Stepper;
  readonly times: readonly number[];
  readonly pacer: Pacer;
  readonly wantsFields: boolean;
  /** Called at up to about 50 evenly spread times. */
  readonly onFrame?: () => void;
}

export interface Outcome {
  /** The outputs at each reported time. */
  readonly rows: readonly Values[];
  readonly fields: readonly Field[];
}

function observe(stepper: Stepper): Values {
  const values = { ...stepper.observe() };
  const broken = firstNotFinite(values);
  if (!broken) return values;
  throw new SolverError(
    `The solution overflowed: ${broken} is not a finite number at t = ${brief(stepper.time)}. ` +
      "If the population should not grow this much, use a shorter step or a finer grid; otherwise an earlier end.",
  );
}

function blend(before: readonly Field[], after: readonly Field[], weight: number): Field[] {
  return after.map((field, index) => ({
    ...field,
    values: field.values.map((value, i) => (1 - weight) * before[index].values[i] + weight * value),
  }));
}

/** Takes equal steps up to or just past the last reported time. */
export async function loopOverSteps(
  { stepper, times, pacer, wantsFields, onFrame }: Loop,
  scheme: { step: number; kinkEvery?: number; order: number; outputs: readonly Output[] },
): Promise<Outcome> {
  const end = times[times.length - 1];
  const steps = stepCount(end, scheme.step);
  const passesEnd = levelAt(end / scheme.step) === undefined;
  const sampler = new Sampler({ times, steps, ...scheme });
  const frameStride = Math.ceil(steps / FRAME_INTERVALS);
  let before: Field[] | undefined;
  for (let level = 0; ; level++) {
    if (sampler.needs(level)) sampler.add(level, observe(stepper));
    if (onFrame && (level % frameStride === 0 || level === steps)) onFrame();
    if (level === steps) break;
    if (wantsFields && passesEnd && level === steps - 1) before = stepper.fields();
    do {
      stepper.advance(end);
      if (pacer.due) await pacer.pause(stepper.midStep ? stepper.time / end : (level + 1) / steps);
    } while (stepper.midStep);
  }
  const fields = wantsFields ? stepper.fields() : [];
  return {
    rows: sampler.rows.map((row, index) => Object.assign(row, stepper.known?.(times[index], row))),
    fields: before ? blend(before, fields, end / scheme.step - (steps - 1)) : fields,
  };
}

/** Lets a stepper that chooses its own steps land on each reported time. */
export async function loopOverTimes({ stepper, times, pacer, wantsFields, onFrame }: Loop): Promise<Outcome> {
  const last = times.length - 1;
  const frameStride = Math.ceil(last / FRAME_INTERVALS);
  const rows: Values[] = [];
  for (const [index, time] of times.entries()) {
    while (stepper.time < time) {
      stepper.advance(time);
      if (pacer.due) await pacer.pause(stepper.time / times[last]);
    }
    rows.push(observe(stepper));
    if (index % frameStride === 0 || index === last) onFrame?.();
  }
  return { rows, fields: wantsFields ? stepper.fields() : [] };
}
