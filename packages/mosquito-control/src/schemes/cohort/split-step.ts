import { phi } from "@lotka/core-numerics/phi";
import type { Problem } from "../../problem.ts";
import type { AgeRate } from "../../rates/age-rate.ts";
import type { Curve } from "../../rates/curve.ts";
import { intervalMeans } from "../../rates/time-curve.ts";
import { byStage, type ByStage } from "../../stages.ts";
import type { Profile } from "./profile.ts";
import { Stage } from "./stage.ts";

/** Each sweep gains one order in the births and in the total that the mortality reads. */
const SWEEPS = 3;
const NO_BIRTHS: ByStage<number> = byStage(() => 0);

/** The coefficients over half a step, and the factors by which they scale each stage. */
class HalfStep {
  growth = 0;
  crowding = 0;
  competition = 0;
  aquatic = 1;
  females = 1;
  males = 1;
}

/** The factor by which p' = rate p - crowding p^2 multiplies p in the time `span`. */
function logisticFactor(rate: number, crowding: number, total: number, span: number): number {
  const x = rate * span;
  const load = crowding * total * span * phi(-Math.abs(x));
  return x > 0 ? 1 / (Math.exp(-x) + load) : Math.exp(x) / (1 + load);
}

/**
 * One step, by Strang splitting: scale, move, scale. The terms that are the same at all
 * ages (growth, crowding, effort, competition) scale a stage by an exact logistic factor. The move ages every
 * cohort by one cell, with its survival, and fills the first cell with the mean of the births before and after.
 */
export class SplitStep {
  readonly stages: ByStage<Stage>;
  trials = 0;
  readonly #problem: Problem;
  readonly #fecundity: AgeRate;
  readonly #growth: (index: number) => number;
  /** The mean of the crowding, or, where all is smooth, of the capacity, which is cheaper and gives it. */
  readonly #limit: (index: number) => number;
  readonly #competition: (index: number) => number;
  readonly #first = new HalfStep();
  readonly #second = new HalfStep();
  /** In the reduced form, the adults' factors relative to the aquatic one. */
  readonly #drift?: ByStage<number>;
  #addedBirths = NO_BIRTHS;

  constructor(problem: Problem) {
    const { rates, environment, reduced, clock } = problem;
    const { step, fecundity } = rates;
    const weights = {
      aquatic: rates.emergence,
      females: fecundity.product?.ofAge ?? new Float64Array(rates.cells),
      males: rates.maleWeight,
    };
    const means = (curve: Curve): ((index: number) => number) => intervalMeans(curve, clock, 2);
    this.stages = byStage((stage) => new Stage(rates.mortality[stage], weights[stage], step));
    this.#problem = problem;
    this.#fecundity = fecundity;
    this.#growth = means(environment.growth);
    this.#limit = means(environment.crowding.rough ? environment.crowding : environment.capacity);
    this.#competition = means(environment.competition);
    this.#drift =
      reduced &&
      byStage((stage) => Math.exp(((reduced.exponents.aquatic - reduced.exponents[stage]) * step) / 2));
  }

  /** The eggs that these females lay, among `mates` weighted males. */
  eggs(females: Profile, mates: number): number {
    const { product } = this.#fecundity;
    return product ? product.ofTotal(mates) * females.weighted : females.dot(this.#fecundity.at(mates));
  }

  /** Readies the step from `level` for any number of trials. */
  prepare(level: number): void {
    const { aquatic, females, males } = this.stages;
    const { forcing, rates } = this.#problem;
    aquatic.prepare();
    females.prepare();
    males.prepare();
    this.#read(this.#first, 2 * level);
    this.#read(this.#second, 2 * level + 1);
    if (forcing) this.#addedBirths = forcing.births((level + 0.5) * rates.step);
  }

  /** Drafts the next level under these efforts in the two halves, and returns its emergence. */
  attempt(effort: number, lateEffort: number = effort): number {
    const { aquatic, females, males } = this.stages;
    const second = this.#second;
    this.trials++;
    this.#setFactors(this.#first, effort, aquatic.now, females.now, males.now);
    this.#move(this.#first);
    this.#setFactors(second, lateEffort, aquatic.next, females.next, males.next);
    aquatic.next.scale(second.aquatic);
    females.next.scale(second.females);
    males.next.scale(second.males);
    return aquatic.next.weighted;
  }

  /** Makes the last draft the present. */
  accept(): void {
    this.stages.aquatic.accept();
    this.stages.females.accept();
    this.stages.males.accept();
  }

  #read(half: HalfStep, index: number): void {
    half.growth = this.#growth(index);
    half.competition = this.#competition(index);
    const limit = this.#limit(index);
    half.crowding = this.#problem.environment.crowding.rough
      ? limit
      : (half.growth * half.competition) / limit;
  }

  #setFactors(half: HalfStep, effort: number, aquatic: Profile, females: Profile, males: Profile): void {
    const span = this.#problem.rates.step / 2;
    const drift = this.#drift;
    half.aquatic = logisticFactor(half.growth - effort, half.crowding, aquatic.total, span);
    half.females = drift ? half.aquatic * drift.females : 1 / (1 + half.competition * span * females.total);
    half.males = drift ? half.aquatic * drift.males : 1 / (1 + half.competition * span * males.total);
  }

  #move(scaled: HalfStep): void {
    const { aquatic, females, males } = this.stages;
    const { sexRatio } = this.#problem.rates;
    const added = this.#addedBirths;
    const totalBefore = scaled.aquatic * aquatic.now.total;
    const emergenceBefore = scaled.aquatic * aquatic.now.weighted;
    const eggsBefore = scaled.females * this.eggs(females.now, scaled.males * males.now.weighted);
    females.survive(scaled.females, 0);
    males.survive(scaled.males, 0);
    aquatic.next.newborn = scaled.aquatic * aquatic.now.newborn;
    for (let sweep = 0, totalAfter = totalBefore; sweep < SWEEPS; sweep++) {
      aquatic.survive(scaled.aquatic, (totalBefore + totalAfter) / 2);
      const emergence = (emergenceBefore + aquatic.next.weighted) / 2;
      females.next.newborn = females.newbornSurvival * (sexRatio * emergence + added.females);
      males.next.newborn = males.newbornSurvival * ((1 - sexRatio) * emergence + added.males);
      const eggs = (eggsBefore + this.eggs(females.next, males.next.weighted)) / 2;
      aquatic.next.newborn = aquatic.newbornSurvival * (eggs + added.aquatic);
      totalAfter = aquatic.next.total;
    }
  }
}
