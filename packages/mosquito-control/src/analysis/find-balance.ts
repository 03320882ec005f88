import { findRootAsync } from "@lotka/core-numerics/find-root";
import { minimise } from "@lotka/core-numerics/minimise";
import { brief, type Context } from "@lotka/model";
import type { Nominal } from "../rates/environment.ts";
import type { VitalRates } from "../rates/vital-rates.ts";
import { balanceOf, type Balance } from "./balance.ts";

const STRIDE = Math.log(1.5);

export interface NoBalance {
  /** Why there is no positive steady state. */
  readonly reason: string;
  /** The reason is not that the population dies out, so totals of 0 would mislead without it. */
  readonly persists?: boolean;
}

function diesOut(bearable: number, effort: number): NoBalance {
  if (bearable === -Infinity) return { reason: "no eggs are laid, or none of them lives to emerge" };
  const limit =
    bearable > 0
      ? `it can bear a constant effort of at most ${brief(bearable, 4)}`
      : "it would die out even untreated";
  return { reason: `the population dies out under the nominal effort ${brief(effort)}: ${limit}` };
}

/**
 * The largest population that the nominal effort holds steady. The search walks down in the logarithm of the
 * emergence, since mate limitation adds a smaller steady state, which is unstable. `near` is that of a coarser grid.
 */
export async function findBalance(
  rates: VitalRates,
  nominal: Nominal,
  context: Pick<Context, "pause">,
  near?: Balance,
): Promise<Balance | NoBalance> {
  const balance = balanceOf(rates, nominal);
  const maxAge = rates.cells * rates.step;
  const surplus = async (level: number): Promise<number> => {
    await context.pause();
    return balance(Math.exp(level)).effort - nominal.effort;
  };
  const between = async (a: number, b: number): Promise<Balance | NoBalance> => {
    const found = balance(Math.exp(await findRootAsync(surplus, { a, b, tolerance: 1e-14 })));
    const size = nominal.growth + Math.abs(nominal.effort) + Math.abs(found.exponents.aquatic) + 1 / maxAge;
    if (Math.abs(found.effort - nominal.effort) < 1e-6 * size) return found;
    return { reason: "a rate jumps at the very size where the population would settle", persists: true };
  };
  if (near) {
    const [low, high] = [-1, 1].map((side) => Math.log(near.emergence) + (side * STRIDE) / 8);
    if ((await surplus(low)) >= 0 && (await surplus(high)) < 0) return between(low, high);
  }

  const scale = Math.log(nominal.capacity / (nominal.competition || 1));
  const [ceiling, floor] = [scale + Math.log(1e15), scale + Math.log(1e-9)];

  // The walk must start above the steady state, and above any hump that could hold one.
  let level = scale + Math.log(1000);
  let here = await surplus(level);
  while (level < ceiling && (here >= 0 || (await surplus(level + STRIDE)) > here)) {
    level += 5 * STRIDE;
    here = await surplus(level);
  }
  if (here >= 0) return { reason: "nothing limits the growth of the population", persists: true };

  let best = { level, surplus: here };
  // Below the floor, the walk goes on for as long as smaller populations still fare better.
  for (let gain = Infinity; level > floor || (gain > -1e-6 * here && level > -690); level -= STRIDE) {
    const below = await surplus(level - STRIDE);
    if (below >= 0) return between(level - STRIDE, level);
    if (below > best.surplus) best = { level: level - STRIDE, surplus: below };
    [gain, here] = [below - here, below];
  }

  // Near the fold of a mate-limited population, two steady states can lie within one stride.
  const span = { from: best.level - STRIDE, to: best.level + STRIDE, points: 3 };
  const peak = minimise((x) => -balance(Math.exp(x)).effort, span);
  if (peak && -peak.value > nominal.effort && (await surplus(span.to)) < 0) return between(peak.x, span.to);
  return diesOut(peak ? -peak.value : -Infinity, nominal.effort);
}
