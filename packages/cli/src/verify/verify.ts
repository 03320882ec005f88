import { nearestName } from "@lotka/formula";
import type { Check, ModelReport, VerifyResult } from "@lotka/harness";
import type { TaskResult } from "@lotka/harness/verify/run-task";
import type { Subject } from "@lotka/harness/verify/subject";
import { describeValue, FORMAT, InputError, type Control } from "@lotka/model";
import { checkPositive } from "../check-option.ts";
import { checkModelName, modelNames } from "../models.ts";
import type { Batch } from "./verify-job.ts";

export const DEFAULT_SEED = 1;

export interface VerifyOptions extends Control {
  /** Default: all. */
  readonly models?: readonly string[];
  /** The seed of the random cases. Default: 1. */
  readonly seed?: number;
  /** Only the checks of these names, or of these kinds (`study`, `property`, `claim`). Default: all. */
  readonly only?: readonly string[];
  /** Checks to work on at once. Default: all cores. */
  readonly threads?: number;
  /** Called with each check as soon as it is judged. */
  readonly onCheck?: (check: Check) => void;
}

function select(work: readonly Batch[], only: readonly string[]): Batch[] {
  const known = [...new Set(work.flatMap(({ tasks }) => tasks.flatMap(({ name, kind }) => [name, kind])))];
  for (const name of only.filter((name) => !known.includes(name))) {
    const near = nearestName(name, known);
    const hint = near
      ? `did you mean "${near}"?`
      : "give a name from the report, or study, property or claim";
    throw new InputError(`no check is named ${describeValue(name)}; ${hint}`);
  }
  return work.map(({ model, tasks }) => ({
    model,
    tasks: tasks.filter(({ name, kind }) => only.includes(name) || only.includes(kind)),
  }));
}

function describeModel({ model, verification }: Subject, results: readonly TaskResult[]): ModelReport {
  const { name, title, description, citation, equations } = model;
  return {
    name,
    title,
    description,
    citation,
    equations,
    schemes: model.schemes.map(({ name, description, order }) => ({ name, description, order })),
    notes: [...verification.notes],
    figures: results.flatMap(({ figures }) => figures ?? []),
    workCounts: results.flatMap(({ counts }) => counts ?? []),
  };
}

/** Runs the studies, properties and claims of the models. A check that fails is counted in `failed`, not thrown. */
export async function verify(options: VerifyOptions = {}): Promise<VerifyResult> {
  const { seed = DEFAULT_SEED, only, threads, signal, onProgress, onCheck } = options;
  if (!Number.isSafeInteger(seed))
    throw new InputError(`the seed must be a whole number, not ${describeValue(seed)}`);
  checkPositive("the number of threads", threads, { whole: true });
  const names = [...new Set(options.models?.length ? options.models : modelNames)].map((name) =>
    checkModelName(name),
  );
  const start = performance.now();

  // Loaded here, so that importing the library does not load fast-check.
  const { calibrate, CALIBRATION } = await import("@lotka/harness/verify/calibrate");
  const { listTasks } = await import("@lotka/harness/verify/list-tasks");
  const { toChecks } = await import("@lotka/harness/verify/to-checks");
  const { loadSubject } = await import("./load-subject.ts");
  const { provenance } = await import("./provenance.ts");
  const { runBatches } = await import("./run-batches.ts");

  const subjects = await Promise.all(names.map(loadSubject));
  const all = subjects.map(({ model, verification }) => ({
    model: model.name,
    tasks: listTasks(verification),
  }));
  const work = only?.length ? select(all, only) : all;
  const total = work.reduce((sum, { tasks }) => sum + tasks.length, 0);
  let done = 0;
  const results = await runBatches(work, {
    seed,
    threads,
    signal,
    onResult({ model, result }) {
      if (result.task.name !== CALIBRATION)
        for (const check of toChecks(model, [result], seed)) onCheck?.(check);
      onProgress?.({ fraction: ++done / total, stage: `${model} ${result.task.name}` });
    },
  });

  const checks = names.flatMap((model, index) => toChecks(model, results[index], seed));
  for (const check of checks) if (check.name === CALIBRATION) onCheck?.(check);
  const failed = checks.filter(({ passed }) => !passed).length;
  return {
    format: FORMAT,
    passed: checks.length - failed,
    failed,
    seed,
    ...provenance(),
    seconds: Math.round(performance.now() - start) / 1000,
    checks,
    models: subjects.map((subject, index) => describeModel(subject, results[index])),
    calibration: calibrate(results.flat().flatMap(({ points }) => points ?? [])),
  };
}
