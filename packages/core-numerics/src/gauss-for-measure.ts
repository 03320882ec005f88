import { findRoot } from "./find-root.ts";
import type { Rule } from "./gauss-legendre.ts";

/** The three-term recurrence of the measure's orthonormal polynomials, by Stieltjes's procedure. */
function recurrence({ points, weights }: Rule, count: number): { centres: number[]; links: number[] } {
  const [centres, links]: number[][] = [[], [0]];
  let previous = new Float64Array(points.length);
  let current = weights.map(Math.sqrt);
  for (let n = 0; n < count; n++) {
    centres.push(current.reduce((sum, value, i) => sum + points[i] * value * value, 0));
    const next = current.map((value, i) => (points[i] - centres[n]) * value - links[n] * previous[i]);
    const norm = Math.sqrt(next.reduce((sum, value) => sum + value * value, 0));
    if (!(norm > 1e-7 * centres[0])) break;
    links.push(norm);
    [previous, current] = [current, next.map((value) => value / norm)];
  }
  return { centres, links };
}

/**
 * The Gauss rule of a probability measure on [0, 1], itself given as a fine rule. It is exact up to degree
 * 2 count - 1 however rough the measure is. A measure with fewer than `count` atoms gets fewer points.
 */
export function gaussForMeasure(measure: Rule, count: number): Rule {
  const { centres, links } = recurrence(measure, count);
  const evaluate = (degree: number, x: number): { value: number; squares: number } => {
    let [previous, value, squares] = [0, 1, 0];
    for (let n = 0; n < degree; n++) {
      squares += value * value;
      const next = (x - centres[n]) * value - links[n] * previous;
      [previous, value] = [value, n + 1 < degree ? next / links[n + 1] : next];
    }
    return { value, squares };
  };
  // The roots of each polynomial separate those of the next.
  let roots: number[] = [];
  for (let degree = 1; degree <= centres.length; degree++) {
    const ends = [-1, ...roots, 2];
    roots = ends.slice(1).map((b, i) => findRoot((x) => evaluate(degree, x).value, { a: ends[i], b }));
  }
  const points = Float64Array.from(roots);
  return { points, weights: points.map((x) => 1 / evaluate(centres.length, x).squares) };
}
