import { describeError } from "@lotka/harness/verify/describe-error";
import { standsAlone, type Task } from "@lotka/harness/verify/list-tasks";
import type { TaskResult } from "@lotka/harness/verify/run-task";
import { randomUUID } from "node:crypto";
import { availableParallelism } from "node:os";
import { BroadcastChannel } from "node:worker_threads";
import { withPool } from "../pool/with-pool.ts";
import type { Batch, News } from "./verify-job.ts";

/** The long batches that share runs go first, so that the many short ones even out the threads at the end. */
function schedule(work: readonly Batch[]): Batch[] {
  const shared = work.map(({ model, tasks }) => ({
    model,
    tasks: tasks.filter((task) => !standsAlone(task)),
  }));
  const single = work.flatMap(({ model, tasks }) =>
    tasks.filter(standsAlone).map((task) => ({ model, tasks: [task] })),
  );
  return [...shared, ...single].filter(({ tasks }) => tasks.length > 0);
}

/** Spreads each model's tasks over worker threads. It gives their results in the order of `work`. */
export async function runBatches(
  work: readonly Batch[],
  options: { seed: number; threads?: number; signal?: AbortSignal; onResult(news: News): void },
): Promise<TaskResult[][]> {
  const { seed, signal, onResult, threads = availableParallelism() } = options;
  const keyOf = (model: string, { type, index }: Task): string => `${model} ${type} ${index}`;
  const results = new Map<string, TaskResult>();
  const record = (news: News): void => {
    const key = keyOf(news.model, news.result.task);
    if (results.has(key)) return;
    results.set(key, news.result);
    onResult(news);
  };

  const batches = schedule(work);
  const channel = new BroadcastChannel(randomUUID());
  channel.onmessage = (event) => record((event as { data: News }).data);
  try {
    await withPool({ threads: Math.min(threads, batches.length), signal }, (pool) =>
      Promise.all(
        batches.map(async ({ model, tasks }) => {
          const found = await pool
            .run("verify", { model, tasks, seed, channel: channel.name })
            .catch((error: unknown) => {
              signal?.throwIfAborted();
              const fault = `Its worker thread stopped. ${describeError(error)}`;
              return tasks.map((task) => ({ task, seconds: 0, fault }));
            });
          for (const result of found) record({ model, result });
        }),
      ),
    );
  } finally {
    channel.close();
  }
  return work.map(({ model, tasks }) => tasks.flatMap((task) => results.get(keyOf(model, task)) ?? []));
}
