import { brief, type Context, type Field, type Stepper, type Values } from "@lotka/model";
import type { Scenario } from "../../scenario.ts";
import { survey } from "../../survey.ts";
import { ErrorMeter } from "../error-meter.ts";
import { nodeFields, Pictures } from "../pictures.ts";
import { compileEquation, type Equation } from "./equation.ts";
import { competitionAtNodes, extrapolate, NodeDensities } from "./extrapolate.ts";
import { initialCohorts } from "./initial-cohorts.ts";
import { Pass } from "./pass.ts";
import { Regridder } from "./regridder.ts";
import { halves, Timetable, type Span } from "./timetable.ts";

/** Fewer individuals than this have lost their digits to underflow. */
const FEWEST = 1e-290;
/** A node held back by more than this share of the domain is worth a warning. */
const OVERSHOOT = 1e-6;

/** Runs a coarse and a fine pass in step and extrapolates. After a shock the fine one goes on alone. */
export class CohortStepper implements Stepper {
  time = 0;
  midStep = false;
  #label = 0;
  #nodeSteps = 0;
  #warned = false;
  #coarse?: Pass;
  readonly #fine: Pass;
  readonly #context: Context;
  readonly #equation: Equation;
  readonly #timetable: Timetable;
  readonly #regridder: Regridder;
  readonly #densities = new NodeDensities();
  readonly #meter?: ErrorMeter;
  readonly #pictures: Pictures;
  readonly #save?: number;
  /** The totals at reported times where a rate jumps, across which interpolation would be poor. */
  readonly #atCuts = new Map<number, Values>();

  constructor(scenario: Scenario, steps: number, context: Context) {
    const { grid, time, merge = true } = scenario;
    const equation = (this.#equation = compileEquation(scenario));
    const [coarse, fine] = initialCohorts(equation, grid.x, merge);
    this.#context = context;
    this.#save = time.save;
    this.#coarse = new Pass(equation, coarse);
    this.#fine = new Pass(equation, fine);
    this.#timetable = new Timetable(equation, time.end, steps, survey(scenario).crowded || 1);
    this.#regridder = new Regridder(equation, scenario, time.end / steps);
    this.#meter = equation.exact && new ErrorMeter(equation.exact);
    this.#pictures = new Pictures(equation.range, fine, time.end);
  }

  advance(): void {
    const span = this.#timetable.next(this.#label);
    const [fine, coarse] = [this.#fine, this.#coarse];
    this.#regridder.update(this.#label, span.first, fine, coarse);
    this.#watchOutflow(span);
    if (coarse) this.#step(coarse, span);
    for (const half of halves(span, this.#label)) this.#step(fine, half);
    this.#label = span.label;
    this.time = this.#timetable.timeOf(span.label);
    this.midStep = !Number.isInteger(span.label);
    if (coarse?.crossingTime !== undefined || fine.crossingTime !== undefined) this.#coarse = undefined;
    this.#warnOfCrossing();
    const report = this.#reportAt(this.time);
    if (span.last < this.time && report !== undefined) this.#atCuts.set(report, this.#totals());
    if (this.#meter && !this.midStep) {
      const { count, size, density } = this.#densities.update(this.#equation.range, fine, this.#coarse);
      this.#meter.measure(this.time, count, size, density);
    }
  }

  observe(): Values {
    const { crossingTime } = this.#fine;
    return { ...this.#totals(), maxError: this.#meter?.largest, crossingTime, nodeSteps: this.#nodeSteps };
  }

  known(time: number): Values {
    return this.#atCuts.get(this.#reportAt(time) ?? NaN) ?? {};
  }

  fields(): Field[] {
    const [fine, coarse] = [this.#fine, this.#coarse];
    const { count, size, density } = this.#densities.update(this.#equation.range, fine, coarse);
    const competition = competitionAtNodes(fine.recount(this.time), coarse?.recount(this.time));
    return nodeFields({ count, size, density, competition });
  }

  frame(): Field[] {
    const { size, up, down } = this.#fine.recount(this.time);
    const { count, label } = this.#fine.cohorts;
    return this.#pictures.frame(this.time, { count, size, label }, (j) => down[j] + up[j + 1]);
  }

  /** How many times `time.save` fits into `time`, if it does so exactly. */
  #reportAt(time: number): number | undefined {
    const count = time / (this.#save ?? NaN);
    return Math.abs(count - Math.round(count)) < 1e-9 ? Math.round(count) : undefined;
  }

  #totals(): Values {
    const { smallest, largest } = this.#equation.range;
    const [fine, coarse] = [this.#fine, this.#coarse ?? this.#fine].map((pass) => {
      const census = pass.recount(this.time);
      const population = census.population();
      const meanSize = Math.max(smallest, Math.min(largest, census.total(census.size) / population));
      return { population, meanSize, competition: census.environment, births: pass.births };
    });
    return {
      population: extrapolate(fine.population, coarse.population),
      meanSize:
        fine.population > FEWEST ? extrapolate(fine.meanSize, coarse.meanSize, smallest, largest) : undefined,
      competition: extrapolate(fine.competition, coarse.competition),
      births: extrapolate(fine.births, coarse.births),
    };
  }

  #step(pass: Pass, span: Span): void {
    this.#nodeSteps += pass.cohorts.count;
    pass.step(span);
  }

  /** From the first time that growth at the largest size is more than rounding, those who pass it have left. */
  #watchOutflow({ first, last, length }: Span): void {
    if (this.#fine.census.outflow) return;
    const { growth, range } = this.#equation;
    const { environment: E, competition } = this.#fine.recount(first);
    const least = (1e-12 * Math.max(range.length, Math.abs(range.largest))) / length;
    const leaves = (time: number): boolean => growth(range.largest, competition[0], E, time) > least;
    if (!leaves(first) && !leaves((first + last) / 2) && !leaves(last)) return;
    for (const pass of [this.#fine, this.#coarse]) if (pass) pass.census.outflow = true;
  }

  #warnOfCrossing(): void {
    const { crossingTime, overshoot } = this.#fine;
    if (crossingTime !== undefined) {
      this.#context.warn(
        `Cohorts overtook one another at t = ${brief(crossingTime)}, because growth rises with B: many ` +
          "individuals then share one size. The totals hold, to second order, but the density there means nothing.",
      );
    }
    if (this.#warned || Math.max(overshoot, this.#coarse?.overshoot ?? 0) <= OVERSHOOT) return;
    this.#warned = true;
    this.#context.warn(
      `Cohorts crossed at t = ${brief(this.time)} although growth does not rise with B there, so the step is ` +
        "too large for this growth rate. Use a shorter step.",
    );
  }
}
