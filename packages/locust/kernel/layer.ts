// The layer at the maximum age. At a distance s from that age, the last two cells are fitted by
//
//     u = height (1 - exp(-v s/beta)) + slope s,
//
// a straight profile that falls to 0 in a steady layer. The exponential carries no flux, so the fluxes are taken
// from the density without it, which is smooth however thin the layer is. `mixing` is beta/h throughout.

/** The layer is followed until it has fallen by this many e-folds. */
const DEPTH = 20.0;

/** The shape for one growth rate, which most places share. A column follows it in memory. */
@unmanaged
export class Layer {
  growth: f64;
  /** The mean of the exponential over the last cell. */
  deficit: f64;
  /** The height over 3 last - before. */
  gain: f64;
  /** The share by which it falls across a cell. */
  fall: f64;
  /** Its value on a cell's younger face, over its mean in that cell. */
  toFace: f64;
  /** The byte offset of the first pair of cells that the layer reaches. */
  start: usize;
}

const RECORD: usize = 64;

/** The means of the exponential over the cells from `start` on. */
export function shapeOf(layer: Layer): usize {
  return changetype<usize>(layer) + RECORD;
}

/** Slower growth leaves no layer to speak of, and the fit would be lost in rounding. */
export function hasLayer(growth: f64, mixing: f64): bool {
  return growth > 1e-3 * mixing;
}

export function shapeLayer(layer: Layer, growth: f64, mixing: f64, ages: usize): void {
  const peclet = growth / mixing;
  const fall = peclet > 40 ? 1 : -Math.expm1(-peclet);
  const deficit = fall / peclet;
  const cells = mixing > 0 ? <usize>min(2 + DEPTH / peclet, <f64>ages) : 0;
  layer.growth = growth;
  layer.deficit = deficit;
  layer.gain = 1 / (2 - deficit * (2 + fall));
  layer.fall = fall;
  layer.toFace = mixing > 0 ? (1 - fall) / deficit : 0;
  layer.start = ((ages - cells) & ~1) << 3;
  let mean = deficit;
  for (let i = ages << 3; i > layer.start; i -= 8) {
    store<f64>(shapeOf(layer) + i - 8, mean);
    mean *= 1 - fall;
  }
}

/** The flux past the maximum age, v height + beta slope, held to what keeps the last cell positive. */
export function outflow(layer: Layer, height: f64, last: f64, before: f64, growth: f64, mixing: f64): f64 {
  const flux = hasLayer(growth, mixing)
    ? growth * height + 2 * mixing * (last - height * (1 - layer.deficit))
    : mixing * (3.5 * last - 0.5 * before);
  const most = 2 * (growth + mixing) * last;
  const low = most < 0 ? most : 0;
  const high = most < 0 ? 0 : most;
  return flux < low ? low : flux > high ? high : flux;
}
