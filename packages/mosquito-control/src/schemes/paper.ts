import { brief, SolverError } from "@lotka/model";
import { amplitude, type SteadyState } from "../analysis/steady-state.ts";
import type { Problem } from "../problem.ts";
import type { Curve } from "../rates/curve.ts";
import { intervalMeans } from "../rates/time-curve.ts";
import { byStage, STAGES, type ByStage } from "../stages.ts";
import { gridScheme } from "./grid-scheme.ts";
import type { Applied, Method, Totals } from "./method.ts";

const SWEEPS = 3;
/** The classical Runge-Kutta method is stable for decay rates up to this over the step. */
const STABILITY_LIMIT = 2.785;
/** The classical Runge-Kutta method: where in the step each stage lies, and its weight. */
const NODES = [0, 0.5, 0.5, 1];
const WEIGHTS = [1 / 6, 1 / 3, 1 / 3, 1 / 6];

/** A coefficient at a share of the way through a step. One that may jump is held at its mean. */
type InStep = (level: number, share: number) => number;

function inStep(curve: Curve, { clock }: Problem): InStep {
  return curve.rough ? intervalMeans(curve, clock) : (level, share) => curve.at((level + share) * clock.step);
}

function tooStiff(rate: number, time: number, step: number): SolverError {
  return new SolverError(
    `The scheme paper is unstable at t = ${brief(time)}: crowding and feedback act at the rate ${brief(rate, 3)}, ` +
      `which is too fast for its explicit step of ${brief(step, 3)}. Use scheme: cohort, or a larger grid.age.`,
  );
}

function dot(first: Float64Array, second: Float64Array): number {
  let sum = 0;
  for (let j = 0; j < first.length; j++) sum += first[j] * second[j];
  return sum;
}

/**
 * The reduced form in the variables of Bargo and Simporé (2025): each stage is X*(a) shape(t - a) exp(amplitude),
 * where amplitude is their eta and shape their 1 + psi. With the kernels qI and qF of the steady state,
 *
 *     eta' = zI + G - P - c p,    shapeI(t) = ∫ qF shapeF(t - a),    shapeF(t) = shapeM(t) = ∫ qI shapeI(t - a).
 *
 * They name no discretisation. Ours is the midpoint rule for the shapes and a Runge-Kutta step for eta.
 */
class Paper implements Method {
  evaluations = 0;
  readonly #problem: Problem;
  readonly #steady: SteadyState;
  readonly #shapes: ByStage<Float64Array>;
  readonly #densities: ByStage<Float64Array>;
  readonly #growth: InStep;
  readonly #crowding: InStep;
  readonly #planned: InStep;
  readonly #applied: Applied = { effort: 0, saturated: 0 };
  #amplitude: number;
  #rate = 0;
  /** p exp(-eta), y exp(-eta)/y* and B exp(-eta)/B*. */
  #crowd = 0;
  #emerging = 0;
  #laying = 0;

  constructor(problem: Problem, steady: SteadyState) {
    const { initial, rates, environment, control } = problem;
    const eta = amplitude(steady, initial, rates.step);
    this.#problem = problem;
    this.#steady = steady;
    // Any amplitude describes a population that can leave no offspring.
    this.#amplitude = Number.isFinite(eta) ? eta : 0;
    this.#shapes = byStage(() => new Float64Array(rates.cells));
    this.#densities = byStage(() => new Float64Array(rates.cells));
    this.#growth = inStep(environment.growth, problem);
    this.#crowding = inStep(environment.crowding, problem);
    const { planned, target, gain, law, clip } = control;
    // All that the law reads of time. Without feedback it is clipped first, so that a mean across a jump is right.
    const timed =
      law === "track" && target
        ? (t: number): number => planned.at(t) - gain * Math.log(target.at(t))
        : (t: number): number => clip(planned.at(t));
    this.#planned = inStep({ ...planned, at: timed }, problem);
    this.#add(initial, 1);
  }

  get emergence(): number {
    return this.#steady.emergence * this.#emerging * Math.exp(this.#amplitude);
  }

  step(level: number): Applied {
    const { forcing, rates } = this.#problem;
    if (forcing) this.#add(forcing.sources(level * rates.step), rates.step / 2);
    const crowd = this.#crowd;
    const emerging = this.#emerging;
    this.#renew(level);
    this.#advanceAmplitude(level, crowd, emerging);
    if (forcing) this.#add(forcing.sources((level + 1) * rates.step), rates.step / 2);
    return this.#applied;
  }

