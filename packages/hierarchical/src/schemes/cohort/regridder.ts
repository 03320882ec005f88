import type { Scenario } from "../../scenario.ts";
import { survey } from "../../survey.ts";
import type { Equation } from "./equation.ts";
import { Gauge } from "./gauge.ts";
import { mergeAlone, mergeInStep, type Spacing } from "./merge.ts";
import type { Pass } from "./pass.ts";
import { splitInStep } from "./split.ts";

/** Merging makes the births jump a little. A power of two puts that jump on a node that outlasts most merges. */
const STEPS_BETWEEN = 8;

export function spacingOf(scenario: Scenario, step: number): Spacing {
  const { stiffness, speed } = survey(scenario);
  const cell = 1 / scenario.grid.x;
  return {
    widest: Math.max(cell, step * speed),
    finest: Math.min(cell, step * (stiffness + speed) || cell) / 8,
  };
}

/** Keeps the nodes few but sufficient: it drops those that have left, and now and then merges and splits cells. */
export class Regridder {
  readonly #equation: Equation;
  readonly #adapts: boolean;
  readonly #spacing: Spacing;
  /** There is no merging while the fine pass has fewer nodes than the grid gave it. */
  readonly #fewestNodes: number;

  constructor(equation: Equation, scenario: Scenario, step: number) {
    this.#equation = equation;
    this.#adapts = scenario.merge ?? true;
    this.#spacing = spacingOf(scenario, step);
    this.#fewestNodes = 2 * scenario.grid.x;
  }

  /** Called before the step that starts at `label`. */
  update(label: number, time: number, fine: Pass, coarse?: Pass): void {
    const before = fine.cohorts.count;
    if (this.#adapts && label > 0 && label % STEPS_BETWEEN === 0) this.#adapt(time, fine, coarse);
    const adapted = fine.cohorts.count !== before;
    if ((fine.census.outflow && this.#dropDeparted(fine, coarse)) || adapted) {
      fine.renew(time);
      coarse?.renew(time);
    }
  }

  #adapt(time: number, fine: Pass, coarse?: Pass): void {
    const gauge = new Gauge(this.#equation, fine.recount(time), time);
    if (coarse && splitInStep(coarse.cohorts, fine.cohorts, gauge, this.#spacing.widest)) return;
    if (fine.cohorts.count < this.#fewestNodes) return;
    if (coarse) mergeInStep(coarse.cohorts, fine.cohorts, gauge, this.#spacing);
    else mergeAlone(fine.cohorts, gauge, this.#spacing);
  }

  /** A cell goes once it lies wholly outside in both passes. True if any went. */
  #dropDeparted(fine: Pass, coarse: Pass = fine): boolean {
    const { largest } = this.#equation.range;
    const stride = coarse === fine ? 1 : 2;
    let cells = 0;
    while (Math.min(coarse.cohorts.size[cells + 1], fine.cohorts.size[stride * (cells + 1)]) > largest)
      cells++;
    if (cells === 0) return false;
    for (const pass of new Set([fine, coarse])) {
      for (let j = 0; j < (pass === fine ? stride : 1) * cells; j++) pass.cohorts.discard(j);
      pass.cohorts.compact();
    }
    return true;
  }
}
