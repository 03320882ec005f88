import { FEMALES } from "../scenario.ts";
import type { Rate } from "../rates/rate.ts";
import type { Bands, Engine } from "./engine.ts";

/**
 * Reads the state without changing it. `muscl` joins the half step of diffusion that ends one step to the
 * one that begins the next, so the state may still owe it. Diffusion commutes with sums over age, so it is
 * mostly paid on those sums alone.
 */
export class Census {
  /** The diffusion that each stage owes. */
  owed?: readonly Bands[];
  readonly #engine: Engine;
  readonly #ones: Float64Array;
  readonly #sums: Float64Array;
  readonly #spare: Float64Array;

  constructor(engine: Engine) {
    const { ages, places } = engine.problem;
    this.#engine = engine;
    this.#ones = engine.arena.allocate(ages).fill(1);
    this.#sums = engine.arena.allocate(places);
    this.#spare = engine.arena.allocate(ages * places);
  }

  /** The density of a stage, valid until the next call. */
  density(stage: number): Float64Array {
    const density = this.#engine.densities[stage];
    if (!this.owed) return density;
    this.#spare.set(density);
    return this.#settle(this.#spare, stage);
  }

  /** The individuals of a stage. */
  total(stage: number): number {
    const sums = this.#weigh(this.#engine.densities[stage], this.#ones, 0);
    return this.#integrate(sums, stage);
  }

  /** The sum over age of a stage's density at each place, valid until the next call. */
  byPlace(stage: number): Float64Array {
    return this.#settle(this.#weigh(this.#engine.densities[stage], this.#ones, 0), stage);
  }

  /** Eggs laid per unit time. */
  layingRate(laying: Rate): number {
    let total = 0;
    for (const { scale, column, stride, weights } of laying.terms) {
      const females = stride > 0 ? this.density(FEMALES) : this.#engine.densities[FEMALES];
      const sums = this.#weigh(females, column.values, stride);
      if (weights) {
        this.#settle(sums, FEMALES);
        for (let place = 0; place < sums.length; place++) sums[place] *= weights.values[place];
      }
      total += scale.values[0] * this.#integrate(sums, FEMALES);
    }
    return total;
  }

  #integrate(sums: Float64Array, stage: number): number {
    const { x, y, stages } = this.#engine.problem;
    let total = 0;
    for (let place = 0; place < sums.length; place++) total += sums[place];
    return total * stages[stage].width * x.width * y.width;
  }

  #weigh(density: Float64Array, column: Float64Array, stride: number): Float64Array {
    const { arena, problem } = this.#engine;
    const sums = this.#sums;
    arena.kernel.weigh(
      density.byteOffset,
      column.byteOffset,
      8 * stride,
      problem.ages,
      sums.length,
      sums.byteOffset,
    );
    return sums;
  }

  /** Diffuses an array that has the same number of values for each place. */
  #settle(values: Float64Array, stage: number): Float64Array {
    const bands = this.owed?.[stage];
    const { arena, problem, scratch } = this.#engine;
    const { x, y, places } = problem;
    const depth = values.length / places;
    const row = y.cells * depth;
    if (bands?.x) arena.kernel.diffuse(values.byteOffset, row, x.cells, 8 * row, bands.x, scratch);
    for (let i = 0; bands?.y && i < x.cells; i++)
      arena.kernel.diffuse(values.byteOffset + 8 * row * i, depth, y.cells, 8 * depth, bands.y, scratch);
    return values;
  }
}
