import type { Scheme } from "@lotka/model";
import { Engine, type Bands } from "../engine/engine.ts";
import { heatBand } from "../engine/heat-band.ts";
import type { Level } from "../rates/level.ts";
import type { Scenario } from "../scenario.ts";
import { fastestDrain, MUSCL_DRAIN } from "../step-bounds.ts";
import { GridStepper } from "./grid-stepper.ts";
import { cost, fewestSteps, problemFor, resolve, stepsOf, type Method } from "./plan.ts";
import { Surge } from "./surge.ts";

const method: Method = { order: 2, drain: MUSCL_DRAIN, states: 1, levels: 2, averages: true };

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
  readonly #surge = new Surge(this.problem, this.steps);
  /** At least the fastest drain at `time`, once that is known. */
  #drain?: number;
  /** The length of the present piece of the step, between two cuts. */
  #piece = 0;
  #pieceDone = true;

  advance(): void {
    const { now } = this;
    const later = this.#later;
    if (!this.midStep) this.cuts = this.schedule.cutsIn(this.taken).toReversed();
    if (this.#pieceDone) this.#piece = this.remaining;
    // A rate that may jump is sampled on this side of the jump.
    const blur = this.schedule.switchesIn(this.taken).length > 0 ? this.schedule.blur : 0;
    now.moveTo(this.time + blur);
    if (!this.midStep) this.#surge.remember(now);
    // A pulse that begins with the run is not what is usual.
    if (this.time === 0) this.#surge.remember(later.moveTo(this.step));
    if (blur > 0 || this.#drain === undefined) this.#drain = this.#drainOf(now);
    let parts = this.partsFor(this.#drain);
    for (;;) {
      later.moveTo(this.endOfPart(parts) - blur);
      if (later.varying.length > 0) this.#drain = this.#drainOf(later);
      const needed = this.partsFor(this.#drain);
      if (needed <= parts) break;
      parts = needed;
    }
    this.#pieceDone = parts === 1;
    // The half step of diffusion that the last step owes is joined to the one that begins this step.
    const bands = this.midStep ? undefined : this.census.owed ? this.#whole : this.#half;
    this.engine.heun(this.remaining / parts, now, later, bands);
    this.census.owed = this.#half;
    this.evaluations += 2;
    this.now = later;
    this.#later = now;
    this.finishPart(parts);
  }

  #drainOf(level: Level): number {
    const least = Math.max(1 / this.step, this.#surge.pace(level, this.#piece));
    return fastestDrain(this.problem, level, MUSCL_DRAIN, least);
  }
}

/**
 * Order 2 in age, space and time. Finite volumes in age with the limiter of Koren (1993) and Heun's method,
 * between two half steps of exact diffusion (Strang 1968). kernel/sweep.ts has the fluxes. Heun's step is cut
 * into as many parts as keep it positive at both its ends, so no step is unstable, and at each jump or
 * pulse of a rate, so none is stepped over.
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
  start(scenario, resolution, { threads, warn }) {
    const steps = stepsOf(scenario, resolution);
    const engine = new Engine(problemFor(scenario, method), { steps, threads });
    const stepper = new MusclStepper(engine, steps, warn);
    engine.begin({ twoStates: false });
    return stepper;
  },
};
