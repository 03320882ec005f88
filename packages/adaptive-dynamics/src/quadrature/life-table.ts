import { brief, SolverError } from "@lotka/model";
import { barrenTrait, type Problem } from "../problem.ts";
import { ageSpan } from "./age-span.ts";
import { DecayMesh } from "./decay-mesh.ts";

const MOST_ITERATIONS = 200;
const MOST_MESHES = 6;

/**
 * Births and survival of one trait at a time. The fitness is the root of the Euler-Lotka equation
 * INT birth(a) E(a) da = 1, where E(a) = exp(-fitness a - INT death) is the stable age profile.
 */
export class LifeTable {
  readonly mesh: DecayMesh;
  fitness = 0;
  /** The mean age of parents, under the rate last passed to `logOffspring`. */
  parentAge = 0;
  readonly #problem: Problem;

  constructor(problem: Problem) {
    const { scenario, birth, death } = problem;
    this.#problem = problem;
    this.mesh = new DecayMesh(ageSpan(problem, [scenario.birth, scenario.death]), birth, death);
  }

  /** Moves to another trait, and returns its fitness. */
  solve(trait: number): number {
    const { mesh } = this;
    const before = mesh.evaluations;
    for (let attempt = 0; attempt < MOST_MESHES; attempt++) {
      mesh.build(trait, this.fitness);
      this.#findFitness(trait);
      if (mesh.resolves(this.fitness)) break;
    }
    this.#problem.counters.rateEvaluations += mesh.evaluations - before;
    return this.fitness;
  }

  /** ln E at a point of the mesh. */
  logProfile(point: number): number {
    return -this.fitness * this.mesh.points[point] - this.mesh.decayed[point];
  }

  /** ln of a newborn's expected offspring, each discounted by exp(-rate a). */
  logOffspring(rate: number): number {
    const { count, points, weights, sources, decayed } = this.mesh;
    let top = -Infinity;
    for (let i = 0; i < count; i++) if (sources[i] > 0) top = Math.max(top, -rate * points[i] - decayed[i]);
    let sum = 0;
    let moment = 0;
    for (let i = 0; i < count; i++) {
      if (sources[i] === 0) continue;
      const term = weights[i] * sources[i] * Math.exp(-rate * points[i] - decayed[i] - top);
      sum += term;
      moment += term * points[i];
    }
    this.parentAge = moment / sum;
    return top + Math.log(sum);
  }

  /** Newton's method, which converges from any start since `logOffspring` is convex and decreasing. */
  #findFitness(trait: number): void {
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      const residual = this.logOffspring(this.fitness);
      if (residual === -Infinity) throw barrenTrait(trait);
      this.fitness += residual / this.parentAge;
      this.#problem.counters.iterations++;
      if (Math.abs(residual) < 1e-7) return;
    }
    throw new SolverError(
      `The fitness of x = ${brief(trait)} cannot be found. Check the sizes and units of birth and death.`,
    );
  }
}
