import { addLanes } from "./columns";

// The last sweep's sums of mortality * u and transition * u, and its flux past the maximum age.
// Each thread has its own globals.
export let dying: f64 = 0;
export let moving: f64 = 0;
export let leaving: f64 = 0;

/** F_n / u_n, exact for the steady layer in which u falls to 0. `mixing` is beta/h. */
function layerSpeed(growth: f64, mixing: f64): f64 {
  if (mixing === 0) return growth;
  const peclet = growth / mixing;
  if (peclet <= 1e-4) return 2 * mixing + (2 * growth) / 3;
  return growth / (1 + (peclet > 40 ? -1 : Math.expm1(-peclet)) / peclet);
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
 *     out_i = u_i + dt ((F_{i-1} - F_i)/h - (mortality_i + transition_i) u_i + source_i)
 *
 * phi is Koren's limiter if `limited`, else 0. `growth` has the n + 1 faces.
 */
export function sweep(
  out: usize,
  u: usize,
  growth: usize,
  mortality: usize,
  transition: usize,
  source: usize,
  ages: usize,
  inflow: f64,
  mixing: f64,
  courant: f64,
  step: f64,
  limited: bool,
): void {
  const last = (ages - 1) << 3;
  const outSpeed = load<f64>(growth + last, 8);
  const outflow = load<f64>(u + last) * (limited ? layerSpeed(outSpeed, mixing) : outSpeed + mixing);
  const first = load<f64>(u);

  const zero = f64x2.splat(0);
  const sixth = f64x2.splat(1.0 / 6.0);
  const mixings = f64x2.splat(mixing);
  const courants = f64x2.splat(courant);
  const steps = f64x2.splat(step);
  let rise = f64x2.splat(first - ghostValue(first, inflow, load<f64>(growth), mixing));
  let flux = f64x2.splat(inflow);
  let entering = zero;
  // The sums lag by one pair, because the last pair may hold a cell past the end.
  let deaths = zero;
  let moves = zero;
  let allDeaths = zero;
  let allMoves = zero;
  for (let i: usize = 0; i <= last; i += 16) {
    const here = v128.load(u + i);
    const right = f64x2.sub(v128.load(u + i, 8), here);
    let face = here;
    if (limited) {
      // phi/2 is (l + 2r)/6, held between 0 and whichever of l and r is nearer to 0.
      const left = v128.shuffle<f64>(rise, right, 1, 2);
      const smooth = f64x2.mul(sixth, f64x2.add(f64x2.add(left, right), right));
      const upper = f64x2.pmax(f64x2.pmin(left, right), zero);
      const lower = f64x2.pmin(f64x2.pmax(left, right), zero);
      face = f64x2.add(here, f64x2.pmax(f64x2.pmin(smooth, upper), lower));
      rise = right;
    }
    const exiting = f64x2.sub(f64x2.mul(v128.load(growth + i, 8), face), f64x2.mul(mixings, right));
    entering = v128.shuffle<f64>(flux, exiting, 1, 2);
    flux = exiting;
    allDeaths = f64x2.add(allDeaths, deaths);
    allMoves = f64x2.add(allMoves, moves);
    deaths = f64x2.mul(v128.load(mortality + i), here);
    moves = f64x2.mul(v128.load(transition + i), here);
    const gain = f64x2.mul(steps, f64x2.sub(v128.load(source + i), f64x2.add(deaths, moves)));
    v128.store(out + i, f64x2.add(f64x2.add(here, gain), f64x2.mul(courants, f64x2.sub(entering, exiting))));
  }

  const odd = (ages & 1) === 1;
  const lastInflow = odd ? f64x2.extract_lane(entering, 0) : f64x2.extract_lane(entering, 1);
  const here = load<f64>(u + last);
  const loss = load<f64>(mortality + last) * here + load<f64>(transition + last) * here;
  store<f64>(out + last, here + step * (load<f64>(source + last) - loss) + courant * (lastInflow - outflow));
  dying = addLanes(f64x2.add(allDeaths, odd ? f64x2.replace_lane(deaths, 1, 0) : deaths));
  moving = addLanes(f64x2.add(allMoves, odd ? f64x2.replace_lane(moves, 1, 0) : moves));
  leaving = outflow;
}
