import type { Scale } from "@lotka/model";
import { d3 } from "./svg.ts";
import { powerOfTen } from "./text.ts";

export interface Tick {
  /** From 0 to 1 along the axis. */
  readonly at: number;
  readonly text: string;
}

export interface Axis {
  readonly label: string;
  /** The offset and the power of ten that the ticks leave out, to follow the label. */
  readonly suffix: string;
  readonly log: boolean;
  /** From 0 to 1 over the axis; not finite for a value that has no place on it. */
  place(value: number): number;
  ticks(count: number): Tick[];
}

/** The extremes of the finite values that it has been shown. */
export class Extent {
  min = Infinity;
  max = -Infinity;
  minPositive = Infinity;

  add(value: number | null | undefined): this {
    if (typeof value !== "number" || !Number.isFinite(value)) return this;
    if (value < this.min) this.min = value;
    if (value > this.max) this.max = value;
    if (value > 0 && value < this.minPositive) this.minPositive = value;
    return this;
  }

  addAll(values: ArrayLike<number | null>): this {
    for (let i = 0; i < values.length; i++) this.add(values[i]);
    return this;
  }

  get empty(): boolean {
    return this.min > this.max;
  }
}

export function isLog({ log }: Scale, { min, max }: Extent): boolean {
  return log === "auto" ? min > 0 && max / min > 1e4 : log === true && max > 0;
}

const plain = (value: number): string => String(Number(value.toPrecision(12))).replace(/^-/, "−");

function linearAxis(label: string, min: number, max: number, padding: number): Axis {
  const size = Math.max(Math.abs(min), Math.abs(max));
  // A range at round-off is drawn as the constant that it is.
  if (!(max - min > 1e-13 * size) || size < 1e-307) {
    if (size < 1e-307) return linearAxis(label, -1, 1, 0);
    const clamp = (value: number): number => Math.max(-Number.MAX_VALUE, Math.min(value, Number.MAX_VALUE));
    return linearAxis(label, clamp(min - size / 10), clamp(max + size / 10), padding);
  }
  const offset = max - min < 1e-4 * size ? shortestBetween(min, max) : 0;
  const magnitude = Math.floor(Math.log10(Math.max(Math.abs(min - offset), Math.abs(max - offset))));
  const exponent = magnitude > 4 || magnitude < -2 ? magnitude : 0;
  const unit = Number(`1e${exponent}`);
  const reduce = (value: number): number => (value - offset) / unit;
  const margin = padding * (reduce(max) - reduce(min));
  const scale = d3.scaleLinear([reduce(min) - margin, reduce(max) + margin], [0, 1]);
  const shift = offset === 0 ? "" : ` ${offset > 0 ? "−" : "+"} ${Math.abs(offset)}`;
  return {
    label,
    suffix: shift + (exponent === 0 ? "" : ` (×${powerOfTen(exponent)})`),
    log: false,
    place: (value) => scale(reduce(value)) ?? NaN,
    // An end that is a round number but for round-off keeps its tick.
    ticks: (count) =>
      d3
        .ticks(scale.invert(-1e-9), scale.invert(1 + 1e-9), count)
        .map((value) => ({ at: scale(value), text: plain(value) })),
  };
}

/** The number with the fewest digits in or near an interval. */
function shortestBetween(min: number, max: number): number {
  const near = d3.range(1, 17).map((digits) => Number(min.toPrecision(digits)));
  return near.find((value) => Math.abs(value - min) <= max - min) ?? min;
}

function logTicks(low: number, high: number, count: number): { value: number; text: string }[] {
  const inside = (value: number): boolean =>
    Math.log10(value) >= low - 1e-9 && Math.log10(value) <= high + 1e-9;
  const readable = low > -4 && high < 5;
  const decades = d3.range(Math.ceil(low - 1e-9), Math.floor(high + 1e-9) + 1);
  if (decades.length >= 3 || high - low > 2.4) {
    const stride = Math.max(1, d3.tickStep(low, high, count));
    const kept =
      decades.length <= count + 2 ? decades : decades.filter((exponent) => exponent % stride === 0);
    return kept.map((exponent) => ({ value: Number(`1e${exponent}`), text: powerOfTen(exponent) }));
  }
  const steps = d3
    .cross(d3.range(Math.floor(low), high), [1, 2, 5], (e, m) => Number(`${m}e${e}`))
    .filter(inside);
  const decade = Math.floor(low);
  const even = (): number[] => d3.ticks(10 ** (low - decade), 10 ** (high - decade), Math.min(count, 4));
  const values =
    steps.length >= 3
      ? steps
      : even()
          .map((m) => Number(`${m}e${decade}`))
          .filter(inside);
  return values.map((value) => {
    const [mantissa, exponent] = Number(value.toPrecision(12)).toExponential().split("e");
    const power = `${mantissa === "1" ? "" : `${mantissa}×`}${powerOfTen(Number(exponent))}`;
    return { value, text: readable ? plain(value) : power };
  });
}

function logAxis(label: string, min: number, max: number, padding: number): Axis {
  const span = Math.log10(max) - Math.log10(min);
  const margin = span < 1e-3 ? 0.5 : padding * span;
  const [low, high] = [Math.log10(min) - margin, Math.log10(max) + margin];
  const place = (value: number): number => (Math.log10(value) - low) / (high - low);
  const ticks = (count: number): Tick[] =>
    logTicks(low, high, count)
      .map(({ value, text }) => ({ at: place(value), text }))
      .filter(({ at }) => Number.isFinite(at));
  return { label, suffix: "", log: true, place, ticks };
}

/** An axis over any finite values, however large, small or alike. `padding` is a share of their range. */
export function makeAxis(scale: Scale, extent: Extent, padding: number = 0): Axis {
  if (extent.empty) return linearAxis(scale.label, 0, 1, 0);
  if (isLog(scale, extent)) return logAxis(scale.label, extent.minPositive, extent.max, padding);
  const axis = linearAxis(scale.label, extent.min, extent.max, padding);
  if (!scale.whole) return axis;
  return { ...axis, ticks: (count) => axis.ticks(Math.min(count, Math.max(1, extent.max - extent.min))) };
}
