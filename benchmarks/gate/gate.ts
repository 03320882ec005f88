import type { ComparedCase } from "@lotka/harness/timing/document";
import { compareBuilds } from "@lotka/harness/timing/compare-builds";
import type { Subject } from "@lotka/harness/verify/subject";
import type { ScenarioData } from "@lotka/model";
import { usualJob } from "../suites/workloads.ts";
import { timePair, type Builds } from "./time-pair.ts";

/** The scenario of each workload at its usual size, by the name of its case. */
export function gateCases(subjects: readonly Subject[]): Record<string, ScenarioData> {
  const jobs = subjects.flatMap(({ model, verification }) =>
    verification.workloads.map((workload) => usualJob(model.name, workload)),
  );
  return Object.fromEntries(jobs.map(({ name, problem }) => [name, problem]));
}

/** Both builds get the same scenarios, so a workload that has been resized is not taken for a change of speed. */
export function gate(
  builds: Builds,
  cases: Readonly<Record<string, ScenarioData>>,
  onPair?: (name: string) => void,
): Promise<ComparedCase[]> {
  return compareBuilds(Object.keys(cases), (name, pair) => {
    onPair?.(name);
    return timePair(builds, cases[name], pair);
  });
}
