// Loops over one column of ages, two cells at a time. Any column may be read a little past its end, but
// only scratch columns may be written there.
import { HALF, NEGLIGIBLE } from "./constants";
import { Rate, termOf } from "./records";

/** A rate's `count` values at one place: its own column if that will do, else their sum in `buffer`. */
export function rateColumn(rate: Rate, place: usize, count: usize, buffer: usize, filled: bool): usize {
  const first = termOf(rate, 0);
  if (rate.terms === 1 && first.weights === 0 && load<f64>(first.scale) === 1)
    return first.column + place * first.stride;
  if (!filled) sumTerms(rate, place, count << 3, buffer);
  return buffer;
}

function sumTerms(rate: Rate, place: usize, bytes: usize, buffer: usize): void {
  const terms = rate.terms;
  for (let k: usize = 0; k < terms; k++) {
    const term = termOf(rate, k);
    const column = term.column + place * term.stride;
    const scale = load<f64>(term.scale);
    const weight = f64x2.splat(term.weights ? scale * load<f64>(term.weights + (place << 3)) : scale);
    const floor = f64x2.splat(k + 1 === terms ? rate.floor : -Infinity);
    if (k === 0) {
      for (let i: usize = 0; i < bytes; i += 16)
        v128.store(buffer + i, f64x2.pmax(f64x2.mul(weight, v128.load(column + i)), floor));
    } else {
      for (let i: usize = 0; i < bytes; i += 16) {
        const sum = f64x2.add(v128.load(buffer + i), f64x2.mul(weight, v128.load(column + i)));
        v128.store(buffer + i, f64x2.pmax(sum, floor));
      }
    }
  }
}

export function addLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

export function dot(left: usize, right: usize, count: usize): f64 {
  const bytes = count << 3;
  let even = f64x2.splat(0);
  let odd = even;
  let i: usize = 0;
  for (; i + 32 <= bytes; i += 32) {
    even = f64x2.add(even, f64x2.mul(v128.load(left + i), v128.load(right + i)));
    odd = f64x2.add(odd, f64x2.mul(v128.load(left + i, 16), v128.load(right + i, 16)));
  }
  let sum = addLanes(f64x2.add(even, odd));
  for (; i < bytes; i += 8) sum += load<f64>(left + i) * load<f64>(right + i);
  return sum;
}

/** Stores the mean of two columns, and returns its least value. */
export function storeMean(target: usize, first: usize, second: usize, count: usize): f64 {
  const bytes = count << 3;
  const half = v128.load64_splat(HALF);
  const negligible = v128.load64_splat(NEGLIGIBLE);
  let least = f64x2.splat(Infinity);
  let i: usize = 0;
  for (; i + 16 <= bytes; i += 16) {
    const mean = f64x2.mul(half, f64x2.add(v128.load(first + i), v128.load(second + i)));
    const kept = v128.andnot(mean, f64x2.lt(f64x2.abs(mean), negligible));
    v128.store(target + i, kept);
    least = f64x2.pmin(least, kept);
  }
  if (i < bytes) {
    const mean = 0.5 * (load<f64>(first + i) + load<f64>(second + i));
    const kept = abs(mean) < load<f64>(NEGLIGIBLE) ? 0 : mean;
    store<f64>(target + i, kept);
    least = f64x2.pmin(least, f64x2.splat(kept));
  }
  return f64x2.extract_lane(f64x2.pmin(least, v128.shuffle<f64>(least, least, 1, 0)), 0);
}

/** The sum over age of `column` times the density, for each place. */
export function weigh(
  density: usize,
  column: usize,
  stride: usize,
  ages: usize,
  places: usize,
  sums: usize,
): void {
  for (let place: usize = 0; place < places; place++)
    store<f64>(sums + (place << 3), dot(column + place * stride, density + ((place * ages) << 3), ages));
}

/** Adds `factor` times `column` to the scratch column `target`. */
export function addScaled(target: usize, column: usize, factor: f64, count: usize): void {
  const factors = f64x2.splat(factor);
  for (let i: usize = 0; i < count << 3; i += 16)
    v128.store(target + i, f64x2.add(v128.load(target + i), f64x2.mul(factors, v128.load(column + i))));
}
