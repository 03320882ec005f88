export interface Rule {
  /** Increasing points in (0, 1). */
  readonly points: Float64Array;
  /** They sum to 1. */
  readonly weights: Float64Array;
}

const rules = new Map<number, Rule>();

/** The Gauss rule of `count` points on [0, 1], exact up to degree 2 count - 1. It is shared: do not change it. */
export function gaussLegendre(count: number): Rule {
  let rule = rules.get(count);
  if (rule) return rule;
  rule = { points: new Float64Array(count), weights: new Float64Array(count) };
  for (let i = 0; i < count; i++) {
    // Newton's method on the Legendre polynomial doubles the digits of this guess each time.
    let x = -Math.cos((Math.PI * (i + 0.75)) / (count + 0.5));
    let slope = 1;
    for (let iteration = 0; iteration < 8; iteration++) {
      let [previous, value] = [1, x];
      for (let n = 2; n <= count; n++)
        [previous, value] = [value, ((2 * n - 1) * x * value - (n - 1) * previous) / n];
      slope = (count * (x * value - previous)) / (x * x - 1);
      x -= value / slope;
    }
    rule.points[i] = (1 + x) / 2;
    rule.weights[i] = 1 / ((1 - x * x) * slope * slope);
  }
  rules.set(count, rule);
  return rule;
}
