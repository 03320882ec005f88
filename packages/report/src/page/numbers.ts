type Maybe = number | null | undefined;

export const NONE = "–";

export const isFiniteNumber = (value: Maybe): value is number => Number.isFinite(value);

/** Numbers with a true minus sign in front, and no plus in their exponents. */
export const typeset = (text: string): string => text.replace(/^-/, "−").replaceAll("e+", "e");

/** A number to `digits` significant digits, without trailing zeros. A count keeps all its digits. */
export function number(value: Maybe, digits: number = 6): string {
  if (!isFiniteNumber(value)) return NONE;
  const size = Math.abs(value);
  if (Number.isInteger(value) && size < 1e12) return typeset(String(value));
  if (size >= 1e-3 && size < 1e6) return typeset(String(Number(value.toPrecision(digits))));
  return typeset(value.toExponential(digits - 1).replace(/\.?0*e/, "e"));
}

/** For a column of errors. */
export const scientific = (value: Maybe): string =>
  !isFiniteNumber(value) ? NONE : value === 0 ? "0" : typeset(value.toExponential(2));

/** For a column of orders. */
export const order = (value: Maybe): string =>
  !isFiniteNumber(value) ? NONE : Math.abs(value) < 1e3 ? typeset(value.toFixed(2)) : number(value, 3);

export const percent = (share: Maybe): string =>
  isFiniteNumber(share) ? `${number(100 * share, 3)}\u00a0%` : NONE;

export function duration(seconds: Maybe): string {
  if (!isFiniteNumber(seconds)) return NONE;
  if (seconds >= 1) return `${number(seconds, 3)}\u00a0s`;
  return seconds >= 1e-3 ? `${number(seconds * 1e3, 3)}\u00a0ms` : `${number(seconds * 1e6, 3)}\u00a0µs`;
}

export const count = (n: number, one: string, many: string = `${one}s`): string =>
  `${n.toLocaleString("en")} ${n === 1 ? one : many}`;

/** An ISO 8601 time, to the minute. */
export const dateTime = (iso: string): string => iso.replace(/T(\d\d:\d\d)[\d:.]*Z$/, " $1 UTC");

/** A count with its thousands set apart. */
export const grouped = (value: Maybe): string => (isFiniteNumber(value) ? value.toLocaleString("en") : NONE);
