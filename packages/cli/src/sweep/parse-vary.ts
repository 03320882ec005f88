import type { Vary } from "@lotka/harness/sweep/document";
import { describeValue, InputError } from "@lotka/model";
import { parseNumber } from "../parse-number.ts";

/** `KEY=FROM:TO[:COUNT[:log]]`. */
export function parseVary(text: string): Vary {
  const refuse = (cause: string): never => {
    throw new InputError(`--vary ${describeValue(text)}: ${cause}`);
  };
  const [, key, range] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  const parts = range?.split(":").map((part) => part.trim()) ?? [];
  const log = parts.length > 2 && parts[parts.length - 1] === "log";
  if (log) parts.pop();
  if (parts.length < 2 || parts.length > 3)
    refuse("write KEY=FROM:TO, KEY=FROM:TO:COUNT or KEY=FROM:TO:COUNT:log");
  const [from, to, count] = parts.map(
    (part) => parseNumber(part) ?? refuse(`${describeValue(part)} is not a number such as 2, 0.5 or 1e-6`),
  );
  return { key: key.trim(), from, to, count, log };
}
