import type { Unpaired } from "@lotka/harness/timing/compare-builds";
import { median } from "@lotka/harness/timing/median";
import type { ScenarioData } from "@lotka/model";
import { library } from "../solvers/library.ts";

const [WARM_UP_SECONDS, SAMPLE_SECONDS] = [0.1, 0.02];
const TURNS = 3;

export interface Builds {
  readonly here: string;
  readonly there: string;
}

/**
 * The CPU time of a scenario here over that there, from two fresh processes that take turns. Each turn's ratio
 * spans a fraction of a second, within which the machine drifts little. `pair` decides who goes first.
 */
export async function timePair(
  builds: Builds,
  scenario: ScenarioData,
  pair: number,
): Promise<number | Unpaired> {
  const [here, there] = [builds.here, builds.there].map((root) => library({ name: root, root }).start());
  try {
    const warmed = await Promise.allSettled(
      [here, there].map((side) => side.solve(scenario, WARM_UP_SECONDS)),
    );
    for (const [side, verdict] of (["failed", "only here"] as const).entries())
      if (warmed[side].status === "rejected")
        return { verdict, note: (warmed[side].reason as Error).message };
    const ratios: number[] = [];
    for (let turn = pair; turn < pair + TURNS; turn++) {
      const order = turn % 2 === 0 ? [here, there] : [there, here];
      const first = await order[0].solve(scenario, SAMPLE_SECONDS);
      const second = await order[1].solve(scenario, SAMPLE_SECONDS);
      ratios.push(order[0] === here ? first.seconds / second.seconds : second.seconds / first.seconds);
    }
    return median(ratios);
  } catch (error) {
    return { verdict: "failed", note: (error as Error).message };
  } finally {
    for (const side of [here, there]) side.stop?.();
  }
}
