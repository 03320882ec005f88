import { pointAt, pointCount, sweepAxes } from "@lotka/harness/sweep/axes";
import type { SweepPoint, SweepResult, Vary } from "@lotka/harness/sweep/document";
import { findCrossings, type Findings } from "@lotka/harness/sweep/find-crossings";
import { FORMAT, InputError, type Checked, type Control } from "@lotka/model";
import { availableParallelism } from "node:os";
import { checkPositive } from "../check-option.ts";
import { OutFolder } from "../output/out-folder.ts";
import { withPool, type Pool } from "../pool/with-pool.ts";
import { tableFiles } from "../table-files.ts";
import { withScenario, type ScenarioInput, type SetOption } from "../with-scenario.ts";
import { checkKeys } from "./check-keys.ts";
import { parseVary } from "./parse-vary.ts";
import { saveSweep } from "./save-sweep.ts";
import { SweepFolder } from "./sweep-folder.ts";
import type { SweepTask } from "./sweep-job.ts";

export interface SweepOptions extends Control, SetOption {
  /** One key or several, each as an object or as the text `KEY=FROM:TO[:COUNT[:log]]`. */
  readonly vary: Vary | string | readonly (Vary | string)[];
  /** Whether each point is run in time rather than analyzed. Default: false. */
  readonly run?: boolean;
  /** Whether the runs have error bars. Default: true. */
  readonly estimate?: boolean;
  /** Points to work on at once. Default: all cores. */
  readonly threads?: number;
  /** A folder that keeps each point as it comes, and from which the same sweep resumes. Default: none. */
  readonly out?: string;
  /** Do only share `index` of `count`, counted from 1. It needs `out`. Default: all points. */
  readonly shard?: { readonly index: number; readonly count: number };
}

function checkShard({ shard, out }: SweepOptions): void {
  if (!shard) return;
  const { index, count } = shard;
  if (!Number.isInteger(index) || !Number.isInteger(count) || index < 1 || index > count) {
    throw new InputError(`a shard I/N needs whole numbers with I from 1 to N, not ${index}/${count}`);
  }
  if (out === undefined)
    throw new InputError("a shard needs an output folder (--out), where the shares are gathered");
}

/** Works through `items`, keeping one in wait for each thread so that none idles. */
async function drain<T>(pool: Pool, items: readonly T[], work: (item: T) => Promise<void>): Promise<void> {
  const queue = items.values();
  const lane = async (): Promise<void> => {
    for (const item of queue) await work(item);
  };
  await Promise.all(Array.from({ length: 2 * pool.threads }, lane));
}

function pointWarnings(points: readonly SweepPoint[]): string[] {
  const at = ({ set }: SweepPoint): string =>
    Object.entries(set)
      .map(([key, value]) => `${key} = ${value}`)
      .join(", ");
  const failed = points.filter(({ error }) => error !== undefined);
  const warned = points.filter(({ warnings }) => warnings);
  return [
    ...failed
      .slice(0, 1)
      .map(
        (first) =>
          `${failed.length} of ${points.length} points failed. The first, at ${at(first)}: ${first.error}`,
      ),
    ...warned
      .slice(0, 1)
      .map(
        (first) =>
          `${warned.length} of ${points.length} points have warnings. The first, at ${at(first)}: ${first.warnings?.join(" ")}`,
      ),
  ];
}

async function sweepChecked(
  checked: Checked,
  options: SweepOptions,
  inputs: readonly string[],
): Promise<SweepResult> {
  const { model, data: scenario } = checked;
  const { run = false, estimate = true, out, shard, signal, onProgress } = options;
  const axes = sweepAxes(
    [options.vary ?? []].flat().map((vary) => (typeof vary === "string" ? parseVary(vary) : vary)),
  );
  const keyWarnings = checkKeys(
    checked,
    axes.map(({ key }) => key),
  );
  const task: SweepTask = { scenario, command: run ? "run" : "analyze", estimate: run && estimate };
  const folder = out === undefined ? undefined : new OutFolder(out, [...inputs, ...tableFiles(scenario)]);
  const journal = folder && new SweepFolder(folder, model, { ...task, axes });

  // Shards take turns, because the cost of a point tends to change along a key.
  const indices = Array.from({ length: pointCount(axes) }, (_, index) => index).filter(
    (index) => !shard || index % shard.count === shard.index - 1,
  );
  const done = (await journal?.read()) ?? new Map<number, SweepPoint>();
  const missing = indices.filter((index) => !done.has(index));
  const threads = Math.max(1, Math.min(options.threads ?? availableParallelism(), missing.length));
  const points = (): SweepPoint[] => indices.flatMap((index) => done.get(index) ?? []);

  const findings = await withPool({ threads, signal }, async (pool): Promise<Findings> => {
    let finished = 0;
    await drain(pool, missing, async (index) => {
      const point = await pool.run("sweep", { ...task, set: pointAt(axes, index) });
      signal?.throwIfAborted();
      journal?.save(index, point);
      done.set(index, point);
      onProgress?.({
        fraction: ++finished / missing.length,
        stage: `${finished} of ${missing.length} points`,
      });
    });
    if (run || shard || axes.length > 1) return { crossings: [], boundaries: [], warnings: [] };
    const [{ key }] = axes;
    const evaluate = (value: number): Promise<SweepPoint> =>
      pool.run("sweep", { ...task, set: { [key]: value } });
    return findCrossings(points(), { key, watch: model.watch, evaluate });
  });

  const result: SweepResult = {
    format: FORMAT,
    model: model.name,
    command: task.command,
    scenario,
    axes,
    ...(!run && { watch: model.watch }),
    points: points(),
    ...findings,
    ...(shard && { shard: { index: shard.index, count: shard.count } }),
  };
  result.warnings = [...keyWarnings, ...pointWarnings(result.points), ...findings.warnings];
  if (folder && !shard) await saveSweep(folder, model, result);
  return result;
}

/** Analyzes or runs a scenario over a range of one key, or the product of several, and finds its thresholds. */
export async function sweep(scenario: ScenarioInput, options: SweepOptions): Promise<SweepResult> {
  if (options?.vary === undefined) throw new InputError("a sweep needs the option `vary`");
  checkPositive("the number of threads", options.threads, { whole: true });
  checkShard(options);
  return withScenario(scenario, options, (checked) =>
    sweepChecked(checked, options, typeof scenario === "string" ? [scenario] : []),
  );
}
