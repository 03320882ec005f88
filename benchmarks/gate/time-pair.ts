import type { Unpaired } from "@lotka/harness/timing/compare-builds";
import type { ScenarioData } from "@lotka/model";
import { library } from "../solvers/library.ts";

/** A run that is shorter is repeated for this long, once to let V8 compile it and once to time it. */
const SECONDS = 0.1;

export interface Builds {
  readonly here: string;
  readonly there: string;
  /** The command that keeps both on one core, where the system has one. */
  readonly pin?: readonly string[];
}

/**
 * The CPU time of a scenario here over that there, in two fresh processes that share a core. The system then
 * alternates them every few milliseconds, so whatever else slows that core slows both alike. `pair` decides
 * which starts first.
 */
export async function timePair(
  builds: Builds,
  scenario: ScenarioData,
  pair: number,
): Promise<number | Unpaired> {
  const inTurn = <T>(both: T[]): T[] => (pair % 2 === 0 ? both : both.toReversed());
  const sessions = inTurn([builds.here, builds.there]).map((root) =>
    library({ name: root, root, launcher: builds.pin }).start(),
  );
  const timeBoth = async (): Promise<number | Unpaired> => {
    const [here, there] = inTurn(
      await Promise.allSettled(sessions.map((side) => side.solve(scenario, SECONDS))),
    );
    if (here.status === "rejected") return { verdict: "failed", note: (here.reason as Error).message };
    if (there.status === "rejected") return { verdict: "only here", note: (there.reason as Error).message };
    return here.value.seconds / there.value.seconds;
  };
  const warmUp = await timeBoth();
  const outcome = typeof warmUp === "number" ? await timeBoth() : warmUp;
  for (const session of sessions) session.stop?.();
  return outcome;
}
