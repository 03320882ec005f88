import {
  brief,
  LIMITS,
  SolverError,
  type Context,
  type Field,
  type Stepper,
  type Values,
} from "@lotka/model";
import { Census } from "../engine/census.ts";
import type { Engine } from "../engine/engine.ts";
import { densityFields, frameFields } from "../fields.ts";
import { maxError, observe } from "../observe.ts";
import type { Problem } from "../problem.ts";
import type { Level } from "../rates/level.ts";
import { warnOfJumps } from "../warn-of-jumps.ts";
import { Schedule } from "./schedule.ts";

const SLACK = 1 + 1e-9;

/** What both schemes share: equal steps, each cut into parts where the rates demand it, and the outputs. */
export abstract class GridStepper implements Stepper {
  time = 0;
  midStep = false;
  protected readonly problem: Problem;
  protected readonly engine: Engine;
  protected readonly census: Census;
  /** The rates at `time`. */
  protected now: Level;
  protected readonly step: number;
  protected readonly steps: number;
  protected readonly schedule: Schedule;
  protected readonly warn: Context["warn"];
  protected evaluations = 0;
  /** Whole steps so far. */
  protected taken = 0;
  /** The times inside the present step at which a part must still end, the next one last. */
  protected cuts: number[] = [];
  #parts = 0;

  constructor(engine: Engine, steps: number, warn: Context["warn"]) {
    this.problem = engine.problem;
    this.engine = engine;
    this.census = new Census(engine);
    this.now = engine.createLevel();
    this.step = this.problem.end / steps;
    this.steps = steps;
    this.schedule = new Schedule(this.problem, steps);
    this.warn = warn;
    warnOfJumps(this.problem, warn);
    for (const [j, { initial }] of this.problem.stages.entries()) {
      if (initial.formula.reads("a", "x", "y") && engine.densities[j].every((density) => density === 0))
        warn(
          `${initial.formula.key} is 0 in every cell: it lies outside the domain and the ages, or is too narrow for the grid.`,
        );
    }
  }

  abstract advance(): void;

  /** What is left until the next cut or the end of the step. */
  protected get remaining(): number {
    return this.midStep || this.cuts.length > 0 ? this.#goal - this.time : this.step;
  }

  get #goal(): number {
    if (this.cuts.length > 0) return this.cuts[this.cuts.length - 1];
    return this.taken + 1 === this.steps ? this.problem.end : (this.taken + 1) * this.step;
  }

  /** Into how many equal parts what remains must be cut, for cells that drain at this rate. */
  protected partsFor(drain: number): number {
    const parts = Math.max(1, Math.ceil((this.remaining * drain) / SLACK));
    if (this.#parts + parts <= LIMITS.steps && (parts === 1 || drain * this.time < 1e13)) return parts;
    throw new SolverError(
      `Near t = ${brief(this.time)} the rates reach ${brief(drain, 3)} per unit time, which no run of 10^9 steps ` +
        "can follow; check them for a pole there.",
    );
  }

  protected endOfPart(parts: number): number {
    return parts === 1 ? this.#goal : this.time + this.remaining / parts;
  }

  protected finishPart(parts: number): void {
    this.time = this.endOfPart(parts);
    this.midStep = parts > 1 || this.cuts.pop() !== undefined;
    this.#parts++;
    if (!this.midStep) this.taken++;
  }

  observe(): Values {
    const { problem, census, engine, time } = this;
    // Spreading into a literal is several times slower.
    return Object.assign(observe(problem, census, this.now.moveTo(time)), {
      laid: engine.laid,
      died: engine.died,
      agedOut: engine.agedOut,
      minDensity: engine.least,
      maxError: this.taken === this.steps ? maxError(problem, census, time) : undefined,
      steps: this.#parts,
      cellUpdates: this.evaluations * problem.cells,
    });
  }

  fields(): Field[] {
    return densityFields(this.problem, this.census);
  }

  frame(): Field[] {
    return frameFields(this.problem, this.census);
  }

  dispose(): void {
    this.engine.dispose();
  }
}
