import { addLanes } from "./columns";
import { SIXTH, ZERO } from "./constants";

// The last sweep's sums of mortality * u and transition * u, and its flux past the maximum age.
// Each thread has its own globals.
export let dying: f64 = 0;
export let moving: f64 = 0;
export let leaving: f64 = 0;

/**
 * The flux past the maximum age, from the last two cells. `mixing` is beta/h. At a distance s from that age,
 *
 *     u = height (1 - exp(-v s/beta)) + slope s
 *
 * is a straight profile that falls to 0 in a steady layer, so the layer need not be resolved. The flux is
 * v height + beta slope, held to what keeps the last cell positive. Most places share their growth, so
 * `memo` keeps the last one with its exponential.
 */
function outflow(last: f64, before: f64, growth: f64, mixing: f64, memo: usize): f64 {
  let flux = mixing * (3.5 * last - 0.5 * before);
  if (growth > 1e-3 * mixing) {
    if (load<f64>(memo) !== growth) {
      store<f64>(memo, growth);
      store<f64>(memo, growth > 40 * mixing ? 1 : -Math.expm1(-growth / mixing), 8);
    }
    const fall = load<f64>(memo, 8);
    const deficit = (fall * mixing) / growth;
    const height = (3 * last - before) / (2 - deficit * (2 + fall));
    flux = growth * height + 2 * mixing * (last - height * (1 - deficit));
  }
  const most = 2 * (growth + mixing) * last;
  const low = most < 0 ? most : 0;
  const high = most < 0 ? 0 : most;
  return flux < low ? low : flux > high ? high : flux;
}

/** The value before the first cell that agrees with the inflow. */
function ghostValue(first: f64, inflow: f64, growth: f64, mixing: f64): f64 {
  const divisor = growth + 2 * mixing;
  if (divisor === 0) return first;
  const ghost = (2 * (inflow + 2 * mixing * first)) / divisor - first;
  // Data of either sign, which only forcing can make, have no positivity to keep.
  return ghost < 0 && first >= 0 && inflow >= 0 ? 0 : ghost;
}

/**
 * One Euler step in age for one stage at one place, from `u` into the scratch column `out`:
 *
 *     F_i = v_i (u_i + phi/2) - beta (u_{i+1} - u_i)/h
 *     out_i = u_i + dt ((F_{i-1} - F_i)/h - (mortality_i + transition_i) u_i)
 *
 * phi is Koren's limiter if `limited`, else 0. `growth` has the n + 1 faces. `transition` is 0 for adults.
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
  limited: bool,
  young: bool,
): void {
  const first = load<f64>(u);
  const zeros = v128.load64_splat(ZERO);
  const sixths = v128.load64_splat(SIXTH);
  const mixings = f64x2.splat(mixing);
  const courants = f64x2.splat(courant);
  const steps = f64x2.splat(step);
  let rise = f64x2.splat(limited ? first - ghostValue(first, inflow, load<f64>(growth), mixing) : 0);
  let flux = f64x2.splat(inflow);
  let deaths = zeros;
  let moves = zeros;
  const pairs = (ages & ~1) << 3;
  let i: usize = 0;
  do {
    const here = v128.load(u + i);
    const right = f64x2.sub(v128.load(u + i, 8), here);
    let face = here;
    if (limited) {
      // phi/2 is (l + 2r)/6, held between 0 and whichever of l and r is nearer to 0.
      const left = v128.shuffle<f64>(rise, right, 1, 2);
      const smooth = f64x2.mul(sixths, f64x2.add(f64x2.add(left, right), right));
      const upper = f64x2.pmax(f64x2.pmin(left, right), zeros);
      const lower = f64x2.pmin(f64x2.pmax(left, right), zeros);
      face = f64x2.add(here, f64x2.pmax(f64x2.pmin(smooth, upper), lower));
      rise = right;
    }
    const exiting = f64x2.sub(f64x2.mul(v128.load(growth + i, 8), face), f64x2.mul(mixings, right));
    const net = f64x2.sub(v128.shuffle<f64>(flux, exiting, 1, 2), exiting);
    flux = exiting;
    let loss = f64x2.mul(v128.load(mortality + i), here);
    deaths = f64x2.add(deaths, loss);
    if (young) {
      const moved = f64x2.mul(v128.load(transition + i), here);
      moves = f64x2.add(moves, moved);
      loss = f64x2.add(loss, moved);
    }
    v128.store(out + i, f64x2.add(f64x2.sub(here, f64x2.mul(steps, loss)), f64x2.mul(courants, net)));
    i += 16;
  } while (i < pairs);

  // The last cell has its own outflow. With an even count, the loop has summed its losses already.
  const last = (ages - 1) << 3;
  const odd = last === pairs;
  const here = load<f64>(u + last);
  const dead = load<f64>(mortality + last) * here;
  const moved = young ? load<f64>(transition + last) * here : 0;
  const entering = odd ? f64x2.extract_lane(flux, 1) : f64x2.extract_lane(flux, 0);
  dying = addLanes(deaths) + (odd ? dead : 0);
  moving = addLanes(moves) + (odd ? moved : 0);
  const speed = load<f64>(growth + last, 8);
  // Each stage has its own `out`, whose padding no loop writes to after the first cell.
  const memo = out + last + 16;
  const before = load<f64>(u + last - 8);
  leaving = limited ? outflow(here, before, speed, mixing, memo) : here * (speed + mixing);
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
  limited: bool,
): void {
  if (limited && transition)
    inline.always(sweepColumn(out, u, v, mortality, transition, n, inflow, mixing, courant, dt, true, true));
  else if (limited)
    inline.always(sweepColumn(out, u, v, mortality, 0, n, inflow, mixing, courant, dt, true, false));
  else if (transition)
    inline.always(sweepColumn(out, u, v, mortality, transition, n, inflow, mixing, courant, dt, false, true));
  else inline.always(sweepColumn(out, u, v, mortality, 0, n, inflow, mixing, courant, dt, false, false));
}
