import { brief } from "@lotka/model/brief";

export interface Estimate {
  readonly value: string;
  readonly bar?: string;
}

/** All that a double can be trusted to hold. */
const MOST_DIGITS = 16;

const exponentOf = (value: number): number => Number(value.toExponential().split("e")[1]);

/** The smallest number of two digits that is not below `bar`. */
function roundUp(bar: number): number {
  const [mantissa, exponent] = bar.toExponential(14).split("e");
  const digits = Math.ceil(Number(`${mantissa}e1`));
  return Math.min(Number(`${digits}e${Number(exponent) - 1}`), Number.MAX_VALUE);
}

/** `value` rounded to a multiple of 10^place, with its trailing zeros. */
function toPlace(value: number, place: number): string {
  const digits = value === 0 ? -1 : exponentOf(value) - place + 1;
  if (digits < 1) {
    const unit = Number(`1e${place}`);
    if (digits === 0 && Math.abs(value) >= unit / 2) return toPlace(Math.sign(value) * unit, place);
    return place < 0 && place > -6 ? (0).toFixed(-place) : "0";
  }
  const kept = Math.min(digits, MOST_DIGITS);
  const size = Math.abs(value);
  if (size < 1e-4 || size >= 1e9) return value.toExponential(kept - 1);
  const decimals = kept - 1 - exponentOf(value);
  return decimals >= 0 ? value.toFixed(decimals) : String(Number(value.toPrecision(kept)));
}

/**
 * A value with only the digits that mean something: the bar is rounded up to two digits, and the value
 * ends where the bar does. Without a bar it has six digits, or all of them if it is a whole number.
 */
export function formatEstimate(value: number, bar?: number): Estimate {
  const whole = Number.isSafeInteger(value);
  if (bar === undefined || !Number.isFinite(value) || !Number.isFinite(bar) || bar < 0)
    return { value: whole ? String(value) : brief(value) };
  if (bar === 0) return { value: whole ? String(value) : brief(value, MOST_DIGITS - 1), bar: "0" };
  const rounded = roundUp(bar);
  const place = exponentOf(rounded) - 1;
  return { value: toPlace(value, place), bar: toPlace(rounded, place) };
}
