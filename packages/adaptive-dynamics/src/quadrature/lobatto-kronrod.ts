import { gaussLegendre } from "@lotka/core-numerics/gauss-legendre";

const [OUTER, INNER] = [Math.sqrt(2 / 3), Math.sqrt(1 / 5)];

/** The Kronrod extension of the 4-point Lobatto rule on [0, 1] (Gander and Gautschi 2000), of degree 9. */
export const POINTS = Float64Array.of(-1, -OUTER, -INNER, 0, INNER, OUTER, 1).map((x) => (1 + x) / 2);
export const WEIGHTS = Float64Array.of(77, 432, 625, 672, 625, 432, 77).map((weight) => weight / 2940);
export const SIZE = 7;

/** The weights of its difference from the Lobatto rule. */
export const ERROR_WEIGHTS = Float64Array.of(1, 0, 5, 0, 5, 0, 1).map(
  (weight, i) => WEIGHTS[i] - weight / 12,
);

function cardinal(index: number, x: number): number {
  return POINTS.reduce(
    (value, at, i) => (i === index ? value : (value * (x - at)) / (POINTS[index] - at)),
    1,
  );
}

/** Row i holds the weights of the integral from 0 to point i. */
export const PARTIAL_WEIGHTS = Float64Array.from({ length: SIZE * SIZE }, (_, entry) => {
  const end = POINTS[Math.floor(entry / SIZE)];
  const { points, weights } = gaussLegendre(4);
  return end * weights.reduce((sum, weight, i) => sum + weight * cardinal(entry % SIZE, end * points[i]), 0);
});
