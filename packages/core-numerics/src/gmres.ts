import { KrylovBasis, norm } from "./krylov-basis.ts";

export interface LinearSystem {
  multiply(vector: Float64Array, product: Float64Array): void;
  /** An approximate solve. Default: none. */
  precondition?(right: Float64Array, solution: Float64Array): void;
}

export interface GmresOptions {
  /** On the residual, relative to the right-hand side. Default: 1e-10. */
  readonly tolerance?: number;
  /** Default: 1000. */
  readonly maxIterations?: number;
  /** Awaited after each iteration. */
  readonly pause?: () => Promise<void>;
}

/** Restarted GMRES with right preconditioning (Saad and Schultz 1986). It keeps its vectors between solves. */
export class Gmres {
  readonly #basis: KrylovBasis;
  readonly #work: Float64Array;
  readonly #restart: number;

  constructor(size: number, restart: number = 40) {
    this.#basis = new KrylovBasis(size);
    this.#work = new Float64Array(size);
    this.#restart = restart;
  }

  /** Overwrites `solution`, and returns whether it converged. */
  async solve(
    system: LinearSystem,
    right: Float64Array,
    solution: Float64Array,
    { tolerance = 1e-10, maxIterations = 1000, pause }: GmresOptions = {},
  ): Promise<boolean> {
    const basis = this.#basis;
    const work = this.#work;
    const precondition = (from: Float64Array, to: Float64Array): void =>
      system.precondition ? system.precondition(from, to) : to.set(from);
    const target = tolerance * norm(right);
    solution.fill(0);
    basis.vector(0).set(right);
    for (let iterations = 0; iterations < maxIterations;) {
      const problem = new LeastSquares(basis.orthonormalise(0)[0]);
      for (let k = 0; k < this.#restart && iterations < maxIterations && problem.residual > target; k++) {
        precondition(basis.vector(k), work);
        system.multiply(work, basis.vector(k + 1));
        problem.add(basis.orthonormalise(k + 1));
        iterations++;
        await pause?.();
      }
      if (!Number.isFinite(problem.residual)) return false;
      basis.combine(problem.solve(), work);
      const spare = basis.vector(0);
      precondition(work, spare);
      for (let i = 0; i < spare.length; i++) solution[i] += spare[i];
      if (problem.residual <= target) return true;
      system.multiply(solution, spare);
      for (let i = 0; i < spare.length; i++) spare[i] = right[i] - spare[i];
    }
    return false;
  }
}

/** The Hessenberg least-squares problem of one cycle, kept triangular by Givens rotations. */
class LeastSquares {
  readonly #columns: number[][] = [];
  readonly #rotations: [cosine: number, sine: number][] = [];
  readonly #right: number[];

  constructor(residual: number) {
    this.#right = [residual];
  }

  get residual(): number {
    return Math.abs(this.#right[this.#columns.length]);
  }

  add(column: number[]): void {
    const last = this.#columns.length;
    this.#rotations.forEach(([cosine, sine], k) => {
      [column[k], column[k + 1]] = [
        cosine * column[k] + sine * column[k + 1],
        cosine * column[k + 1] - sine * column[k],
      ];
    });
    const length = Math.hypot(column[last], column[last + 1]);
    const [cosine, sine] = [column[last] / length, column[last + 1] / length];
    column[last] = length;
    this.#rotations.push([cosine, sine]);
    this.#columns.push(column);
    this.#right.push(-sine * this.#right[last]);
    this.#right[last] *= cosine;
  }

  solve(): number[] {
    const weights = this.#right.slice(0, -1);
    for (let k = weights.length - 1; k >= 0; k--) {
      weights[k] /= this.#columns[k][k];
      for (let row = 0; row < k; row++) weights[row] -= this.#columns[k][row] * weights[k];
    }
    return weights;
  }
}
