import { describeValue, InputError } from "@lotka/model";

/** Refuses an option that is given but is no positive number, or with `whole` no positive integer. */
export function checkPositive(
  name: string,
  value: unknown,
  { whole = false }: { whole?: boolean } = {},
): void {
  if (value === undefined) return;
  if (typeof value === "number" && value > 0 && (whole ? Number.isInteger(value) : Number.isFinite(value)))
    return;
  throw new InputError(
    `${name} must be a positive ${whole ? "whole " : ""}number, not ${describeValue(value)}`,
  );
}
