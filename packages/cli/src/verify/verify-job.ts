import { createLab } from "@lotka/harness/verify/create-lab";
import type { Task } from "@lotka/harness/verify/list-tasks";
import { runTask, type TaskResult } from "@lotka/harness/verify/run-task";
import { BroadcastChannel } from "node:worker_threads";
import { loadSubject } from "./load-subject.ts";

/** Tasks of one model that share a lab. */
export interface Batch {
  readonly model: string;
  readonly tasks: readonly Task[];
}

export interface News {
  readonly model: string;
  readonly result: TaskResult;
}

/** Runs a batch in a worker, and announces each result on `channel` as soon as it has it. */
export async function verifyJob(job: Batch & { seed: number; channel: string }): Promise<TaskResult[]> {
  const { model, tasks, seed } = job;
  const subject = await loadSubject(model);
  const lab = createLab(subject);
  const channel = new BroadcastChannel(job.channel);
  const results: TaskResult[] = [];
  try {
    for (const task of tasks) {
      const result = await runTask(task, subject, lab, seed);
      results.push(result);
      channel.postMessage({ model, result } satisfies News);
    }
    return results;
  } finally {
    channel.close();
  }
}
