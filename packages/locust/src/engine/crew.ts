import { Worker } from "node:worker_threads";
import { SolverError } from "@lotka/model";
import type { Arena } from "./arena.ts";

// Counters in shared memory, a cache line apart.
const UNCLAIMED = 0;
const UNFINISHED = 16;
const ROUND = 32;
const STATE = 48;
const [WORKING, DISMISSED, FAILED] = [0, 1, 2];

/** About 50 microseconds: longer than the pause between two jobs, and too short to hog a shared core. */
const SPINS = 5000;

// As text, it needs no file of its own, and so runs the same from source, from the bundle and in a worker.
const HELPER = `import("node:worker_threads").then(({ workerData: { module, memory, board, run, scratch } }) => {
  const { work } = new WebAssembly.Instance(module, { env: { memory } }).exports;
  for (;;) {
    const round = Atomics.load(board, ${ROUND});
    if (Atomics.load(board, ${STATE}) !== ${WORKING}) return;
    for (let chunk; (chunk = Atomics.sub(board, ${UNCLAIMED}, 1) - 1) >= 0; ) {
      try {
        work(run, chunk, scratch);
      } catch {
        Atomics.store(board, ${STATE}, ${FAILED});
      }
      if (Atomics.sub(board, ${UNFINISHED}, 1) === 1) Atomics.notify(board, ${UNFINISHED});
    }
    for (let spin = 0; spin < ${SPINS} && Atomics.load(board, ${ROUND}) === round; spin++);
    Atomics.wait(board, ${ROUND}, round);
  }
});`;

/**
 * The threads of one run. Each claims chunks until none is left, the caller among them, so nobody waits for
 * a helper that is slow to start or has no core: only for chunks already begun.
 */
export class Crew {
  readonly #board = new Int32Array(new SharedArrayBuffer(256));
  readonly #work: (chunk: number) => void;
  readonly #alone: boolean;

  /** `run` is the address of the run's record, and `scratches` has one address for each thread. */
  constructor({ module, memory, kernel }: Arena, run: number, scratches: readonly number[]) {
    const [own, ...others] = scratches;
    this.#work = (chunk) => kernel.work(run, chunk, own);
    this.#alone = others.length === 0;
    for (const scratch of others) {
      const workerData = { module, memory, board: this.#board, run, scratch };
      try {
        new Worker(HELPER, { eval: true, execArgv: [], env: {}, workerData }).on("error", () => {}).unref();
      } catch {
        // The system may refuse a thread, now or as it starts. The others then do its share.
        break;
      }
    }
  }

  /** Does the job that the run's record describes. */
  complete(chunks: number): void {
    if (this.#alone) {
      for (let chunk = 0; chunk < chunks; chunk++) this.#work(chunk);
      return;
    }
    const board = this.#board;
    Atomics.store(board, UNFINISHED, chunks);
    Atomics.store(board, UNCLAIMED, chunks);
    this.#wake();
    for (let chunk; (chunk = Atomics.sub(board, UNCLAIMED, 1) - 1) >= 0;) {
      this.#work(chunk);
      Atomics.sub(board, UNFINISHED, 1);
    }
    for (let spin = 0, left; (left = Atomics.load(board, UNFINISHED)) > 0; spin++)
      if (spin > SPINS) Atomics.wait(board, UNFINISHED, left);
    if (Atomics.load(board, STATE) === FAILED)
      throw new SolverError("A thread of the solver failed; try again with one thread.");
  }

  dismiss(): void {
    Atomics.store(this.#board, STATE, DISMISSED);
    this.#wake();
  }

  #wake(): void {
    Atomics.add(this.#board, ROUND, 1);
    Atomics.notify(this.#board, ROUND);
  }
}
