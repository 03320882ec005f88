import type { Scheme } from "@lotka/model";
import { Engine, type Bands } from "../engine/engine.ts";
import { heatBand } from "../engine/heat-band.ts";
import { problemOf } from "../problem.ts";
import type { Level } from "../rates/level.ts";
import type { Scenario } from "../scenario.ts";
import { fastestDrain, MUSCL_DRAIN } from "../step-bounds.ts";
import { GridStepper } from "./grid-stepper.ts";
import { cost, fewestSteps, resolve, stepsOf, type Method } from "./plan.ts";

const method: Method = { order: 2, drain: MUSCL_DRAIN, states: 1, levels: 2 };

/** Each stage's diffusion over `duration`, in the kernel's memory: the reach, then the weights. */
function diffusionBands({ problem, arena }: Engine, duration: number): Bands[] {
  const store = (hop: number, cells: number): number => {
    if (hop === 0) return 0;
    const weights = heatBand(hop * duration, cells);
    const band = arena.allocate(1 + weights.length);
    band[0] = weights.length - 1;
    band.set(weights, 1);
    return band.byteOffset;
  };
  return problem.stages.map(({ hopX, hopY }) => ({
    x: store(hopX, problem.x.cells),
    y: store(hopY, problem.y.cells),
  }));
}

class MusclStepper extends GridStepper {
  #later = this.engine.createLevel();
  readonly #half = diffusionBands(this.engine, this.step / 2);
  readonly #whole = diffusionBands(this.engine, this.step);
  /** At least the fastest drain at `time`, once that is known. */
  #drain?: number;

  advance(): void {
    const { now, remaining } = this;
    const later = this.#later;
    this.#drain ??= this.#drainOf(now.moveTo(this.time));
    let parts = this.partsFor(this.#drain);
    for (;;) {
      later.moveTo(this.endOfPart(parts));
      if (later.varying.length > 0) this.#drain = this.#drainOf(later);
      const needed = this.partsFor(this.#drain);
      if (needed <= parts) break;
      parts = needed;
    }
    // The half step of diffusion that the last step owes is joined to the one that begins this step.
    const bands = this.midStep ? undefined : this.census.owed ? this.#whole : this.#half;
    this.engine.heun(remaining / parts, now, later, bands);
    this.census.owed = this.#half;
    this.evaluations += 2;
    this.now = later;
    this.#later = now;
    this.finishPart(parts);
  }

  #drainOf(level: Level): number {
    return fastestDrain(this.problem, level, MUSCL_DRAIN, 1 / this.step);
  }
}

/**
 * Order 2 in age, space and time. Finite volumes in age with the limiter of Koren (1993) and Heun's method,
 * between two half steps of exact diffusion (Strang 1968). kernel/sweep.ts has the fluxes. Heun's step is cut
 * into as many parts as keep it positive at both its ends, so no step is unstable.
 */
export const muscl: Scheme<Scenario> = {
  name: "muscl",
  description:
    "Limited finite volumes in age, Heun's method and exact diffusion: order 2, positive at any step.",
  order: method.order,
  resolve: (scenario) => resolve(scenario, method),
  fewestSteps: (scenario) => fewestSteps(scenario, method),
  cost: (scenario, resolution) =>
    cost(scenario, method, Math.max(stepsOf(scenario, resolution), fewestSteps(scenario, method))),
  start(scenario, resolution, { threads }) {
    const steps = stepsOf(scenario, resolution);
    const engine = new Engine(problemOf(scenario), { steps, threads });
    const stepper = new MusclStepper(engine, steps);
    engine.begin({ twoStates: false });
    return stepper;
  },
};
