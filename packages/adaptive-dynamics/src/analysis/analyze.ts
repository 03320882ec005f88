import { cellEdges } from "@lotka/core-numerics/grid";
import { minimise } from "@lotka/core-numerics/minimise";
import { brief, type Analysis, type Context } from "@lotka/model";
import { compileProblem, type Problem } from "../problem.ts";
import { Kernel } from "../quadrature/kernel.ts";
import { LifeTable } from "../quadrature/life-table.ts";
import type { Scenario } from "../scenario.ts";
import { landscapePictures, stableProfile } from "./pictures.ts";

/** Differences of fitness below this many e-folds a generation are the quadrature's noise. */
const NOISE = 1e-9;

const clamp = (count: number, least: number, most: number): number => Math.min(most, Math.max(least, count));

/** The best place around the three highest summits of a scan. */
function climb(table: LifeTable, traits: Float64Array, fitness: Float64Array): number {
  const last = traits.length - 1;
  const summits = [...traits.keys()]
    .filter((k) => !(fitness[k - 1] >= fitness[k]) && !(fitness[k + 1] > fitness[k]))
    .sort((i, j) => fitness[j] - fitness[i])
    .slice(0, 3)
    .flatMap((k) => {
      const around = { from: traits[Math.max(0, k - 1)], to: traits[Math.min(last, k + 1)] };
      return minimise((trait) => -table.solve(trait), { ...around, points: 3 }) ?? [];
    });
  return summits.reduce((best, summit) => (summit.value < best.value ? summit : best)).x;
}

/** The second derivative at an interior maximum. Undefined at a kink or jump, where it depends on the step. */
function curvatureAt(table: LifeTable, trait: number, [from, to]: readonly number[]): number | undefined {
  const top = table.solve(trait);
  const noise = NOISE / table.parentAge;
  const second = (step: number): number =>
    (table.solve(trait + step) - 2 * top + table.solve(trait - step)) / step ** 2;
  let step = Math.min((to - from) / 1000, (trait - from) / 2, (to - trait) / 2);
  let wide = second(2 * step);
  if (Math.abs(wide) * step ** 2 < 1e-3 * noise) return 0;
  for (let halvings = 0; halvings < 8; halvings++, step /= 2) {
    const narrow = second(step);
    if (Math.abs(narrow - wide) < 0.01 * Math.abs(narrow)) return narrow + (narrow - wide) / 3;
    // At a maximum flatter than a parabola, the differences fall fourfold or more with each halving.
    if (halvings === 7 || Math.abs(narrow) * step ** 2 < noise) {
      return Math.abs(narrow) < Math.abs(wide) / 2 ? 0 : undefined;
    }
    wide = narrow;
  }
  return undefined;
}

/** From the limiting Hamilton-Jacobi equation, expanded about the fittest trait. */
function balanceVariance(
  problem: Problem,
  generationTime: number,
  curvature: number = 0,
): number | undefined {
  const { epsilon, mutantShare, scenario } = problem;
  if (mutantShare === 0) return undefined;
  const { mean, meanSquare } = new Kernel(scenario.mutation);
  if (!(curvature < 0) || Math.abs(mean) > 1e-6 * Math.sqrt(meanSquare)) return undefined;
  return epsilon * Math.sqrt((mutantShare * meanSquare) / (generationTime * -curvature));
}

/** The fitness landscape and its summit. The scenario's grid only ever makes the search finer. */
export async function analyze(scenario: Scenario, context: Context): Promise<Analysis> {
  const { domain } = scenario;
  const grid = { age: clamp(scenario.grid.age, 200, 2000), trait: clamp(scenario.grid.trait, 200, 2000) };
  const problem = compileProblem({ ...scenario, grid });
  const table = new LifeTable(problem);
  const traits = cellEdges(...domain.x, grid.trait);
  const fitness = new Float64Array(traits.length);
  for (let k = 0; k < traits.length; k++) {
    fitness[k] = table.solve(traits[k]);
    await context.pause(k / traits.length);
  }

  const fittestTrait = climb(table, traits, fitness);
  const interior = domain.x[0] < fittestTrait && fittestTrait < domain.x[1];
  const fitnessCurvature = interior ? curvatureAt(table, fittestTrait, domain.x) : undefined;
  const maxFitness = table.solve(fittestTrait);
  table.logOffspring(maxFitness);
  const generationTime = table.parentAge;
  const profile = stableProfile(table);
  // Offspring without discount may need other points than the stable profile does.
  table.mesh.build(fittestTrait, 0);
  const reproductionNumber = Math.exp(table.logOffspring(0));

  const ties = traits.filter((_, k) => (maxFitness - fitness[k]) * generationTime < NOISE / 100);
  if (ties.some((trait) => Math.abs(trait - fittestTrait) > 1.5 * problem.traitStep)) {
    context.warn(`Other traits are as fit as x = ${brief(fittestTrait)}; the results describe that one.`);
  } else if (interior && fitnessCurvature === undefined) {
    context.warn(
      `The fitness has a kink or jump at x = ${brief(fittestTrait)}, so it has no curvature or balanceVariance there.`,
    );
  }
  return {
    summary: {
      fittestTrait,
      maxFitness,
      reproductionNumber,
      generationTime,
      stableMeanAge: profile.meanAge,
      fitnessCurvature,
      balanceVariance: balanceVariance(problem, generationTime, fitnessCurvature),
    },
    ...(context.wantsFields && landscapePictures({ traits, fitness, fittestTrait, profile })),
  };
}
