import type { Context, Field, Stepper, Values } from "@lotka/model";
import type { Problem } from "../problem.ts";
import { emptyCensus, type Census } from "./census.ts";
import { nodalFields, type Moments } from "./fields.ts";
import { Reconstruction } from "./reconstruction.ts";
import { warnOfTraitGrid } from "./warn-of-trait-grid.ts";

/** What `fitted` and `paper` share: all they report is reconstructed from a census of the trait nodes. */
export abstract class SplinedStepper implements Stepper {
  time = 0;
  protected readonly problem: Problem;
  protected readonly context: Context;
  protected readonly census: Census;
  readonly #reconstruction: Reconstruction;
  readonly #fitness: Float64Array;
  /** The dominant trait at the start. */
  #origin = NaN;
  #moments?: Moments;
  #momentsTime = NaN;

  constructor(problem: Problem, context: Context, fitness: Float64Array) {
    this.#fitness = fitness;
    this.problem = problem;
    this.context = context;
    this.census = emptyCensus(problem.traits.length);
    this.#reconstruction = new Reconstruction(problem);
  }

  abstract advance(until: number): void;
  /** Fills `census` for the present time. */
  protected abstract takeCensus(): void;
  /** The distribution of age within each trait, and the ages at which it stands. */
  protected abstract ageProfiles(): { ages: Float64Array; profiles: Float64Array };

  observe(): Values {
    const moments = this.#reconstruct();
    if (this.time === 0) this.#origin = moments.dominantTrait;
    if (this.time === this.problem.scenario.time.end) {
      warnOfTraitGrid(
        this.problem,
        { logTotals: this.census.logTotals, fitness: this.#fitness, origin: this.#origin, ...moments },
        this.context,
      );
    }
    return { ...moments, ...(this.time === 0 && { growthRate: undefined }), ...this.problem.counters };
  }

  fields(): Field[] {
    const moments = this.#reconstruct();
    const logShares = this.census.logTotals.map((value) => value - moments.logPopulation);
    return [
      this.#reconstruction.closeUp(moments),
      ...nodalFields({ traits: this.problem.traits, logShares, ...this.ageProfiles() }),
    ];
  }

  frame(): Field[] {
    this.#reconstruct();
    return [this.#reconstruction.binned()];
  }

  #reconstruct(): Moments {
    if (!this.#moments || this.#momentsTime !== this.time) {
      this.takeCensus();
      this.#moments = this.#reconstruction.fit(this.census);
      this.#momentsTime = this.time;
    }
    return this.#moments;
  }
}
