/** Weights below this share of the whole are lost in rounding. */
const ROUND_OFF = Number.EPSILON / 2;

/**
 * exp(hops L) for the second difference L on `cells` cells between walls, as weights w_0..w_K for
 *
 *     u_p <- w_0 u_p + sum over k of w_k (u_{p-k} + u_{p+k}),   with u mirrored in the walls.
 *
 * On an endless line w_k = exp(-2 hops) I_k(2 hops), and the mirror images repeat every 2 `cells`.
 * The Bessel functions come from their backward recurrence, so every weight is positive and accurate.
 */
export function heatBand(hops: number, cells: number): Float64Array {
  // By then the slowest cosine has decayed below round-off.
  const time = Math.min(hops, 5 * cells * cells);
  const last = Math.ceil(20 + 12 * Math.sqrt(2 * time));
  const ratios = new Float64Array(last + 2);
  for (let k = last; k > 0; k--) ratios[k] = time / (k + time * ratios[k + 1]);

  const weights = new Float64Array(Math.min(last, cells) + 1);
  weights[0] = 1;
  for (let k = 1, weight = 1; k <= last; k++) {
    weight *= ratios[k];
    const folded = Math.min(k % (2 * cells), 2 * cells - (k % (2 * cells)));
    weights[folded] += folded === 0 ? 2 * weight : weight;
  }

  const sumOf = (band: Float64Array): number => 2 * band.reduceRight((sum, weight) => sum + weight) - band[0];
  const least = ROUND_OFF * sumOf(weights);
  const band = weights.slice(0, weights.findLastIndex((weight) => weight > least) + 1);
  const sum = sumOf(band);
  return band.map((weight) => weight / sum);
}
