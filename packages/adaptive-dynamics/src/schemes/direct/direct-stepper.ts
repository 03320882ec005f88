import { brief, SolverError, type Context, type Field, type Stepper, type Values } from "@lotka/model";
import { initialExponents, timeSteps, type Problem } from "../../problem.ts";
import { largest } from "../../results/census.ts";
import { distributionField, nodalFields } from "../../results/fields.ts";
import { kernelNodes } from "../upwind/kernel-nodes.ts";
import { MutantBirths } from "../upwind/mutant-births.ts";
import { sampleNodes, traitWeight, type Nodes } from "../upwind/nodes.ts";
import { ProfileStep } from "../upwind/profile-step.ts";
import { UnitTotal } from "./unit-total.ts";
import { warnOfResolution } from "./warn-of-resolution.ts";

/** Smaller values are dropped, as arithmetic on them is slow. */
const NEGLIGIBLE = 1e-290;

export class DirectStepper implements Stepper {
  time = 0;
  /** Over its total. */
  density: Float64Array;
  #next: Float64Array;
  #logPopulation: number;
  /** Whether some trait has underflowed. Without mutation it can never return. */
  #lostTraits = false;
  readonly #problem: Problem;
  readonly #context: Context;
  readonly #ages: Float64Array;
  readonly #steps: number;
  readonly #step: number;
  readonly #profileStep: ProfileStep;
  readonly #rates: Float64Array;
  readonly #search: UnitTotal;

  private constructor(problem: Problem, context: Context, nodes: Nodes, mutants?: MutantBirths) {
    const { scenario, epsilon, ageCells, maxAge } = problem;
    this.#problem = problem;
    this.#context = context;
    this.#ages = nodes.ages;
    this.#steps = timeSteps(scenario);
    this.#step = scenario.time.end / this.#steps;
    this.#profileStep = new ProfileStep(problem, nodes, this.#step, { mutants });
    this.#rates = new Float64Array(problem.traits.length);
    this.#search = new UnitTotal((rate) => this.#try(rate), {
      slope: this.#step / epsilon,
      stride: 1 / maxAge,
    });
    const exponents = initialExponents(problem);
    const top = largest(exponents);
    const factors = exponents.map((exponent) => Math.exp((exponent - top) / epsilon));
    this.density = nodes.initial.map((value, at) => value * factors[Math.floor(at / ageCells)]);
    const total = this.#shares().reduce(
      (sum, share, k) => sum + traitWeight(k) * share * problem.traitStep,
      0,
    );
    this.density = this.density.map((value) => value / total);
    this.#next = nodes.initial;
    this.#logPopulation = top / epsilon + Math.log(total);
  }

  static async start(problem: Problem, context: Context): Promise<DirectStepper> {
    const nodes = await sampleNodes(problem, context);
    const kernel = problem.mutantShare > 0 ? kernelNodes(problem.scenario, context) : undefined;
    const mutants = kernel && (await MutantBirths.of(problem, kernel, nodes.ages, context));
    return new DirectStepper(problem, context, nodes, mutants);
  }

  advance(): void {
    const { scenario, epsilon, ageCells, counters } = this.#problem;
    if (!this.#search.solve()) {
      throw new SolverError(
        `The scheme direct finds no growth rate that keeps the density positive in the step from t = ${brief(this.time)}. ` +
          `Use a time.step well below epsilon = ${brief(epsilon)}, or the scheme fitted.`,
      );
    }
    const old = this.density;
    this.density = this.#next;
    this.#next = old;
    const { sums } = this.#profileStep;
    const floor = NEGLIGIBLE * largest(sums);
    for (let k = 0; k < sums.length; k++) {
      if (sums[k] >= floor) continue;
      this.density.fill(0, k * ageCells, (k + 1) * ageCells);
      this.#lostTraits = true;
    }
    this.#logPopulation += (this.#search.rate * this.#step) / epsilon;
    this.time = scenario.time.end * (++counters.steps / this.#steps);
  }

  observe(): Values {
    const { scenario, traits, traitStep, ageCells, ageStep, counters } = this.#problem;
    const shares = this.#shares();
    const mean = (value: (k: number) => number): number =>
      shares.reduce((sum, share, k) => sum + traitWeight(k) * traitStep * share * value(k), 0);
    const meanTrait = mean((k) => traits[k]);
    const traitVariance = mean((k) => (traits[k] - meanTrait) ** 2);
    let meanAge = 0;
    for (let k = 0; k < traits.length; k++) {
      const weight = traitWeight(k) * traitStep * ageStep;
      for (let j = 0; j < ageCells; j++) meanAge += weight * this.#ages[j] * this.density[k * ageCells + j];
    }
    if (this.time === scenario.time.end) {
      warnOfResolution(this.#problem, { shares, traitVariance, lostTraits: this.#lostTraits }, this.#context);
    }
    return {
      dominantTrait: traits[shares.indexOf(largest(shares))],
      meanTrait,
      traitVariance,
      meanAge,
      logPopulation: this.#logPopulation,
      growthRate: this.time > 0 ? this.#search.rate : undefined,
      ...counters,
    };
  }

  fields(): Field[] {
    const { traits, ageCells } = this.#problem;
    const shares = this.#shares();
    const profiles = this.density.map((value, at) => value && value / shares[Math.floor(at / ageCells)]);
    const logShares = shares.map((share) => Math.log(Math.max(share, Number.MIN_VALUE)));
    return [
      distributionField("traitDistribution", traits, shares),
      ...nodalFields({ traits, ages: this.#ages, logShares, profiles }),
    ];
  }

  frame(): Field[] {
    return [distributionField("traitHistogram", this.#problem.traits, this.#shares())];
  }

  /** The density summed over age. */
  #shares(): Float64Array {
    const { traits, ageCells, ageStep } = this.#problem;
    return traits.map((_, k) => {
      let sum = 0;
      for (let at = k * ageCells; at < (k + 1) * ageCells; at++) sum += this.density[at];
      return ageStep * sum;
    });
  }

  /** Takes the step at one growth rate, and returns the total that it leaves. */
  #try(rate: number): number {
    const { ageStep, traitStep, counters } = this.#problem;
    const { sums } = this.#profileStep;
    counters.iterations++;
    if (!this.#profileStep.apply(this.#rates.fill(rate), this.density, this.#next)) return NaN;
    let total = 0;
    for (let k = 0; k < sums.length; k++) total += traitWeight(k) * sums[k];
    return ageStep * traitStep * total;
  }
}
