import { tell } from "@lotka/cli/terminal/print";
import type { BenchResult } from "@lotka/harness/timing/document";
import { Unavailable } from "./solvers/solver.ts";
import { stamp } from "./stamp.ts";
import type { Suite } from "./suite.ts";

/** Runs what `chosen` names. `faults` has each job that failed or gave a wrong answer, but no missing tool. */
export async function measure(
  suites: readonly Suite[],
  chosen: readonly string[],
): Promise<{ bench: BenchResult; faults: string[] }> {
  const bench: BenchResult = { ...stamp(), cases: [], ratios: [], workPrecision: [] };
  const faults: string[] = [];
  for (const suite of suites) {
    const names = suite.names.filter((name) => chosen.includes(name));
    if (names.length === 0) continue;
    tell(`Timing ${names.join(", ")}`, "dim");
    const { timings, cases = [], ratios = [], workPrecision = [] } = await suite.measure(names);
    bench.cases.push(...cases);
    bench.ratios.push(...ratios);
    bench.workPrecision.push(...workPrecision);
    for (const [{ name }, timing] of timings)
      if (timing instanceof Error && !(timing instanceof Unavailable))
        faults.push(`${name}: ${timing.message}`);
  }
  return { bench, faults };
}
