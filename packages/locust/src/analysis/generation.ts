import { Gmres } from "@lotka/core-numerics/gmres";
import { perronRoot } from "@lotka/core-numerics/perron-root";
import type { Context } from "@lotka/model";
import { regrid, type Problem, type Stage } from "../problem.ts";
import { compileLevels, rateBytes } from "../rates/level.ts";
import { FEMALES } from "../scenario.ts";
import { ROW } from "./age-systems.ts";
import { directPassage } from "./direct-passage.ts";
import { IterativePassage } from "./iterative-passage.ts";
import type { Passage, Setting } from "./passage.ts";

/** The largest Krylov space over places. */
const ARNOLDI = 100;

/** Males feed nothing back. */
const breeding = ({ stages }: Problem): Stage[] => stages.slice(0, FEMALES + 1);

const reads = ({ rates }: Stage, ...axes: string[]): boolean =>
  [rates.growth, rates.mortality, rates.output].some(({ formula }) => formula.reads(...axes));

const moves = ({ hopX, hopY }: Stage): boolean => hopX + hopY > 0;

const restartFor = ({ ages, places }: Problem): number =>
  Math.max(20, Math.min(120, Math.floor(1e7 / (ages * places))));

/** Along an axis that no rate reads, the dominant pattern is flat, and one cell holds it. */
export function flattened(problem: Problem): Problem {
  const cells = (axis: "x" | "y"): number =>
    breeding(problem).some((stage) => reads(stage, axis)) ? problem[axis].cells : 1;
  return regrid(problem, { ages: problem.ages, x: cells("x"), y: cells("y") });
}

export function generationBytes(problem: Problem): number {
  const { ages, places, x, y } = problem;
  const moving = breeding(problem).filter(moves);
  const iterative = moving.filter((stage) => reads(stage, "x", "y")).length;
  const densities = iterative && (4 * ROW + 4) * iterative + restartFor(problem) + 2;
  const cosines = moving.length * (x.cells ** 2 + y.cells ** 2);
  return 8 * ((densities * ages + ARNOLDI + 10) * places + cosines + 64 * ages) + rateBytes(problem, 1);
}

/** The operator K(s) that takes the eggs laid at each place to those their daughters lay, with the rates of t = 0. */
export class Generation {
  readonly problem: Problem;
  readonly settings: readonly Setting[];
  readonly passages: readonly Passage[];
  /** Where eggs are laid in the dominant pattern of the last call to `radius`. */
  pattern: Float64Array;
  /** Whether every call so far has converged. */
  converged = true;

  constructor(problem: Problem, context: Pick<Context, "pause">) {
    const level = compileLevels(problem)().moveTo(0);
    const pause = (): Promise<void> => context.pause();
    let gmres: Gmres | undefined;
    this.problem = problem;
    this.settings = breeding(problem).map((stage, j) => ({ problem, stage, rates: level.stages[j], pause }));
    this.passages = this.settings.map((setting) => {
      if (!moves(setting.stage)) return directPassage(setting, "places");
      if (!reads(setting.stage, "x", "y")) return directPassage(setting, "modes");
      gmres ??= new Gmres(problem.ages * problem.places, restartFor(problem));
      return new IterativePassage(setting, gmres);
    });
    this.pattern = new Float64Array(problem.places).fill(1);
  }

  /** Whether some link of the cycle is missing everywhere. */
  get barren(): boolean {
    return this.problem.sexRatio === 0 || this.settings.some(({ rates }) => rates.output.highest <= 0);
  }

  /** Roughly the inverse of the time that a generation takes. */
  get pace(): number {
    const mean = (values: Float64Array): number => values.reduce((sum, value) => sum + value) / values.length;
    const exits = this.settings.map(({ problem, stage: { maxAge, transitions }, rates }) => {
      const losses = mean(rates.mortality.high) + (transitions ? mean(rates.output.high) : 0);
      const pace = mean(rates.growth.high) / maxAge + problem.ageDiffusion / maxAge ** 2 + losses;
      return pace > 0 ? pace : mean(rates.output.high);
    });
    return 1 / exits.reduce((time, exit) => time + 1 / exit, 0);
  }

  /** The spectral radius of K(s). It is infinite at and past the pole of any stage. */
  async radius(rate: number): Promise<number> {
    for (const passage of this.passages) if (!(await passage.discount(rate))) return Infinity;
    const local = localRadii(this.passages, this.problem);
    if (local) {
      const largest = local.reduce((a, b) => Math.max(a, b));
      this.pattern = local.map((value) => Number(value === largest));
      return largest;
    }
    const multiply = async (laid: Float64Array, next: Float64Array): Promise<void> => {
      next.set(laid);
      for (const passage of this.passages) await passage.apply(next);
    };
    // The last pattern is a good guess, but another patch may lead now, so every place gets a share.
    const start = this.pattern.map((value) => Math.abs(value) + 1e-4);
    const { value, vector, converged } = await perronRoot(multiply, start, {
      restart: ARNOLDI,
      tolerance: 1e-8,
    });
    if (Number.isNaN(value)) return Infinity;
    this.pattern = vector;
    this.converged &&= converged;
    return this.problem.sexRatio * Math.max(0, value);
  }
}

/** Eggs per egg at each place, if no stage moves. */
export function localRadii(passages: readonly Passage[], { sexRatio }: Problem): Float64Array | undefined {
  const [eggs, larvae, females] = passages.map(({ gains }) => gains);
  return larvae && females && eggs?.map((gain, place) => sexRatio * gain * larvae[place] * females[place]);
}
