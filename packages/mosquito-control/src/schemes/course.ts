import { errorNorms } from "@lotka/core-numerics/error-norms";
import type { Context, Field, Stepper, Values } from "@lotka/model";
import { amplitude } from "../analysis/steady-state.ts";
import { hasFeedback } from "../control.ts";
import { densityFields, thinned } from "../fields.ts";
import type { Problem } from "../problem.ts";
import { STAGES } from "../stages.ts";
import { Ledger } from "./ledger.ts";
import type { Method } from "./method.ts";

/** Runs a method and turns its state into the outputs, which are the same for both schemes. */
export class Course implements Stepper {
  readonly #problem: Problem;
  readonly #method: Method;
  readonly #ledger: Ledger;
  #level = 0;

  constructor(problem: Problem, method: Method, context: Context) {
    this.#problem = problem;
    this.#method = method;
    this.#ledger = new Ledger(problem, method.emergence, context);
  }

  get time(): number {
    return this.#level * this.#problem.rates.step;
  }

  advance(): void {
    const applied = this.#method.step(this.#level++);
    this.#ledger.add(applied, this.time, this.#method.emergence);
  }

  observe(): Values {
    const { control, rates } = this.#problem;
    const [method, ledger] = [this.#method, this.#ledger];
    const { aquatic, females, males, eggs } = method.totals();
    const { amplitude, lyapunov, shapeError } = this.#distances();
    return {
      aquatic,
      females,
      males,
      emergence: method.emergence,
      eggs,
      effort:
        method.linearizingEffort?.(this.#level) ?? control.clip(control.wanted(this.time, method.emergence)),
      totalEffort: ledger.totalEffort,
      totalEmergence: ledger.totalEmergence,
      saturatedTime: ledger.saturatedTime,
      // `known` fills it in.
      target: undefined,
      trackingError: ledger.trackingError,
      rmsTrackingError: ledger.rmsTrackingError,
      amplitude,
      lyapunov,
      shapeError,
      maxError: this.#maxError(),
      cellUpdates: STAGES.length * rates.cells * this.#level,
      stepEvaluations: method.evaluations,
    };
  }

  known(time: number, { emergence = 0, trackingError }: Values): Values {
    const { control } = this.#problem;
    const target = control.target?.at(time);
    const values: Record<string, number | undefined> = { target };
    // What jumps with the target or the environment cannot be interpolated, but the emergence can.
    if (target && control.target?.rough && trackingError !== undefined && emergence > 0) {
      values.trackingError = Math.log(emergence / target);
    }
    if (!hasFeedback(control) || control.planned.rough)
      values.effort = control.clip(control.wanted(time, emergence));
    return values;
  }

  fields(): Field[] {
    return densityFields(this.#problem.ages, this.#method.densities());
  }

  frame(): Field[] {
    return this.fields().map(thinned);
  }

  #maxError(): number | undefined {
    const exact = this.#problem.forcing?.exact(this.time);
    if (!exact) return undefined;
    const densities = this.#method.densities();
    return Math.max(...STAGES.map((stage) => errorNorms(densities[stage], exact[stage]).max));
  }

  /** How far the densities are from the steady state. */
  #distances(): Values {
    const { steady, rates } = this.#problem;
    if (!steady) return {};
    const densities = this.#method.densities();
    const eta = amplitude(steady, densities, rates.step);
    // Without a population, or with one too small for exp(-eta), there is no amplitude.
    if (!(eta > -700)) return {};
    const { aquatic } = densities;
    const shape = steady.densities.aquatic;
    const shrink = Math.exp(-eta);
    let distance = 0;
    for (let j = 0; j < aquatic.length; j++) distance += Math.abs(aquatic[j] * shrink - shape[j]);
    return {
      amplitude: eta,
      lyapunov: steady.aquatic * (Math.expm1(eta) - eta),
      shapeError: (rates.step * distance) / steady.aquatic,
    };
  }
}
