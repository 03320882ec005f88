import fc, { type Arbitrary } from "fast-check";

/** The variables of a random formula, each with the interval over which it should vary. */
export type Spans = Readonly<Record<string, readonly [number, number]>>;

/** A number spread evenly over [from, to], with few digits. fast-check's own doubles crowd around zero. */
export function real(from: number, to: number): Arbitrary<number> {
  return fc
    .integer({ min: 0, max: 1000 })
    .map((i) => Number((from + ((to - from) * i) / 1000).toPrecision(12)));
}

/** A positive number spread evenly over the decades of [from, to]. */
export function logReal(from: number, to: number): Arbitrary<number> {
  return real(0, 1).map((share) => Number((from * (to / from) ** share).toPrecision(3)));
}

/** A shape in one variable, with values in [0, 1] wherever the variable is. */
function shape(name: string, [from, to]: readonly [number, number], rough: boolean): Arbitrary<string> {
  const s = `(${name} - ${from})/${to - from}`;
  return fc.tuple(fc.nat(rough ? 6 : 4), real(0, 1), real(1, 6)).map(([kind, centre, sharpness]) => {
    const offset = `${sharpness}*(${s} - ${centre})`;
    return [
      "1",
      `(1 + sin(${offset}))/2`,
      `exp(-(${offset})^2)`,
      `(1 + tanh(${offset}))/2`,
      `(1 - tanh(${offset}))/2`,
      `min(1, abs(${offset}))`,
      `(${s} < ${centre} ? 1 : 0)`,
    ][kind];
  });
}

/**
 * The text of a random formula whose values lie in [min, max]: a product or a mean of one shape a variable.
 * It is smooth unless `rough`, which adds kinks and jumps.
 */
export function randomFormula(
  spans: Spans,
  { min = 0, max = 1, rough = false }: { min?: number; max?: number; rough?: boolean } = {},
): Arbitrary<string> {
  const shapes = fc.tuple(...Object.entries(spans).map(([name, span]) => shape(name, span, rough)));
  return fc
    .tuple(real(min, max), real(min, max), shapes, fc.boolean())
    .map(([first, second, factors, mean]) => {
      const low = Math.min(first, second);
      const rise = Number(Math.abs(second - first).toPrecision(12));
      if (factors.length === 0) return String(first);
      return `${low} + ${rise}*${mean ? `(${factors.join(" + ")})/${factors.length}` : factors.join("*")}`;
    });
}
