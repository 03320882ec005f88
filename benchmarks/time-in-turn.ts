import { median } from "@lotka/harness/timing/median";
import { availableParallelism } from "node:os";
import { Unavailable, type Sample, type Session, type Solver } from "./solvers/solver.ts";

export interface Job<Problem = unknown> {
  readonly name: string;
  readonly model: string;
  /** Jobs with the same solver object share a process. */
  readonly solver: Solver<Problem>;
  readonly problem: Problem;
  /** The cores that it needs. Default: 1. */
  readonly cores?: number;
  /** An earlier job whose answer this one must give, before it is timed. */
  readonly sameAs?: Job;
}

export interface Timing extends Sample {
  readonly samples: readonly number[];
  /** Of its process, after the first run. */
  readonly peakBytes?: number;
}

export type Timings = ReadonlyMap<Job, Timing | Error>;

/** How often each job is timed: `most` times, but no more than `least` once it has taken `seconds`. */
export interface Effort {
  readonly least: number;
  readonly most: number;
  readonly seconds: number;
}

const AGREEMENT = 1e-9;
/** A run that is shorter is repeated for this long, first to let V8 compile it and then for each sample. */
const [WARM_UP_SECONDS, SAMPLE_SECONDS] = [0.15, 0.06];
/** Compiling is a small part of a first run this long, which therefore counts as a sample. */
const LONG_SECONDS = 1.5;

function checkAgreement({ result }: Sample, reference: Timing | Error | undefined): void {
  if (!reference || reference instanceof Error) throw new Error("there is no answer to check it against");
  const answers = Object.entries(result.summary);
  if (answers.length === 0) throw new Error("it gives no answer");
  for (const [name, value] of answers) {
    const expected = reference.result.summary[name];
    if (!(Math.abs(value - expected) <= AGREEMENT * Math.abs(expected)))
      throw new Error(`it gives ${name} = ${value}, not ${expected}`);
  }
}

/** Times each job once in every round, so that a drift of the machine meets all alike. One that fails drops out. */
export async function timeInTurn(jobs: readonly Job[], { least, most, seconds }: Effort): Promise<Timings> {
  const sessions = new Map<Solver, Session<unknown>>();
  const timings = new Map<Job, Timing | Error>();

  async function first({ solver, problem, cores = 1, sameAs }: Job): Promise<Timing> {
    if (cores > availableParallelism()) throw new Unavailable(`it needs ${cores} cores`);
    const session = sessions.get(solver) ?? solver.start();
    sessions.set(solver, session);
    const sample = await session.solve(problem, 0);
    const peakBytes = session.peakBytes?.();
    if (sameAs) checkAgreement(sample, timings.get(sameAs));
    if (sample.seconds < WARM_UP_SECONDS) await session.solve(problem, WARM_UP_SECONDS);
    return { ...sample, peakBytes, samples: sample.seconds < LONG_SECONDS ? [] : [sample.seconds] };
  }

  async function next(job: Job): Promise<Timing | Error> {
    const [timing, session] = [timings.get(job), sessions.get(job.solver)];
    if (timing instanceof Error) return timing;
    if (!timing || !session) return first(job);
    const { length } = timing.samples;
    if (length >= most || (length >= least && length * timing.seconds >= seconds)) return timing;
    const samples = [...timing.samples, (await session.solve(job.problem, SAMPLE_SECONDS)).seconds];
    return { ...timing, samples, seconds: median(samples) };
  }

  for (let round = 0; round <= most; round++)
    for (const job of jobs) timings.set(job, await next(job).catch((error: Error) => error));
  for (const session of sessions.values()) session.stop?.();
  return timings;
}
