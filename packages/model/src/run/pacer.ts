export interface Progress {
  /** The share of the whole task that is done, from 0 to 1. */
  readonly fraction: number;
  /** What is being worked on, where a task has several parts. */
  readonly stage?: string;
}

export interface Control {
  /** Aborting it rejects the task with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

const SLICE_MS = 40;
/** Reading the clock can cost more than a step. After steps shorter than this, it is read only every few. */
const BRIEF_MS = 0.01;
const SKIPS = 15;

/** Lets long synchronous work report progress and notice cancellation, a few times a second. */
export class Pacer {
  readonly #control: Control;
  #next = performance.now() + SLICE_MS;
  #fraction = 0;
  #lastRead = -Infinity;
  #skips = 0;
  #skipped = 0;

  constructor(control: Control) {
    control.signal?.throwIfAborted();
    this.#control = control;
  }

  get due(): boolean {
    if (this.#skipped++ < this.#skips) return false;
    const now = performance.now();
    const isDue = now >= this.#next;
    this.#skips = !isDue && now - this.#lastRead < BRIEF_MS * this.#skipped ? SKIPS : 0;
    this.#skipped = 0;
    this.#lastRead = now;
    return isDue;
  }

  async pause(fraction: number = this.#fraction): Promise<void> {
    this.#fraction = fraction;
    if (performance.now() < this.#next) return;
    this.#control.onProgress?.({ fraction });
    await new Promise((resume) => setImmediate(resume));
    this.#control.signal?.throwIfAborted();
    this.#next = performance.now() + SLICE_MS;
  }

  finish(): void {
    this.#control.signal?.throwIfAborted();
    this.#control.onProgress?.({ fraction: 1 });
  }
}

/** The control of a part that takes the whole task from the fraction `from` to `to`. */
export function part({ signal, onProgress }: Control, from: number, to: number, stage?: string): Control {
  return {
    signal,
    onProgress:
      onProgress &&
      ((inner) => onProgress({ fraction: from + (to - from) * inner.fraction, stage: stage ?? inner.stage })),
  };
}
