import {
  brief,
  InputError,
  planRun,
  SolverError,
  type Checked,
  type RunResult,
  type SimulateOptions,
} from "@lotka/model";
import { Trials } from "../estimate/trials.ts";
import {
  atCounts,
  countsOf,
  describeCounts,
  fewestSteps,
  TIME,
  type Counts,
  type Planned,
} from "../resolution/counts.ts";
import { roundOff, sizeOf } from "../resolution/round-off.ts";
import { refinements, type Goal } from "./refinements.ts";
import { shareErrors } from "./share-errors.ts";

type Run = (checked: Checked, options: SimulateOptions) => Promise<RunResult>;

interface Attempt extends Planned {
  readonly result: RunResult;
  readonly seconds: number;
  /** Each quantity's relative bar, infinite where it has none; the largest first. */
  readonly bars: readonly (readonly [name: string, relative: number])[];
}

/** So many refinements in a row that gain nothing end the search. */
const PATIENCE = 4;
const FIRST_TRIES = 3;
/** Without a bar there is nothing to predict from, so this asks for about a doubling of every axis. */
const UNJUDGED = 0.7;

const worstOf = ({ bars }: Attempt): number => bars[0]?.[1] ?? 0;

/** The scenario at `counts`, with as many more steps as its step bound needs. */
function safely(base: Planned, counts: Counts): Planned {
  if (!(TIME in counts)) return atCounts(base, counts);
  return atCounts(base, { ...counts, [TIME]: Math.max(counts[TIME], fewestSteps(base, counts)) });
}

async function attempt(planned: Planned, options: SimulateOptions, run: Run): Promise<Attempt> {
  const { checked, plan } = planned;
  const start = performance.now();
  const stage = describeCounts(countsOf(plan));
  const onProgress: SimulateOptions["onProgress"] = ({ fraction }) =>
    options.onProgress?.({ fraction, stage });
  const result = await run(checked, { ...options, plan, onProgress });
  const bars = checked.model.outputs
    .filter(({ name, kind }) => kind === "quantity" && name in result.summary)
    .map((output): [string, number] => {
      const bar = result.errors[output.name] ?? Infinity;
      return [output.name, bar === 0 ? 0 : bar / sizeOf(output, checked, result.summary)];
    })
    .sort(([, a], [, b]) => Number(b > a) - Number(b < a));
  return { ...planned, result, bars, seconds: (performance.now() - start) / 1000 };
}

/** The scenario's own resolution, or a finer one if the solver cannot get through that. */
async function firstAttempt(
  checked: Checked,
  options: SimulateOptions,
  run: Run,
  late: () => boolean,
): Promise<Attempt> {
  let planned = { checked, plan: options.plan ?? planRun(checked) };
  const own = countsOf(planned.plan);
  if (fewestSteps(planned, own) > own[TIME]) planned = safely(planned, own);
  for (let tries = 1; ; tries++) {
    try {
      return await attempt(planned, options, run);
    } catch (error) {
      if (!(error instanceof SolverError) || tries === FIRST_TRIES || late()) throw error;
      planned = safely(
        planned,
        Object.fromEntries(planned.plan.axes.map(({ name, count }) => [name, 2 * count])),
      );
    }
  }
}

async function goalsOf(last: Attempt, tolerance: number, options: SimulateOptions): Promise<Goal[]> {
  const { checked, plan, result, bars } = last;
  const trials = new Trials(last, result.summary, { signal: options.signal, threads: options.threads });
  const judged = bars.filter(([, bar]) => bar < Infinity).map(([name]) => name);
  const errors = await shareErrors(last, trials, judged);
  return bars.map(([name, bar]) => {
    const shares = errors.get(name) ?? plan.axes.map(() => 1);
    const total = shares.reduce((sum, share) => sum + share, 0);
    const order = checked.model.outputs.find((output) => output.name === name)?.order ?? Infinity;
    return {
      excess: bar < Infinity ? bar / tolerance : 2 * UNJUDGED,
      shares: shares.map((share) => share / total),
      order: bar < Infinity ? order : 1,
    };
  });
}

/** The finest resolution of `path` that fits the limits and the seconds left, or why none does. */
function affordable(last: Attempt, path: readonly Counts[], secondsLeft: number): Planned | string {
  let obstacle = "no axis can be refined";
  for (const counts of path.toReversed()) {
    try {
      const next = safely(last, counts);
      if ((last.seconds * next.plan.cost.work) / last.plan.cost.work <= secondsLeft) return next;
      obstacle = "a finer run would not end within the time limit (--max-seconds)";
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      obstacle = `a finer run is refused (${error.faults[0].message.split(";")[0]})`;
    }
  }
  return obstacle;
}

/** Refines the axes that carry the error until every bar is within the tolerance, or gives the best result and why. */
export async function meetTolerance(
  checked: Checked,
  { tolerance, maxSeconds, ...options }: SimulateOptions & { tolerance: number; maxSeconds: number },
  run: Run,
): Promise<RunResult & { met: boolean }> {
  const deadline = performance.now() + 1000 * maxSeconds;
  const secondsLeft = (): number => (deadline - performance.now()) / 1000;
  let last = await firstAttempt(checked, options, run, () => secondsLeft() <= 0);
  const units = countsOf(last.plan);
  let [best, fruitless] = [last, 0];

  const refine = async (): Promise<Attempt | string> => {
    const floor = roundOff(1, last.plan.cost.steps);
    if (last.plan.axes.length === 0 || worstOf(last) <= 4 * floor)
      return "round-off is as large as the errors that are left";
    if (fruitless >= PATIENCE) return "refining no longer shrinks the bars";
    if (secondsLeft() <= last.seconds)
      return "a finer run would not end within the time limit (--max-seconds)";
    const goals = await goalsOf(last, Math.max(tolerance, 2 * floor), options);
    const next = affordable(last, refinements(last.plan.axes, units, goals), secondsLeft());
    if (typeof next === "string") return next;
    return attempt(next, options, run).catch((error: unknown) => {
      if (!(error instanceof SolverError)) throw error;
      return `the run at ${describeCounts(countsOf(next.plan))} failed (${error.message})`;
    });
  };

  while (worstOf(best) > tolerance) {
    const next = await refine();
    if (typeof next === "string") {
      const [name, bar] = best.bars[0];
      const reached = bar < Infinity ? `a relative error bar of ${brief(bar, 2)}` : "no relative error bar";
      const warning = `The tolerance of ${brief(tolerance)} is not met: ${next}. In this best result, ${name} has ${reached}.`;
      return { ...best.result, warnings: [...best.result.warnings, warning], met: false };
    }
    last = next;
    fruitless = worstOf(last) < 0.9 * worstOf(best) || worstOf(best) === Infinity ? 0 : fruitless + 1;
    if (worstOf(last) <= worstOf(best)) best = last;
  }
  return { ...best.result, met: true };
}
