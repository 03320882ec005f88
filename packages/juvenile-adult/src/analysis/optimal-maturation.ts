import { findRoot } from "@lotka/core-numerics/find-root";
import { minimise } from "@lotka/core-numerics/minimise";
import { compile, differentiate } from "@lotka/formula";
import { brief, type Context } from "@lotka/model";
import type { Scenario } from "../scenario.ts";
import { breakEvenResource, lifeCycles, logReproduction } from "./life-cycle.ts";

const SCAN_POINTS = 400;

export interface Evolution {
  /** The scanned ages, and the equilibrium resource of a resident at each: NaN where it cannot live. */
  readonly ages: Float64Array;
  readonly resources: Float64Array;
  readonly optimum?: { readonly age: number; readonly resource: number };
}

/** A minimum is flat, so its values give only half the digits of its place. The rest come from b'/b = m1. */
function polish(scenario: Scenario, age: number, resourceAt: (age: number) => number): number {
  const birthRate = compile(scenario.birthRate.tree, ["l"]);
  const birthSlope = compile(differentiate(scenario.birthRate.tree, "l"), ["l"]);
  const mortality = compile(scenario.juvenileMortality.tree, ["a", "r"]);
  const selection = (l: number): number => birthSlope(l) / birthRate(l) - mortality(l, resourceAt(l));
  const root = findRoot(selection, { a: age * (1 - 1e-5), b: age * (1 + 1e-5) });
  return resourceAt(root) <= resourceAt(age) * (1 + 1e-11) ? root : age;
}

/**
 * A mutant invades where its R0 at the resident's equilibrium resource exceeds 1, so the maturation age that
 * none can invade is the one that lives on the least resource.
 */
export async function optimalMaturation(
  scenario: Scenario,
  [from, to]: readonly [number, number],
  capacity: number,
  context: Context,
): Promise<Evolution> {
  const cycleAt = lifeCycles(scenario);
  const known = new Map<number, number>();
  const resourceAt = (age: number): number => {
    if (Number.isNaN(age)) return NaN;
    if (!known.has(age)) {
      const cycle = cycleAt(age);
      const viable = logReproduction(cycle, capacity) > 0;
      known.set(age, !viable ? NaN : logReproduction(cycle, 0) >= 0 ? 0 : breakEvenResource(cycle, capacity));
    }
    return known.get(age) ?? NaN;
  };
  // The points of the search's own scan, computed ahead of it so that a long one can be stopped.
  const last = SCAN_POINTS - 1;
  const ages = Float64Array.from({ length: SCAN_POINTS }, (_, i) =>
    i === last ? to : from * (to / from) ** (i / last),
  );
  const resources = new Float64Array(SCAN_POINTS);
  for (const [i, age] of ages.entries()) {
    resources[i] = resourceAt(age);
    await context.pause(i / SCAN_POINTS);
  }

  const lowest = minimise(resourceAt, { from, to, points: SCAN_POINTS, log: true });
  if (!lowest || lowest.value === 0) {
    const cause = lowest
      ? `a consumer that matures at ${brief(lowest.x, 4)} has R0 >= 1 without food, and grows without bound`
      : `no age from ${brief(from)} to ${brief(to)} is viable, as R0 <= 1 at the carrying capacity for all`;
    context.warn(`There is no optimal maturation age: ${cause}.`);
    return { ages, resources };
  }
  if (lowest.atEnd) {
    context.warn(
      `The best maturation age, ${brief(lowest.x)}, is at an end of evolution.maturationAge; the optimum may lie beyond it.`,
    );
  }
  const age = lowest.atEnd ? lowest.x : Math.min(to, Math.max(from, polish(scenario, lowest.x, resourceAt)));
  return { ages, resources, optimum: { age, resource: resourceAt(age) } };
}
