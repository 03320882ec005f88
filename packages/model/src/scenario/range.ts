/** The values that a key allows. Every value must also be finite. */
export interface Range {
  readonly atLeast?: number;
  readonly above?: number;
  readonly atMost?: number;
  readonly below?: number;
}

export function inRange(value: number, range: Range): boolean {
  const { atLeast = -Infinity, above = -Infinity, atMost = Infinity, below = Infinity } = range;
  return value >= atLeast && value > above && value <= atMost && value < below;
}

export function describeRange({ atLeast, above, atMost, below }: Range): string {
  const bounds = Object.entries({ "at least": atLeast, above, "at most": atMost, below });
  return bounds.flatMap(([words, bound]) => (bound === undefined ? [] : `${words} ${bound}`)).join(" and ");
}
