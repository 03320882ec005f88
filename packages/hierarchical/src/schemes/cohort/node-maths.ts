/** exp(-hazard). A step's hazard is nearly always small, where the series is exact and three times as fast. */
export function survival(hazard: number): number {
  if (!(Math.abs(hazard) <= 1 / 16)) return Math.exp(-hazard);
  const z = -hazard;
  const square = z * z;
  const low = 1 / 2 + z * (1 / 6) + square * (1 / 24 + z * (1 / 120));
  const high = 1 / 720 + z * (1 / 5040) + square * (1 / 40320);
  return 1 + (z + square * (low + square * square * high));
}

/** Faster in a loop than Math.min. The plus keeps V8 from boxing each result when `limit` comes from an object. */
export function atMost(value: number, limit: number): number {
  return value < limit ? value : +limit;
}
