import { compile } from "@lotka/formula";
import { brief, InputError, type Context } from "@lotka/model";
import { emptyTrait, initialExponents, type Problem } from "../../problem.ts";
import { ageSpan } from "../../quadrature/age-span.ts";
import { DecayMesh } from "../../quadrature/decay-mesh.ts";
import { LifeTable } from "../../quadrature/life-table.ts";
import { warnOfHiddenNiche } from "../../results/warn-of-hidden-niche.ts";

/** The largest share of births that a cohort may give in the shift in which it is born. */
const MOST_NEWBORN_BIRTHS = 0.9;

/** The weights of the age cells of each trait, fitted to its stable age profile E, and their first contents. */
export class Cohorts {
  readonly fitness: Float64Array;
  /** ln of the integral of E over each cell. */
  readonly logSizes: Float64Array;
  /** The mean age in each cell, under E. */
  readonly ages: Float64Array;
  /** The next cell's size over this one's. */
  readonly survival: Float64Array;
  /** The integral of birth times E against the hat function of each of a trait's cell edges. They sum to 1. */
  readonly birthShares: Float64Array;
  /** The variance, in cells squared, that sharing births between two edges adds to the age of parents. */
  readonly blur: Float64Array;
  /** The birth share of each cell's upper edge, over its size. */
  readonly fertility: Float64Array;
  /** The initial contents, which sum to 1 for each trait, and ln of the number that this stands for. */
  readonly initial: Float64Array;
  readonly initialLogTotals: Float64Array;
  readonly #problem: Problem;

  private constructor(problem: Problem) {
    const nodes = problem.traits.length;
    const byCell = (): Float64Array => new Float64Array(nodes * problem.ageCells);
    this.#problem = problem;
    this.fitness = new Float64Array(nodes);
    this.logSizes = byCell();
    this.ages = byCell();
    this.survival = byCell();
    this.birthShares = new Float64Array(nodes * (problem.ageCells + 1));
    this.blur = new Float64Array(nodes);
    this.fertility = byCell();
    this.initial = byCell();
    this.initialLogTotals = initialExponents(problem).map((exponent) => exponent / problem.epsilon);
  }

  static async of(problem: Problem, context: Context): Promise<Cohorts> {
    const { scenario, traits, counters } = problem;
    const cohorts = new Cohorts(problem);
    const table = new LifeTable(problem);
    const density = compile(scenario.initial.density, ["a", "x"]);
    const initial = new DecayMesh(ageSpan(problem, [scenario.initial.density]), density);
    for (let k = 0; k < traits.length; k++) {
      cohorts.fitness[k] = table.solve(traits[k]);
      cohorts.#fitWeights(k, table);
      cohorts.#fill(k, initial.build(traits[k]));
      await context.pause();
    }
    warnOfHiddenNiche(problem, context);
    counters.rateEvaluations += initial.evaluations;
    return cohorts;
  }

  /** One trait's birth shares. */
  sharesOf(k: number): Float64Array {
    const edges = this.#problem.ageCells + 1;
    return this.birthShares.subarray(k * edges, (k + 1) * edges);
  }

  #fitWeights(k: number, table: LifeTable): void {
    const { ageCells, ageStep, traits } = this.#problem;
    const { logSizes, survival, fertility } = this;
    const { starts, points, weights, sources } = table.mesh;
    const shares = this.sharesOf(k);
    for (let j = 0, at = k * ageCells; j < ageCells; j++, at++) {
      // E underflows at old ages, so each cell has its own scale.
      let top = -Infinity;
      for (let i = starts[j]; i < starts[j + 1]; i++) top = Math.max(top, table.logProfile(i));
      let size = 0;
      let moment = 0;
      let births = 0;
      let lateBirths = 0;
      let blur = 0;
      for (let i = starts[j]; i < starts[j + 1]; i++) {
        const mass = weights[i] * Math.exp(table.logProfile(i) - top);
        size += mass;
        moment += mass * points[i];
        births += mass * sources[i];
        const place = points[i] / ageStep - j;
        lateBirths += mass * sources[i] * place;
        blur += mass * sources[i] * place * (1 - place);
      }
      const earlyRate = (births - lateBirths) / size;
      logSizes[at] = top + Math.log(size);
      this.ages[at] = moment / size;
      fertility[at] = lateBirths / size;
      if (births > 0) {
        const scale = Math.exp(logSizes[at]);
        shares[j] += earlyRate * scale;
        shares[j + 1] = fertility[at] * scale;
        this.blur[k] += (blur / size) * scale;
      }
      if (j === 0) continue;
      survival[at - 1] = Math.exp(logSizes[at] - logSizes[at - 1]);
      fertility[at - 1] += earlyRate * survival[at - 1];
    }
    if (shares[0] < MOST_NEWBORN_BIRTHS) return;
    throw new InputError({
      key: "grid.age",
      message:
        `is too coarse for the births: at x = ${brief(traits[k])} a generation takes ${brief(table.parentAge, 3)}, ` +
        `but a cell is ${brief(ageStep, 3)} wide. Use at least ${brief(Math.ceil((ageCells * ageStep) / table.parentAge))} cells, or shorten domain.a`,
    });
  }

  #fill(k: number, { starts, weights, sources }: DecayMesh): void {
    const { ageCells, traits } = this.#problem;
    const contents = this.initial.subarray(k * ageCells, (k + 1) * ageCells);
    let total = 0;
    let fertile = false;
    for (let j = 0; j < ageCells; j++) {
      for (let i = starts[j]; i < starts[j + 1]; i++) contents[j] += weights[i] * sources[i];
      total += contents[j];
      fertile ||= total > 0 && this.fertility[k * ageCells + j] > 0;
    }
    if (!fertile) throw emptyTrait(traits[k]);
    for (let j = 0; j < ageCells; j++) contents[j] /= total;
    this.initialLogTotals[k] += Math.log(total);
  }
}
