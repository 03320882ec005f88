import { addLanes } from "./columns";
import { SIXTH, ZERO } from "./constants";
import { hasLayer, Layer, outflow, shapeLayer, shapeOf } from "./layer";

// The last sweep's sums of mortality * u and transition * u, and its flux past the maximum age.
// Each thread has its own globals.
export let dying: f64 = 0;
export let moving: f64 = 0;
export let leaving: f64 = 0;

/** The value before the first cell that agrees with the inflow. */
function ghostValue(first: f64, inflow: f64, growth: f64, mixing: f64): f64 {
  const divisor = growth + 2 * mixing;
  if (divisor === 0) return first;
  const ghost = (2 * (inflow + 2 * mixing * first)) / divisor - first;
  // Data of either sign, which only forcing can make, have no positivity to keep.
  return ghost < 0 && first >= 0 && inflow >= 0 ? 0 : ghost;
}

/** Half of Koren's slope: (l + 2r)/6, held between 0 and whichever of l and r is nearer to 0. */
function halfSlope(rise: v128, right: v128, sixths: v128, zeros: v128): v128 {
  const left = v128.shuffle<f64>(rise, right, 1, 2);
  const smooth = f64x2.mul(sixths, f64x2.add(f64x2.add(left, right), right));
  const upper = f64x2.pmax(f64x2.pmin(left, right), zeros);
  const lower = f64x2.pmin(f64x2.pmax(left, right), zeros);
  return f64x2.pmax(f64x2.pmin(smooth, upper), lower);
}

/** A flux between two cells, held to what the step bound lets each of them give. */
function affordable(flux: v128, here: v128, next: v128, speeds: v128, mixings: v128, zeros: v128): v128 {
  const onward = f64x2.mul(f64x2.add(speeds, mixings), f64x2.add(here, here));
  const back = f64x2.mul(mixings, next);
  const most = f64x2.sub(f64x2.pmax(onward, zeros), f64x2.pmin(back, zeros));
  const least = f64x2.sub(f64x2.pmin(onward, zeros), f64x2.pmax(back, zeros));
  return f64x2.pmax(f64x2.pmin(flux, most), least);
}

/** Two cells after the step. `flux` is what `exiting` was for the two before them. */
function stepped(here: v128, loss: v128, flux: v128, exiting: v128, steps: v128, courants: v128): v128 {
  const net = f64x2.sub(v128.shuffle<f64>(flux, exiting, 1, 2), exiting);
  return f64x2.add(f64x2.sub(here, f64x2.mul(steps, loss)), f64x2.mul(courants, net));
}

/**
 * One Euler step in age for one stage at one place, from `u` into the scratch column `out`:
 *
 *     F_i = v_i (u_i + phi/2) - beta (u_{i+1} - u_i)/h
 *     out_i = u_i + dt ((F_{i-1} - F_i)/h - (mortality_i + transition_i) u_i)
 *
 * phi is Koren's limiter if `limited`, else 0. `growth` has the n + 1 faces. `transition` is 0 for adults.
 * Within `layer`, the limited flux is that of u plus the layer's exponential, less the exponential's exact flux.
 */
