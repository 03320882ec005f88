// With h the cell and the step, U_j the juveniles in cell j, v the adults, r the resource, L the grazing and
// phi(z) = (exp(z) - 1)/z, a step takes the rates at its middle, where the resource is
//   rm = r exp(h/2 (g - L)).
// With the hazards z_j = h m1 in cell j and y = h m2:
//   U+_{j+1} = U_j phi(-z_{j+1})/phi(z_j)        M = U_last/phi(z_last) mature
//   v+ = v exp(-y) + M phi(-y)                   U+_0 = h b (mean of v over the step) phi(-z_0)
//   r+ = r exp(h (g - (L + L+)/2))
import { cellCentres } from "@lotka/core-numerics/grid";
import { phi } from "@lotka/core-numerics/phi";
import type { Values } from "@lotka/model";
import type { Problem } from "../../problem.ts";
import { LARGEST_LOG, overflow } from "../overflow.ts";
import type { Population } from "../stepper-of.ts";
import type { Clock } from "./clock.ts";
import { cohortsOf } from "./cohorts-of.ts";
import type { Cohorts } from "./cohorts.ts";
import { implicitResource, type Stage } from "./implicit-resource.ts";
import { Rate } from "./rate.ts";
import { survivalOf } from "./survival.ts";

/** The resource is stepped implicitly where h |r G_r| or 2 h G passes this. Explicit steps are unstable beyond 2. */
const STIFF = 0.5;
/**
 * So it is where an explicit step would err by this much in log r, over the square of the cell count. Otherwise a
 * transient that coarse grids substep would be crossed explicitly on a finer one, with a larger error than theirs.
 */
const MOST_ERROR = 1;

/** The level at which rates are taken. A resource that has only underflowed is not zero, and may recover. */
function levelOf(logResource: number): number {
  return logResource < -690 && logResource > -Infinity ? 1e-300 : Math.exp(logResource);
}

/** (1 - phi(-y))/y: the mean over a step of the survivors of a steady inflow, as a share of all that flows in. */
function meanOfInflow(y: number, meanSurvival: number): number {
  return Math.abs(y) < 1e-3 ? 1 / 2 - y * (1 / 6 - y * (1 / 24 - y / 120)) : (1 - meanSurvival) / y;
}

export class CohortPopulation implements Population {
  readonly ages: Float64Array;
  readonly cellWidth: number = NaN;
  // A field that starts as a number is updated in place, where any other would allocate at each step.
  adults = NaN;
  readonly #clock: Clock;
  readonly #cohorts: Cohorts;
  readonly #birthRate: Rate;
  readonly #adultMortality: Rate;
  readonly #adultConsumption: Rate;
  readonly #growth: Rate;
  readonly #initialResource: number;
  #logResource = NaN;
  /** How fast the consumers' own change moved the grazing during the last step. */
  #grazingSlope = 0;
  #implicitSteps = 0;

  constructor(problem: Problem, cells: number, clock: Clock) {
    const { maturationAge, initial } = problem;
    this.#cohorts = cohortsOf(problem, cells, clock);
    this.#birthRate = new Rate(problem.birthRate, clock);
    this.#adultMortality = new Rate(problem.adultMortality, clock);
    this.#adultConsumption = new Rate(problem.adultConsumption, clock);
    this.#growth = new Rate(problem.resourceGrowth, clock);
    this.#clock = clock;
    this.ages = cellCentres(0, maturationAge, cells);
    this.cellWidth = clock.step;
    this.adults = initial.adults;
    this.#initialResource = initial.resource;
    this.#logResource = Math.log(initial.resource);
  }

  get time(): number {
    return this.#clock.level * this.#clock.step;
  }

  get juveniles(): number {
    return this.#cohorts.total();
  }

  get resource(): number {
    return this.#clock.level === 0 ? this.#initialResource : Math.exp(this.#logResource);
  }

  density(): Float64Array {
    return this.#cohorts.numbers().map((number) => number / this.cellWidth);
  }

  counters(): Values {
    return {
      steps: this.#clock.level,
      cellUpdates: this.#cohorts.updates,
      implicitSteps: this.#implicitSteps,
    };
  }

