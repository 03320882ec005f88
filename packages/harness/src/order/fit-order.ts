import { findRoot } from "@lotka/core-numerics/find-root";

/** The least-squares slope of log error against log h. Growing errors give a negative order. */
export function fitOrder(h: readonly number[], errors: readonly number[]): number {
  const mean = (values: readonly number[]): number => values.reduce((sum, x) => sum + x, 0) / values.length;
  const [x, y] = [h.map(Math.log), errors.map(Math.log)];
  const [x0, y0] = [mean(x), mean(y)];
  return mean(x.map((xi, i) => (xi - x0) * (y[i] - y0))) / mean(x.map((xi) => (xi - x0) ** 2));
}

/**
 * The order p at which differences between the spacings `h` and `finer` best follow h^p - finer^p, or
 * h^p + finer^p if they alternate in sign. For two differences this is the equation of Celik et al. (2008).
 * NaN if it has no root.
 */
export function fitOrderOfDifferences(
  h: readonly number[],
  finer: readonly number[],
  differences: readonly number[],
  alternating: boolean = false,
): number {
  const logRatios = h.map((spacing, i) => Math.log(finer[i] / spacing));
  // Dividing by p keeps the sign, and the limit at p = 0.
  const share = (logRatio: number, p: number): number =>
    alternating ? 1 + Math.exp(p * logRatio) : p === 0 ? -logRatio : -Math.expm1(p * logRatio) / p;
  const largest = Math.max(...differences);
  const misfit = (p: number): number =>
    fitOrder(
      h,
      differences.map((difference, i) => difference / largest / share(logRatios[i], p)),
    ) - p;
  const reach = -200 / Math.min(...logRatios);
  return findRoot(misfit, { a: -reach, b: reach, tolerance: 1e-14 });
}
