import { availableParallelism } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packageRoot } from "../package-root.ts";
import type { JobInput, JobName, JobOutput } from "./jobs.ts";

export interface Pool {
  readonly threads: number;
  /** Jobs start in the order of these calls. */
  run<Name extends JobName>(name: Name, input: JobInput<Name>): Promise<JobOutput<Name>>;
}

const WORKER = import.meta.url.endsWith(".ts")
  ? "packages/cli/src/pool/worker-from-source.js"
  : "dist/worker.js";

/** Lends `work` a pool of worker threads, which stop when it ends or `signal` aborts. Default: all cores. */
export async function withPool<T>(
  { threads = availableParallelism(), signal }: { threads?: number; signal?: AbortSignal },
  work: (pool: Pool) => Promise<T>,
): Promise<T> {
  const { Tinypool } = await import("tinypool");
  signal?.throwIfAborted();
  const filename = pathToFileURL(join(packageRoot, WORKER)).href;
  // Flags such as --input-type, meant for the user's script, would stop a worker from loading.
  const workers = new Tinypool({ filename, minThreads: threads, maxThreads: threads, execArgv: [] });
  const listening = new AbortController();
  const aborted = new Promise<never>((_, reject) => {
    signal?.addEventListener("abort", () => reject(signal.reason), { signal: listening.signal });
  });
  try {
    return await Promise.race([
      aborted,
      work({ threads, run: (name, input) => workers.run({ name, input }) }),
    ]);
  } finally {
    listening.abort();
    await workers.destroy();
  }
}
