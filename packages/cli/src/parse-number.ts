/** A finite decimal number as typed on the command line; undefined for anything else. */
export function parseNumber(text: string): number | undefined {
  const typed = text.trim().replaceAll("\u2212", "-");
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(typed) && Number.isFinite(Number(typed))
    ? Number(typed)
    : undefined;
}
