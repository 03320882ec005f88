import { brief, type Context, type Scheme } from "@lotka/model";
import { Engine } from "../engine/engine.ts";
import type { Scenario } from "../scenario.ts";
import { fastestDrain, PAPER_DRAIN } from "../step-bounds.ts";
import { GridStepper } from "./grid-stepper.ts";
import { cost, fewestSteps, problemFor, resolve, stepsOf, type Method } from "./plan.ts";

const method: Method = { order: 1, drain: PAPER_DRAIN, states: 2, levels: 1, averages: false };

class PaperStepper extends GridStepper {
  /** The user's step is obeyed. An automatic one is cut wherever it is unsafe. */
  readonly #obeys: boolean;
  #missedPulse = false;
  #warned = false;
  #drain?: number;

  constructor(engine: Engine, steps: number, warn: Context["warn"], obeys: boolean) {
    super(engine, steps, warn);
    this.#obeys = obeys;
  }

  advance(): void {
    const now = this.now.moveTo(this.time);
    if (this.#drain === undefined || (now.varying.length > 0 && !this.#warned))
      this.#drain = fastestDrain(this.problem, now, PAPER_DRAIN, 1 / this.step);
    if (this.#obeys && !this.#warned && this.step * this.#drain > 1 + 1e-9) {
      this.#warned = true;
      this.warn(
        `The time step ${brief(this.step, 4)} is ${brief(this.step * this.#drain, 3)} times the step bound of the ` +
          `paper scheme, ${brief(1 / this.#drain, 4)} at t = ${brief(this.time, 4)}: densities may turn negative ` +
          "and the run may diverge. Leave out time.step, or use the scheme muscl.",
      );
    }
    if (!this.#missedPulse && now.varying.length > 0 && this.schedule.hidesPulse(this.taken)) {
      this.#missedPulse = true;
      this.warn(
        `A rate has a pulse just after t = ${brief(this.time, 4)} that is shorter than the step, ${brief(this.step, 4)}, ` +
          "and the paper scheme steps over it. Use a shorter time.step, or the scheme muscl.",
      );
    }
    const parts = this.#obeys ? 1 : this.partsFor(this.#drain);
    this.engine.euler(this.remaining / parts, now);
    this.evaluations++;
    this.finishPart(parts);
  }
}

/**
 * Order 1 in age and time, 2 in space: the scheme of Ramdé et al. (2026) in conservative form. With growth v,
 * ageDiffusion beta, diffusion mu, losses k and source S, all from the start of the step:
 *
 *     F_i = v_i u_i - beta (u_{i+1} - u_i)/h,   F_0 = births + inflow,   u_{n+1} = 0
 *     u_i <- u_i + dt ((F_{i-1} - F_i)/h + mu L u_i - k_i u_i + S_i)
 */
export const paper: Scheme<Scenario> = {
  name: "paper",
  description:
    "Explicit Euler, upwind ageing and centred diffusion: order 1, positive within its step bound.",
  order: method.order,
  resolve: (scenario) => resolve(scenario, method),
  fewestSteps: (scenario) => fewestSteps(scenario, method),
  cost: (scenario, resolution) => cost(scenario, method, stepsOf(scenario, resolution)),
  start(scenario, resolution, { threads, warn }) {
    const steps = stepsOf(scenario, resolution);
    const engine = new Engine(problemFor(scenario, method), { steps, threads });
    const stepper = new PaperStepper(engine, steps, warn, scenario.time.step !== undefined);
    engine.begin({ twoStates: true });
    return stepper;
  },
};
