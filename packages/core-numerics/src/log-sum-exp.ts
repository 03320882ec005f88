/** ln(sum of exp(value)) over the first `count` values, without overflow. No values give -Infinity. */
export function logSumExp(values: ArrayLike<number>, count: number = values.length): number {
  let top = -Infinity;
  for (let i = 0; i < count; i++) top = Math.max(top, values[i]);
  if (!Number.isFinite(top)) return top;
  let sum = 0;
  for (let i = 0; i < count; i++) sum += Math.exp(values[i] - top);
  return top + Math.log(sum);
}
