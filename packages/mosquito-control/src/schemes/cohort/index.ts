import { stepCount } from "@lotka/model";
import { hasFeedback } from "../../control.ts";
import type { Problem } from "../../problem.ts";
import { byStage, STAGES, type ByStage } from "../../stages.ts";
import { gridScheme } from "../grid-scheme.ts";
import type { Applied, Method, Totals } from "../method.ts";
import { Feedback } from "./feedback.ts";
import { plannedEffort, type Chooser } from "./planned-effort.ts";
import { SplitStep } from "./split-step.ts";

class Cohort implements Method {
  readonly linearizingEffort?: (level: number) => number;
  readonly #problem: Problem;
  readonly #step: SplitStep;
  readonly #choose: Chooser;
  readonly #densities: ByStage<Float64Array>;
  readonly #applied: Applied = { effort: NaN, saturated: 0 };
  /** The level whose step is drafted, and the effort of the step before that. */
  #drafted = -1;
  #earlierEffort = NaN;

  constructor(problem: Problem) {
    const { control, initial } = problem;
    this.#problem = problem;
    this.#step = new SplitStep(problem);
    this.#densities = byStage((stage) => initial[stage].slice());
    for (const stage of STAGES) this.#step.stages[stage].now.load(initial[stage]);
    const feedback =
      hasFeedback(control) && control.target && new Feedback(problem, control.target, this.#step);
    this.#choose = feedback ? feedback.choose.bind(feedback) : plannedEffort(problem, this.#step);
    if (control.law === "linearize") this.linearizingEffort = (level) => this.#effortBetweenSteps(level);
  }

  get emergence(): number {
    return this.#step.stages.aquatic.now.weighted;
  }

  get evaluations(): number {
    return this.#step.trials;
  }

  step(level: number): Applied {
    this.#addSources(level);
    this.#draft(level);
    this.#step.accept();
    this.#addSources(level + 1);
    return this.#applied;
  }

  totals(): Totals {
    const { aquatic, females, males } = this.#step.stages;
    const eggs = this.#step.eggs(females.now, males.now.weighted);
    return { aquatic: aquatic.now.total, females: females.now.total, males: males.now.total, eggs };
  }

  densities(): ByStage<Float64Array> {
    for (const stage of STAGES) this.#step.stages[stage].now.store(this.#densities[stage]);
    return this.#densities;
  }

  #draft(level: number): void {
    if (this.#drafted === level) return;
    this.#drafted = level;
    this.#earlierEffort = this.#applied.effort;
    this.#step.prepare(level);
    this.#choose(level, this.#applied);
  }

  /** The mean of the efforts of the steps on either side, or at the end the trend of the last two. */
  #effortBetweenSteps(level: number): number {
    const { clock, control } = this.#problem;
    const atEnd = level === stepCount(clock.end, clock.step);
    if (!atEnd) this.#draft(level);
    const { effort } = this.#applied;
    const change = effort - this.#earlierEffort || 0;
    return control.clip(atEnd ? effort + change / 2 : effort - change / 2);
  }

  /** Half a step of the manufactured sources. One half before a step and one after keep the second order. */
  #addSources(level: number): void {
    const { forcing, rates } = this.#problem;
    if (!forcing) return;
    const sources = forcing.sources(level * rates.step);
    const densities = this.densities();
    for (const stage of STAGES) {
      const [density, source] = [densities[stage], sources[stage]];
      for (let j = 0; j < density.length; j++) density[j] += (rates.step / 2) * source[j];
      this.#step.stages[stage].now.load(density);
    }
  }
}

export const cohort = gridScheme(
  {
    name: "cohort",
    description:
      "Follows cohorts from cell to cell, with exact logistic factors for crowding and effort. " +
      "It solves both forms under every law, and keeps densities non-negative on any grid.",
  },
  (problem) => new Cohort(problem),
);
