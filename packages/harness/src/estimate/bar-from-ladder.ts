import { fitOrderOfDifferences } from "../order/fit-order.ts";

/** One axis across three runs: its order, and its spacing in the two coarser ones over that in the finest. */
export interface AxisRatios {
  readonly order: number;
  readonly ratios: readonly [middle: number, coarse: number];
}

export interface Bar {
  readonly bar: number;
  /** The three values converge as the scheme says they should. */
  readonly asymptotic: boolean;
  /** The coarsest run widens the bar far more than the other two call for: it may be unstable. */
  readonly inflated: boolean;
}

const LOWEST_ORDER = 0.5;
const AGREEMENT = 0.3;
const INFLATED = 10;

/**
 * The error of the first of three values, from fine to coarse. Each of the two differences gives a Richardson
 * estimate, and the larger counts: where two error terms cancel in one difference they cannot in the other,
 * and for terms of neighbouring orders the larger estimate is at least 3/7 of the error. So the safety factor
 * goes from 2, where the observed order is the scheme's, to 3.
 */
export function barFromLadder(values: readonly number[], axes: readonly AxisRatios[], roundOff: number): Bar {
  const [near, far] = [values[1] - values[0], values[2] - values[1]];
  const sizes = [far, near].map((change) => Math.max(Math.abs(change), roundOff, Number.MIN_VALUE));
  if (Math.max(Math.abs(near), Math.abs(far)) <= roundOff) {
    return { bar: roundOff + Math.abs(near), asymptotic: true, inflated: false };
  }

  const gain = ({ order, ratios }: AxisRatios): number => ratios[0] ** order;
  const slowest = axes.reduce((a, b) => (gain(b) < gain(a) ? b : a));
  const [middle, coarse] = slowest.ratios;
  const alternating = near > 0 !== far > 0;
  const observed = fitOrderOfDifferences([coarse, middle], [middle, 1], sizes, alternating) || 0;
  const highest = Math.max(...axes.map(({ order }) => order));
  const disagreement = alternating
    ? 1
    : Math.min(1, Math.max(0, slowest.order - observed, observed - highest));

  let [fromNear, fromFar] = [0, 0];
  for (const { order, ratios } of axes) {
    const [x1, x2] = ratios.map((ratio) => ratio ** Math.min(order, Math.max(observed, LOWEST_ORDER)));
    fromNear = Math.max(fromNear, Math.abs(near) / (x1 - 1));
    fromFar = Math.max(fromFar, Math.abs(far) / (x2 - x1));
  }
  return {
    bar: (2 + disagreement) * Math.max(fromNear, fromFar) + roundOff,
    asymptotic: disagreement <= AGREEMENT,
    inflated: fromFar > INFLATED * fromNear,
  };
}