  advance(): void {
    if (!this.#explicitStep()) this.#implicitStep();
    this.#clock.level++;
  }

  /** Takes the step, unless the resource turns out to be stiff; it has then changed nothing. */
  #explicitStep(): boolean {
    const { time, cellWidth: step } = this;
    const alive = this.#logResource > -Infinity;
    const start = levelOf(this.#logResource);
    const now = time + step / 2;
    // Just after the step's start, so that a switch on the grid has happened.
    const soon = time + 1e-7 * step;
    const netGrowth = this.#growth.at(start, soon) - this.#grazing(start);
    if (alive && step * netGrowth > STIFF / 2) return false;

    const middle = alive ? levelOf(this.#logResource + (step / 2) * netGrowth) : 0;
    const before = this.#grazing(middle);
    // The change of the net growth over the half step is h/2 r G_r times the net growth.
    const change = Math.abs(this.#growth.at(middle, soon) - before - netGrowth);
    if (change > (STIFF / 2) * Math.abs(netGrowth) + 1e-14 * (before + 1 / step)) return false;
    // The step's error goes with h^3 times the third derivative of log r.
    const error = step * change * Math.max((2 * change) / Math.abs(netGrowth), step * netGrowth);
    if (error * this.ages.length ** 2 > MOST_ERROR) return false;

    this.#moveAdults(this.#cohorts.age(middle, now), this.#adultMortality.at(middle, now));
    const after = this.#noteGrazing(middle, before);
    if (alive) this.#logResource += step * (this.#growth.at(middle, now) - (before + after) / 2);
    if (this.#logResource > LARGEST_LOG) throw overflow(time);
    return true;
  }

  /**
   * The resource follows a grazing that is linear in time: first by the last step's slope, which gives the mean
   * death rates, and then by this step's.
   */
  #implicitStep(): void {
    const { time, cellWidth: step } = this;
    // Substeps must shrink with the grid, or their error would be the same in every run and no bar would show it.
    const mostBend = Math.max(1e-6, Math.min(1e-2, MOST_ERROR / this.ages.length ** 2));
    const follow = (consumersAt: number): Stage[] => {
      const growth = (logResource: number, t: number): number => {
        const resource = levelOf(logResource);
        const drift = this.#grazingSlope * (t - consumersAt);
        return this.#growth.at(resource, t) - Math.max(0, this.#grazing(resource) + drift);
      };
      return implicitResource(growth, this.#logResource, { from: time, span: step, mostBend });
    };
    const course = follow(time).map((stage) => ({
      resource: levelOf(stage.logResource),
      time: stage.time,
      weight: stage.weight,
    }));
    const { resource } = course[course.length - 1];
    const before = this.#grazing(resource);
    this.#moveAdults(this.#cohorts.ageAlong(course), this.#adultMortality.along(course));
    this.#noteGrazing(resource, before);
    const stages = follow(time + step);
    this.#logResource = stages[stages.length - 1].logResource;
    this.#implicitSteps++;
  }

  #moveAdults(maturing: number, adultMortality: number): void {
    const step = this.cellWidth;
    const hazard = step * adultMortality;
    const meanSurvival = phi(-hazard);
    const meanAdults = this.adults * meanSurvival + maturing * meanOfInflow(hazard, meanSurvival);
    this.adults = this.adults * survivalOf(hazard, meanSurvival) + maturing * meanSurvival;
    this.#cohorts.recruit(step * this.#birthRate.at(0, this.time + step / 2) * meanAdults);
  }

  /** The grazing of the consumers that have just moved, which was `before` at the same resource level. */
  #noteGrazing(resource: number, before: number): number {
    const grazing = this.#grazing(resource);
    if (!(grazing < Infinity)) throw overflow(this.time);
    this.#grazingSlope = (grazing - before) / this.cellWidth;
    return grazing;
  }

  #grazing(resource: number): number {
    return this.#cohorts.grazing(resource) + this.#adultConsumption.at(resource, 0) * this.adults;
  }
}
