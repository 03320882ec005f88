import type { BenchCase, BenchResult, Ratio } from "@lotka/harness/timing/document";
import { judgeRatio } from "@lotka/harness/timing/judge-ratio";
import { medianInterval } from "@lotka/harness/timing/median";
import { timeInTurn, type Effort, type Job, type Timing, type Timings } from "./time-in-turn.ts";

export interface Findings extends Partial<Pick<BenchResult, "cases" | "ratios" | "workPrecision">> {
  readonly timings: Timings;
}

/** Things that are timed side by side. */
export interface Suite {
  /** Its cases, ratios and diagrams. */
  readonly names: readonly string[];
  /** Times only what the chosen names need. */
  measure(chosen: readonly string[]): Promise<Findings>;
}

export interface Target extends Pick<Ratio, "name" | "description" | "atLeast" | "atMost"> {
  readonly jobs: readonly Job[];
  /** From the timings of `jobs`. Default: the first one's time over the second's. */
  value?(timings: readonly Timing[]): Pick<Ratio, "value" | "note">;
}

const EFFORT: Effort = { least: 3, most: 9, seconds: 5 };

/** The timings of `jobs`, or why one of them has none. */
export function timingsOf(jobs: readonly Job[], timings: Timings): Timing[] | string {
  const found: Timing[] = [];
  for (const job of jobs) {
    const timing = timings.get(job) ?? new Error("it was not run");
    if (timing instanceof Error) return `${job.name}: ${timing.message}`;
    found.push(timing);
  }
  return found;
}

export function toRatio({ jobs, value, ...declared }: Target, timings: Timings): Ratio {
  const found = timingsOf(jobs, timings);
  if (typeof found === "string") return judgeRatio({ ...declared, value: null, note: found });
  return judgeRatio({ ...declared, ...(value?.(found) ?? { value: found[0].seconds / found[1].seconds }) });
}

export function toCase({ name, model, solver }: Job, timing: Timing | Error): BenchCase {
  const declared = { name, model, solver: solver.name, clock: solver.clock };
  if (timing instanceof Error) return { ...declared, unavailable: timing.message };
  const { seconds, samples, peakBytes } = timing;
  return { ...declared, seconds, interval: medianInterval(samples), samples: samples.length, peakBytes };
}

/** Ratios whose jobs are timed in turn, and listed as cases. */
export function contest(targets: readonly Target[], effort: Effort = EFFORT): Suite {
  return {
    names: targets.map(({ name }) => name),
    async measure(chosen) {
      const wanted = targets.filter(({ name }) => chosen.includes(name));
      const jobs = wanted
        .flatMap(({ jobs }) => jobs)
        .flatMap((job) => (job.sameAs ? [job.sameAs, job] : job));
      const timings = await timeInTurn([...new Set(jobs)], effort);
      return {
        timings,
        cases: [...timings].map(([job, timing]) => toCase(job, timing)),
        ratios: wanted.map((target) => toRatio(target, timings)),
      };
    },
  };
}
