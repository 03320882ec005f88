export type Norms = Record<"L1" | "L2" | "max", number>;

/** The mean absolute, root mean square and largest difference. NaN, unequal lengths or no values give NaN. */
export function errorNorms(values: ArrayLike<number>, exact: ArrayLike<number>): Norms {
  const count = values.length;
  if (count === 0 || count !== exact.length) return { L1: NaN, L2: NaN, max: NaN };
  let [sum, squares, max] = [0, 0, 0];
  for (let i = 0; i < count; i++) {
    const error = Math.abs(values[i] - exact[i]);
    sum += error;
    squares += error * error;
    max = Math.max(max, error);
  }
  return { L1: sum / count, L2: Math.sqrt(squares / count), max };
}
