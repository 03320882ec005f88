import type { PropertyCheck, WorkCount } from "../results.ts";
import type { Lab, Workload } from "../verification.ts";
import { describeError } from "./describe-error.ts";
import { failureOf, judge } from "./judge.ts";
import type { Outcome } from "./outcome.ts";

const ALLOWED_RISE = 0.02;

export function workCheckName({ name }: Workload): string {
  return `work-${name}`;
}

/** Holds a workload's counters, which are deterministic, to their committed values. */
export async function countWork(
  workload: Workload,
  lab: Lab,
): Promise<{ outcome: Outcome<PropertyCheck>; counts: WorkCount[] }> {
  const { name, scheme, setup } = workload;
  const declared = {
    kind: "property",
    about: "work",
    name: workCheckName(workload),
    description: `The ${scheme} scheme does at most 2 % more work on ${name} than the committed counts.`,
    runs: 1,
  } as const;
  try {
    const { summary } = await lab.run(setup);
    const counts = Object.entries(workload.counts).map(([counter, committed]) => ({
      workload: name,
      scheme,
      counter,
      committed,
      measured: summary[counter] ?? null,
    }));
    const measurements = counts.map(({ counter, committed }) =>
      judge({ name: counter, value: summary[counter], atMost: Math.floor(committed * (1 + ALLOWED_RISE)) }),
    );
    return { outcome: { ...declared, measurements, failure: failureOf(measurements) }, counts };
  } catch (error) {
    return { outcome: { ...declared, measurements: [], failure: describeError(error) }, counts: [] };
  }
}
