import type { Scenario } from "../../scenario.ts";
import { survey } from "../../survey.ts";
import type { Equation } from "./equation.ts";
import { Gauge } from "./gauge.ts";
import { mergeAlone, mergeInStep, type Fineness } from "./merge.ts";
import type { Pass } from "./pass.ts";
import { splitInStep } from "./split.ts";

const STEPS_BETWEEN = 4;

/** Keeps the nodes few but sufficient: it drops those that have left, and now and then merges and splits cells. */
export class Regridder {
  readonly #equation: Equation;
  readonly #adapts: boolean;
  readonly #fineness: Fineness;
  readonly #spacing: number;
  #steps = 0;

  constructor(equation: Equation, scenario: Scenario, step: number) {
    const { stiffness, speed } = survey(scenario);
    const cell = 1 / scenario.grid.x;
    this.#equation = equation;
    this.#adapts = scenario.merge ?? true;
    this.#fineness = { cell, finest: Math.min(cell, step * (stiffness + speed) || cell) };
    this.#spacing = Math.max(cell, step * speed);
  }

  /** Called before each step. */
  update(time: number, fine: Pass, coarse?: Pass): void {
    if (fine.census.outflow) this.#dropDeparted(time, fine, coarse);
    if (!this.#adapts || ++this.#steps % STEPS_BETWEEN !== 0) return;
    const gauge = new Gauge(this.#equation, fine.recount(time), time);
    if (!coarse) mergeAlone(fine.cohorts, gauge, this.#fineness);
    else if (!splitInStep(coarse.cohorts, fine.cohorts, gauge, this.#spacing)) {
      mergeInStep(coarse.cohorts, fine.cohorts, gauge, this.#fineness);
    }
    for (const pass of [fine, coarse]) pass?.recount(time, true);
  }

  /** A cell goes once it lies wholly outside in both passes. */
  #dropDeparted(time: number, fine: Pass, coarse: Pass = fine): void {
    const { largest } = this.#equation.range;
    const stride = coarse === fine ? 1 : 2;
    let cells = 0;
    while (Math.min(coarse.cohorts.size[cells + 1], fine.cohorts.size[stride * (cells + 1)]) > largest)
      cells++;
    if (cells === 0) return;
    for (const pass of new Set([fine, coarse])) {
      for (let j = 0; j < (pass === fine ? stride : 1) * cells; j++) pass.cohorts.discard(j);
      pass.cohorts.compact();
      pass.recount(time, true);
    }
  }
}