  totals(): Totals {
    const size = Math.exp(this.#amplitude);
    const { densities, eggs } = this.#steady;
    const totals = byStage(
      (stage) => size * this.#problem.rates.step * dot(densities[stage], this.#shapes[stage]),
    );
    return { ...totals, eggs: size * eggs * this.#laying };
  }

  densities(): ByStage<Float64Array> {
    const size = Math.exp(this.#amplitude);
    for (const stage of STAGES) {
      const [density, steady, shape] = [
        this.#densities[stage],
        this.#steady.densities[stage],
        this.#shapes[stage],
      ];
      for (let j = 0; j < density.length; j++) density[j] = size * steady[j] * shape[j];
    }
    return this.#densities;
  }

  /** Adds `weight` times these densities to the population. */
  #add(densities: ByStage<Float64Array>, weight: number): void {
    const factor = weight * Math.exp(-this.#amplitude);
    for (const stage of STAGES) {
      const [shape, steady, added] = [this.#shapes[stage], this.#steady.densities[stage], densities[stage]];
      for (let j = 0; j < shape.length; j++) if (added[j] !== 0) shape[j] += (factor * added[j]) / steady[j];
      if (shape.every(Number.isFinite)) continue;
      throw new SolverError(
        `The steady density of ${stage} underflows at ages where there are some, and the scheme paper divides by it. Use scheme: cohort.`,
      );
    }
    this.#integrate();
  }

  #integrate(): void {
    const { step } = this.#problem.rates;
    const { densities, emerging, laying } = this.#steady;
    this.#crowd = step * dot(densities.aquatic, this.#shapes.aquatic);
    this.#emerging = step * dot(emerging.kernel, this.#shapes.aquatic);
    this.#laying = step * dot(laying.kernel, this.#shapes.females);
  }

  /** Moves the shapes up one cell. The first gets the mean of its renewal sum before and after. */
  #renew(level: number): void {
    const { forcing, rates } = this.#problem;
    const { step } = rates;
    const { aquatic, females, males } = this.#shapes;
    const steady = this.#steady;
    const births = forcing?.births((level + 0.5) * step);
    if (births) this.#evaluate(level, 0, this.#amplitude, this.#crowd, this.#emerging);
    const shrink = births ? Math.exp(-this.#amplitude - (this.#rate * step) / 2) : 0;
    const emergingBefore = this.#emerging;
    const layingBefore = this.#laying;
    for (const stage of STAGES) this.#shapes[stage].copyWithin(1, 0);
    this.#integrate();
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      const adults = (emergingBefore + this.#emerging) / 2;
      const female = adults + (births ? (shrink * births.females) / steady.births.females : 0);
      males[0] = adults + (births ? (shrink * births.males) / steady.births.males : 0);
      this.#laying += step * steady.laying.kernel[0] * (female - females[0]);
      females[0] = female;
      const larva =
        (layingBefore + this.#laying) / 2 + (births ? (shrink * births.aquatic) / steady.eggs : 0);
      this.#emerging += step * steady.emerging.kernel[0] * (larva - aquatic[0]);
      this.#crowd += step * steady.densities.aquatic[0] * (larva - aquatic[0]);
      aquatic[0] = larva;
    }
  }

  /** Sets the rate of the amplitude at a share of the way through a step, and returns the unclipped law. */
  #evaluate(level: number, share: number, eta: number, crowd: number, emerging: number): number {
    const { control, rates } = this.#problem;
    const { exponents, emergence } = this.#steady;
    const feedback = control.law === "track" ? control.gain * (eta + Math.log(emergence * emerging)) : 0;
    const wanted = this.#planned(level, share) + feedback;
    const effort = control.clip(wanted);
    const crowded = this.#crowding(level, share) * crowd * Math.exp(eta);
    const stiffness = crowded + (control.law === "track" ? control.gain : 0);
    if (stiffness * rates.step > STABILITY_LIMIT) throw tooStiff(stiffness, level * rates.step, rates.step);
    this.#rate = exponents.aquatic + this.#growth(level, share) - effort - crowded;
    this.evaluations++;
    return wanted;
  }

  /** The integrals of the shapes are linear in time, from these values to the present ones. */
  #advanceAmplitude(level: number, crowdBefore: number, emergingBefore: number): void {
    const { control, rates } = this.#problem;
    const applied = this.#applied;
    const start = this.#amplitude;
    applied.effort = applied.saturated = 0;
    for (let stage = 0; stage < NODES.length; stage++) {
      const share = NODES[stage];
      const crowd = crowdBefore + share * (this.#crowd - crowdBefore);
      const emerging = Math.max(0, emergingBefore + share * (this.#emerging - emergingBefore));
      const wanted = this.#evaluate(level, share, start + share * rates.step * this.#rate, crowd, emerging);
      const unclipped = control.law === "track" ? wanted : control.planned.at((level + 0.5) * rates.step);
      this.#amplitude += WEIGHTS[stage] * rates.step * this.#rate;
      applied.effort += WEIGHTS[stage] * control.clip(wanted);
      if (unclipped !== control.clip(unclipped)) applied.saturated += WEIGHTS[stage];
    }
  }
}

export const paper = gridScheme(
  {
    name: "paper",
    description:
      "Integrates the amplitude and the shapes of the reduced form, as the paper does, and rebuilds the densities.",
  },
  (problem) => {
    if (!problem.reduced) throw new Error("The scheme paper is started on the reduced form only.");
    return new Paper(problem, problem.reduced);
  },
);
