import { brief, SolverError, type Context, type Values } from "@lotka/model";
import { initialExponents, timeSteps, type Problem } from "../../problem.ts";
import { largest } from "../../results/census.ts";
import { SplinedStepper } from "../../results/splined-stepper.ts";
import { kernelNodes } from "../upwind/kernel-nodes.ts";
import { MutantBirths } from "../upwind/mutant-births.ts";
import { sampleNodes, traitWeight, type Nodes } from "../upwind/nodes.ts";
import { ProfileStep } from "../upwind/profile-step.ts";
import { Eigenproblem } from "./eigenproblem.ts";
import { ExponentStep } from "./exponent-step.ts";

interface Parts {
  readonly nodes: Nodes;
  readonly eigenproblem: Eigenproblem;
  readonly profileStep: ProfileStep;
  readonly exponentStep?: ExponentStep;
}

/** The density over its total is `profiles` times exp(`exponents`/epsilon). */
export class PaperStepper extends SplinedStepper {
  readonly profiles: Float64Array;
  readonly exponents: Float64Array;
  readonly parts: Parts;
  readonly #steps: number;
  readonly #step: number;
  /** What the last normalisation took from the exponents, and what all have taken. */
  #taken = 0;
  #allTaken = 0;

  private constructor(problem: Problem, context: Context, parts: Parts) {
    super(problem, context, parts.eigenproblem.fitness);
    const { scenario, traits, ageCells } = problem;
    this.parts = parts;
    this.profiles = parts.nodes.initial;
    this.exponents = initialExponents(problem);
    this.#steps = timeSteps(scenario);
    this.#step = scenario.time.end / this.#steps;
    const sums = new Float64Array(traits.length);
    for (let k = 0; k < traits.length; k++) {
      for (let at = k * ageCells; at < (k + 1) * ageCells; at++) sums[k] += this.profiles[at];
    }
    this.#normalise(sums);
  }

  static async start(problem: Problem, context: Context): Promise<PaperStepper> {
    const { scenario } = problem;
    const step = scenario.time.end / timeSteps(scenario);
    const nodes = await sampleNodes(problem, context);
    const eigenproblem = await new Eigenproblem(problem, nodes).solve(context);
    const kernel = problem.mutantShare > 0 ? kernelNodes(scenario, context) : undefined;
    const closure = kernel
      ? { mutants: await MutantBirths.of(problem, kernel, nodes.ages, context) }
      : { dual: eigenproblem.dual() };
    return new PaperStepper(problem, context, {
      nodes,
      eigenproblem,
      profileStep: new ProfileStep(problem, nodes, step, closure),
      exponentStep: kernel && new ExponentStep(problem, eigenproblem, kernel, step),
    });
  }

  advance(): void {
    const { exponents, profiles } = this;
    const { eigenproblem, exponentStep, profileStep } = this.parts;
    const { counters, scenario } = this.problem;
    if (exponentStep && !exponentStep.solve(exponents)) this.#fail("Newton's method failed");
    const rates = exponentStep?.rates ?? eigenproblem.fitness;
    for (let k = 0; k < rates.length; k++) exponents[k] += this.#step * rates[k];
    if (!profileStep.apply(rates, profiles, profiles, exponents))
      this.#fail("The density turned negative or overflowed");
    this.#normalise(profileStep.sums);
    this.time = scenario.time.end * (++counters.steps / this.#steps);
  }

  override observe(): Values {
    return { ...super.observe(), growthRate: this.time > 0 ? this.#taken / this.#step : undefined };
  }

  protected takeCensus(): void {
    const { traits, ageCells, ageStep, epsilon } = this.problem;
    const { ages } = this.parts.nodes;
    for (let k = 0; k < traits.length; k++) {
      let sum = 0;
      let moment = 0;
      for (let j = 0; j < ageCells; j++) {
        sum += this.profiles[k * ageCells + j];
        moment += this.profiles[k * ageCells + j] * ages[j];
      }
      if (sum === 0) this.#fail(`The profile of x = ${brief(traits[k])} underflowed`);
      this.census.logTotals[k] = Math.log(ageStep * sum) + (this.exponents[k] + this.#allTaken) / epsilon;
      this.census.meanAges[k] = moment / sum;
    }
  }

  protected ageProfiles(): { ages: Float64Array; profiles: Float64Array } {
    const { ageCells, ageStep } = this.problem;
    const { sums } = this.parts.profileStep;
    const profiles = this.profiles.map((value, at) => value / (ageStep * sums[Math.floor(at / ageCells)]));
    return { ages: this.parts.nodes.ages, profiles };
  }

  /** Makes the total 1. The signed maximum comes out first, so that nothing overflows. */
  #normalise(sums: Float64Array): void {
    const { epsilon, ageStep, traitStep } = this.problem;
    const { exponents } = this;
    const top = largest(exponents);
    let total = 0;
    for (let k = 0; k < sums.length; k++) {
      total += traitWeight(k) * sums[k] * Math.exp((exponents[k] - top) / epsilon);
    }
    const rest = epsilon * Math.log(ageStep * traitStep * total);
    for (let k = 0; k < sums.length; k++) exponents[k] = exponents[k] - top - rest;
    this.#taken = top + rest;
    this.#allTaken += this.#taken;
  }

  #fail(what: string): never {
    throw new SolverError(
      `${what} in the step from t = ${brief(this.time)}. ` +
        "Use a shorter time.step, a finer grid or the scheme fitted, which stays positive.",
    );
  }
}