function sweepColumn(
  out: usize,
  u: usize,
  growth: usize,
  mortality: usize,
  transition: usize,
  ages: usize,
  inflow: f64,
  mixing: f64,
  courant: f64,
  step: f64,
  layer: Layer,
  limited: bool,
  young: bool,
): void {
  const first = load<f64>(u);
  const last = (ages - 1) << 3;
  const pairs = (ages & ~1) << 3;
  const speed = load<f64>(growth + last, 8);
  const layered = limited && hasLayer(speed, mixing);
  if (layered && layer.growth !== speed) shapeLayer(layer, speed, mixing, ages);
  const plain = layered ? layer.start : pairs;
  const zeros = v128.load64_splat(ZERO);
  const sixths = v128.load64_splat(SIXTH);
  const mixings = f64x2.splat(mixing);
  const courants = f64x2.splat(courant);
  const steps = f64x2.splat(step);
  let rise = f64x2.splat(limited ? first - ghostValue(first, inflow, load<f64>(growth), mixing) : 0);
  let flux = f64x2.splat(inflow);
  let deaths = zeros;
  let moves = zeros;
  let i: usize = 0;
  for (; i < plain; i += 16) {
    const here = v128.load(u + i);
    const right = f64x2.sub(v128.load(u + i, 8), here);
    const face = limited ? f64x2.add(here, inline.always(halfSlope(rise, right, sixths, zeros))) : here;
    rise = right;
    const exiting = f64x2.sub(f64x2.mul(v128.load(growth + i, 8), face), f64x2.mul(mixings, right));
    let loss = f64x2.mul(v128.load(mortality + i), here);
    deaths = f64x2.add(deaths, loss);
    if (young) {
      const moved = f64x2.mul(v128.load(transition + i), here);
      moves = f64x2.add(moves, moved);
      loss = f64x2.add(loss, moved);
    }
    v128.store(out + i, inline.always(stepped(here, loss, flux, exiting, steps, courants)));
    flux = exiting;
  }

  const before = load<f64>(u + last - 8);
  const height = layered ? (3 * load<f64>(u + last) - before) * layer.gain : 0;
  if (limited && i < pairs) {
    const shape = shapeOf(layer);
    const heights = f64x2.splat(height);
    rise = f64x2.add(rise, f64x2.splat(height * load<f64>(shape + i) * layer.fall));
    for (; i < pairs; i += 16) {
      const here = v128.load(u + i);
      const next = v128.load(u + i, 8);
      const speeds = v128.load(growth + i, 8);
      const lack = f64x2.mul(heights, v128.load(shape + i));
      const lackNext = f64x2.mul(heights, v128.load(shape + i, 8));
      const filled = f64x2.add(here, lack);
      const right = f64x2.sub(f64x2.add(next, lackNext), filled);
      const face = f64x2.add(filled, inline.always(halfSlope(rise, right, sixths, zeros)));
      rise = right;
      // The exponential has a flux of its own where growth differs from that at the maximum age.
      const own = f64x2.mul(
        f64x2.sub(speeds, f64x2.splat(speed)),
        f64x2.mul(lackNext, f64x2.splat(layer.toFace)),
      );
      const free = f64x2.sub(f64x2.sub(f64x2.mul(speeds, face), f64x2.mul(mixings, right)), own);
      const exiting = inline.always(affordable(free, here, next, speeds, mixings, zeros));
      let loss = f64x2.mul(v128.load(mortality + i), here);
      deaths = f64x2.add(deaths, loss);
      if (young) {
        const moved = f64x2.mul(v128.load(transition + i), here);
        moves = f64x2.add(moves, moved);
        loss = f64x2.add(loss, moved);
      }
      v128.store(out + i, inline.always(stepped(here, loss, flux, exiting, steps, courants)));
      flux = exiting;
    }
  }

  // The last cell has its own outflow. With an even count, the loop has summed its losses already.
  const odd = last === pairs;
  const here = load<f64>(u + last);
  const dead = load<f64>(mortality + last) * here;
  const moved = young ? load<f64>(transition + last) * here : 0;
  const entering = odd ? f64x2.extract_lane(flux, 1) : f64x2.extract_lane(flux, 0);
  dying = addLanes(deaths) + (odd ? dead : 0);
  moving = addLanes(moves) + (odd ? moved : 0);
  leaving = limited ? outflow(layer, height, here, before, speed, mixing) : here * (speed + mixing);
  store<f64>(out + last, here - step * (dead + moved) + courant * (entering - leaving));
}

/** `sweepColumn`, compiled once for each kind of column so that its loop has no branch. */
export function sweep(
  out: usize,
  u: usize,
  v: usize,
  mortality: usize,
  transition: usize,
  n: usize,
  inflow: f64,
  mixing: f64,
  courant: f64,
  dt: f64,
  layer: Layer,
  limited: bool,
): void {
  if (limited && transition)
    inline.always(
      sweepColumn(out, u, v, mortality, transition, n, inflow, mixing, courant, dt, layer, true, true),
    );
  else if (limited)
    inline.always(sweepColumn(out, u, v, mortality, 0, n, inflow, mixing, courant, dt, layer, true, false));
  else if (transition)
    inline.always(
      sweepColumn(out, u, v, mortality, transition, n, inflow, mixing, courant, dt, layer, false, true),
    );
  else
    inline.always(sweepColumn(out, u, v, mortality, 0, n, inflow, mixing, courant, dt, layer, false, false));
}
