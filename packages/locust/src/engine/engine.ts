import { availableParallelism } from "node:os";
import type { Problem } from "../problem.ts";
import { fillInitial } from "../rates/fill-initial.ts";
import { compileLevels, type Level } from "../rates/level.ts";
import type { Rate } from "../rates/rate.ts";
import { Arena } from "./arena.ts";
import { Crew } from "./crew.ts";

/** As in kernel/index.ts. */
export const Job = { diffuseX: 0, diffuseYThenHeun: 1, heun: 2, euler: 3 } as const;

/** In doubles, as in kernel/records.ts. */
const RECORD = 16;
const CELLS_PER_CHUNK = 8192;
const MOST_CHUNKS = 256;
/** A thread pays for its waking with this many cells a step, and for its start with this many in all. */
const CELLS_PER_THREAD = 40_000;
const UPDATES_PER_THREAD = 1e7;

/** The addresses of a stage's weights of diffusion along x and y, or 0. */
export interface Bands {
  readonly x: number;
  readonly y: number;
}

/** One run inside the kernel: its densities, rates and threads, and the running sums of its steps. */
export class Engine {
  readonly problem: Problem;
  readonly arena = Arena.acquire();
  densities: readonly Float64Array[] = [];
  laid = 0;
  died = 0;
  agedOut = 0;
  least = Infinity;
  /** The calling thread's scratch space. */
  readonly scratch: number;
  #next: readonly Float64Array[] = [];
  readonly #chunks: number;
  readonly #run: number;
  readonly #stages: number;
  readonly #tallies: Float64Array;
  readonly #records = new Map<Rate | Level, number>();
  readonly #newLevel: () => Level;
  readonly #scratches: readonly number[];
  #crew?: Crew;

  constructor(problem: Problem, { steps, threads }: { steps: number; threads?: number }) {
    const { ages, x, y, places, cells, stages } = problem;
    const { kernel, allocate } = this.arena;
    this.problem = problem;
    this.#chunks = Math.min(x.cells, MOST_CHUNKS, Math.ceil(cells / CELLS_PER_CHUNK));
    const gaining = Math.floor(Math.min(cells / CELLS_PER_THREAD, (cells * steps) / UPDATES_PER_THREAD));
    const crew = Math.min(this.#chunks, threads ?? Math.min(availableParallelism(), Math.max(1, gaining)));
    try {
      const scratch = kernel.scratchBytes(ages, Math.max(x.cells, y.cells)) / 8;
      this.#scratches = Array.from({ length: crew }, () => allocate(scratch).byteOffset);
      this.scratch = this.#scratches[0];
      this.#run = allocate(RECORD).byteOffset;
      this.#stages = allocate(stages.length * RECORD).byteOffset;
      this.#tallies = allocate(this.#chunks * RECORD);
      const tallies = this.#tallies.byteOffset;
      const { ageDiffusion, sexRatio } = problem;
      kernel.setRun(this.#run, ages, x.cells, y.cells, ageDiffusion, sexRatio, this.#stages, tallies);
      this.#newLevel = compileLevels(problem, allocate);
      this.densities = stages.map((stage, j) => {
        const density = allocate(ages * places);
        this.least = Math.min(this.least, fillInitial(density, problem, stage));
        kernel.setStage(this.#stageRecord(j), stage.width, stage.hopX, stage.hopY);
        kernel.setDensity(this.#stageRecord(j), density.byteOffset, 0);
        return density;
      });
    } catch (error) {
      this.arena.release();
      throw error;
    }
  }

  /** Rates that the kernel can read, yet to be moved to a time. */
  createLevel(): Level {
    const { kernel, allocate } = this.arena;
    const level = this.#newLevel();
    const record = allocate(level.stages.length * RECORD).byteOffset;
    level.stages.forEach(({ growth, mortality, output, source, inflow }, j) =>
      kernel.setRates(
        record + 8 * RECORD * j,
        ...[growth, mortality, output].map((rate) => this.#rateRecord(rate)),
        ...[source, inflow].map((rate) => (rate.isZero ? 0 : this.#rateRecord(rate))),
      ),
    );
    this.#records.set(level, record);
    return level;
  }

  /** Starts the threads. They see only the memory that has been allocated by now. */
  begin({ twoStates }: { twoStates: boolean }): void {
    if (twoStates) this.#next = this.densities.map(({ length }) => this.arena.allocate(length));
    this.#crew = new Crew(this.arena, this.#run, this.#scratches);
  }

  /** Heun's step in age, after diffusion by `bands` if they are given. */
  heun(step: number, before: Level, after: Level, bands?: readonly Bands[]): void {
    if (bands) {
      for (let j = 0; j < bands.length; j++)
        this.arena.kernel.setBands(this.#stageRecord(j), bands[j].x, bands[j].y);
      this.#complete(Job.diffuseX, 0, 0, 0);
    }
    this.#complete(
      bands ? Job.diffuseYThenHeun : Job.heun,
      step,
      this.#levelRecord(before),
      this.#levelRecord(after),
    );
    this.#addTallies(step / 2);
  }

  /** The paper's whole step. It needs two states. */
  euler(step: number, level: Level): void {
    const [old, next] = [this.densities, this.#next];
    for (let j = 0; j < old.length; j++)
      this.arena.kernel.setDensity(this.#stageRecord(j), old[j].byteOffset, next[j].byteOffset);
    const rates = this.#levelRecord(level);
    this.#complete(Job.euler, step, rates, rates);
    this.#addTallies(step);
    this.densities = next;
    this.#next = old;
  }

  dispose(): void {
    this.#crew?.dismiss();
    this.arena.release();
  }

  #stageRecord(stage: number): number {
    return this.#stages + 8 * RECORD * stage;
  }

  #rateRecord(rate: Rate): number {
    const record =
      this.#records.get(rate) ?? this.arena.allocate((1 + rate.terms.length) * RECORD).byteOffset;
    this.#records.set(rate, record);
    this.arena.kernel.setRate(record, rate.terms.length, rate.floor);
    for (let k = 0; k < rate.terms.length; k++) {
      const { scale, column, stride, weights } = rate.terms[k];
      const places = weights ? weights.values.byteOffset : 0;
      this.arena.kernel.setTerm(
        record,
        k,
        column.values.byteOffset,
        8 * stride,
        places,
        scale.values.byteOffset,
      );
    }
    return record;
  }

  #levelRecord(level: Level): number {
    return this.#records.get(level) as number;
  }

  #complete(job: number, step: number, before: number, after: number): void {
    this.arena.kernel.setJob(this.#run, job, this.#chunks, step, before, after);
    this.#crew?.complete(this.#chunks);
  }

  #addTallies(duration: number): void {
    const tallies = this.#tallies;
    let [laid, died, agedOut] = [0, 0, 0];
    for (let k = 0; k < tallies.length; k += RECORD) {
      laid += tallies[k];
      died += tallies[k + 1];
      agedOut += tallies[k + 2];
      this.least = Math.min(this.least, tallies[k + 3]);
    }
    const weight = duration * this.problem.x.width * this.problem.y.width;
    this.laid += weight * laid;
    this.died += weight * died;
    this.agedOut += weight * agedOut;
  }
}
