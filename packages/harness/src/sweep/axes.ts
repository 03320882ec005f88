import { brief, InputError, LIMITS } from "@lotka/model";
import type { SweepAxis, Vary } from "./document.ts";

const DEFAULT_COUNT = 41;

function checkVary({ key, from, to, count = DEFAULT_COUNT, log }: Vary): void {
  let message: string | undefined;
  if (!Number.isFinite(from) || !Number.isFinite(to) || !Number.isFinite(to - from))
    message = "its ends must be finite numbers";
  else if (from === to) message = "its two ends are the same";
  else if (!Number.isInteger(count) || count < 2)
    message = `its count must be a whole number of at least 2, not ${count}`;
  else if (log && !(from > 0 && to > 0)) message = "the ends of a logarithmic range must be above 0";
  if (message) throw new InputError(`cannot vary ${key}: ${message}`);
}

function toAxis({ key, from, to, count = DEFAULT_COUNT, log = false }: Vary): SweepAxis {
  const last = count - 1;
  const at = (i: number): number =>
    log
      ? 10 ** (Math.log10(from) + ((Math.log10(to) - Math.log10(from)) * i) / last)
      : (from * (last - i) + to * i) / last;
  // Rounding gives the values that a person would type, and the same ones on every machine.
  const inner = (i: number): number => Number(at(i).toPrecision(log ? 12 : 14));
  const values = Array.from({ length: count }, (_, i) => (i === 0 ? from : i === last ? to : inner(i)));
  return { key, log, values };
}

export function sweepAxes(vary: readonly Vary[]): SweepAxis[] {
  if (vary.length === 0) throw new InputError("a sweep needs at least one key to vary");
  vary.forEach(checkVary);
  const repeated = vary.find(({ key }, index) => vary.findIndex((other) => other.key === key) < index);
  if (repeated) throw new InputError(`${repeated.key} is varied twice`);
  const points = vary.reduce((product, { count = DEFAULT_COUNT }) => product * count, 1);
  if (points > LIMITS.sweepPoints) {
    throw new InputError(`this sweep has ${brief(points, 10)} points, over the limit of 10^6 sweep points`);
  }
  return vary.map(toAxis);
}

export function pointCount(axes: readonly SweepAxis[]): number {
  return axes.reduce((product, { values }) => product * values.length, 1);
}

/** The keys' values at a point of the product, in which the last key varies fastest. */
export function pointAt(axes: readonly SweepAxis[], index: number): Record<string, number> {
  let stride = pointCount(axes);
  return Object.fromEntries(
    axes.map(({ key, values }) => [
      key,
      values[Math.floor(index / (stride /= values.length)) % values.length],
    ]),
  );
}
