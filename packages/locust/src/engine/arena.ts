import { SolverError } from "@lotka/model";
import { kernelBytes } from "../generated/kernel-bytes.ts";

type Call = (...args: number[]) => void;

/** The exports of kernel/index.ts, which documents them. Addresses are in bytes. */
export type Kernel = Record<
  | "work"
  | "weigh"
  | "diffuse"
  | "setRun"
  | "setJob"
  | "setStage"
  | "setDensity"
  | "setBands"
  | "setRates"
  | "setRate"
  | "setTerm",
  Call
> & { scratchBytes(ages: number, longestLine: number): number };

interface Memory {
  readonly buffer: SharedArrayBuffer;
  grow(pages: number): number;
}

// TypeScript declares WebAssembly only with the DOM.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (limits: { initial: number; maximum: number; shared: true }) => Memory;
  Instance: new (module: object, imports: object) => { exports: Kernel };
};

const PAGE = 65536;
/** A cache line: arrays start on one, and the kernel may read this far past their ends. */
const LINE = 64;

let compiled: object | undefined;

/**
 * The garbage collector does not feel the weight of shared memory, so a new one for each run would pile up.
 * A finished run's arena goes to the next run, unless the collector takes it first.
 */
const idle: WeakRef<Arena>[] = [];

/** An instance of the kernel with its shared memory, which is handed out in order and taken back whole. */
export class Arena {
  readonly module = (compiled ??= new WebAssembly.Module(Buffer.from(kernelBytes, "base64")));
  readonly memory = new WebAssembly.Memory({ initial: 1, maximum: 65536, shared: true });
  readonly kernel = new WebAssembly.Instance(this.module, { env: { memory: this.memory } }).exports;
  /** The first page is the kernel's own. */
  #top = PAGE;

  static acquire(): Arena {
    while (idle.length > 0) {
      const arena = idle.pop()?.deref();
      if (arena) return arena;
    }
    return new Arena();
  }

  release(): void {
    this.#top = PAGE;
    idle.push(new WeakRef(this));
  }

  /** Zeros. Growing a shared memory leaves earlier arrays valid. */
  readonly allocate = (length: number): Float64Array => {
    const start = this.#top;
    this.#top += Math.ceil((8 * length) / LINE + 1) * LINE;
    const size = this.memory.buffer.byteLength;
    try {
      if (this.#top > size) this.memory.grow(Math.ceil((this.#top - size) / PAGE) + 4);
    } catch {
      throw new SolverError("There is not enough free memory for this grid; use a coarser one.");
    }
    const padded = new Float64Array(this.memory.buffer, start, (this.#top - start) / 8);
    // Memory that has never been used is zero, and takes no room until it is.
    padded.fill(0, 0, Math.max(0, (size - start) / 8));
    return padded.subarray(0, length);
  };
}
