import type { Cohorts } from "./cohorts.ts";
import type { Gauge } from "./gauge.ts";

const ALLOWANCE = 0.01;

/** The first of two amounts as a share of both, after raising them to `power`. */
function shareOf(first: number, second: number, power: number): number {
  const [a, b] = [Math.max(0, first) ** power, Math.max(0, second) ** power];
  return a + b > 0 ? a / (a + b) : 1 / 2;
}

/** Halves the cell below node j. Its larger half takes these shares of its width and of its individuals. */
function halve(cohorts: Cohorts, j: number, ofWidth: number, ofNumber: number): void {
  const number = cohorts.between(j);
  const skew = shareOf(cohorts.down[j], cohorts.up[j + 1], 1 / 2);
  const middle = cohorts.size[j] + ofWidth * (cohorts.size[j + 1] - cohorts.size[j]);
  cohorts.insert(j + 1, middle, (cohorts.label[j] + cohorts.label[j + 1]) / 2);
  const [larger, smaller] = [ofNumber * number, number - ofNumber * number];
  cohorts.down[j] = skew * larger;
  cohorts.up[j + 1] = larger - skew * larger;
  cohorts.down[j + 1] = skew * smaller;
  cohorts.up[j + 2] = smaller - skew * smaller;
}

/**
 * Halves the cells that growth has pulled far apart, in both passes. Widths and numbers are taken to change
 * geometrically along the labels, which keeps them positive. That costs the density two orders, so the threshold
 * falls more slowly than the cells shrink: it rescues a coarse run, and a fine enough one never meets it.
 * `spacing` is the widest that a cell starts, as a share of the domain.
 */
export function splitInStep(coarse: Cohorts, fine: Cohorts, gauge: Gauge, spacing: number): boolean {
  const before = coarse.count;
  const allowed = ALLOWANCE * spacing ** 3;
  for (let j = coarse.count - 2; j >= 0; j--) {
    const upper = 2 * j;
    const width = gauge.width(upper, upper + 2);
    if (width <= 2 * spacing || gauge.share(upper, upper + 2) * width ** 4 <= allowed) continue;
    const widths = [0, 1].map((i) => fine.size[upper + i] - fine.size[upper + i + 1]);
    const numbers = [0, 1].map((i) => fine.between(upper + i));
    const shares = (power: number): [number, number] => [
      shareOf(widths[0], widths[1], power),
      shareOf(numbers[0], numbers[1], power),
    ];
    halve(coarse, j, ...shares(1));
    halve(fine, upper + 1, ...shares(1 / 2));
    halve(fine, upper, ...shares(1 / 2));
  }
  return coarse.count > before;
}
