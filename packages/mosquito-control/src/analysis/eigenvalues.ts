import { abs, add, complex, divide, multiply, subtract, type Complex } from "@lotka/core-numerics/complex";
import { rightmostRoots, type Roots } from "@lotka/core-numerics/rightmost-roots";
import type { Nominal } from "../rates/environment.ts";
import type { VitalRates } from "../rates/vital-rates.ts";
import { byStage, type ByStage } from "../stages.ts";
import { response, responseBound, transform, trimmed, type LinearStage } from "./stage-response.ts";
import type { SteadyState } from "./steady-state.ts";

/** A function whose roots are eigenvalues, and a bound on the gain around the life cycle, which is 1 at a root. */
interface Characteristic {
  readonly at: (z: Complex) => Complex;
  loopBound(left: number): (radius: number) => number;
}

export interface Spectra {
  readonly full: Roots;
  /** The roots of the renewal equations. The amplitude adds the eigenvalue -c* p*. */
  readonly renewal: Roots;
}

const FOLLOWED_ROOTS = 6;
/** Evaluations times cells, about two seconds' worth. A search that needs more ends unconfirmed. */
const MOST_WORK = 5e7;

function linearStages(rates: VitalRates, nominal: Nominal, steady: SteadyState): ByStage<LinearStage> {
  const { step, cells } = rates;
  const { densities } = steady;
  const crowded = rates.mortality.aquatic.slope(steady.aquatic);
  const competition = new Float64Array(cells).fill(nominal.competition);
  const feedback = {
    aquatic: competition.map(
      (_, j) => nominal.crowding + (crowded[2 * j] + (crowded.at(2 * j + 1) ?? crowded[2 * j])) / 2,
    ),
    females: competition,
    males: competition,
  };
  // Males that count for nothing change nothing, even where the fecundity has no finite slope at m = 0.
  const mating = steady.mates > 0 ? rates.fecundity.slope(steady.mates) : [];
  let eggsPerMate = 0;
  for (let j = 0; j < mating.length; j++) eggsPerMate += step * mating[j] * densities.females[j];
  const output = {
    aquatic: steady.emerging.kernel,
    females: steady.laying.kernel,
    males: densities.males.map((density, j) => (rates.maleWeight[j] * density * eggsPerMate) / steady.eggs),
  };
  return byStage((stage) =>
    trimmed({ step, density: densities[stage], feedback: feedback[stage], output: output[stage] }),
  );
}

/** UI UF UM - WI (WF UM + WM UF): the aquatic stage feeds both sexes, and both feed it. */
function fullForm(stages: ByStage<LinearStage>): Characteristic {
  return {
    at(z) {
      const { aquatic, females, males } = byStage((stage) => response(stages[stage], z));
      const adults = add(multiply(females.passed, males.damping), multiply(males.passed, females.damping));
      const damping = multiply(aquatic.damping, multiply(females.damping, males.damping));
      return subtract(damping, multiply(aquatic.passed, adults));
    },
    loopBound(left) {
      const { aquatic, females, males } = byStage((stage) => responseBound(stages[stage], left));
      return (radius) => aquatic(radius) * (females(radius) + males(radius));
    },
  };
}

/** (1 - (∫ qI E)(∫ qF E))/z. The root at 0 belongs to the amplitude, and is divided out. */
function renewal(stages: ByStage<LinearStage>, generationTime: number): Characteristic {
  const [aquatic, females] = [stages.aquatic, stages.females].map((stage) => ({
    ...stage,
    feedback: new Float64Array(stage.density.length),
  }));
  return {
    at(z) {
      if (abs(z) * generationTime < 1e-7) return complex(generationTime);
      const gain = multiply(
        transform(aquatic.output, aquatic.step, z),
        transform(females.output, females.step, z),
      );
      return divide(subtract(complex(1), gain), z);
    },
    loopBound(left) {
      const [first, second] = [responseBound(aquatic, left), responseBound(females, left)];
      return (radius) => first(radius) * second(radius);
    },
  };
}

function search({ at, loopBound }: Characteristic, period: number, { step, cells }: VitalRates): Roots {
  const starts = [-2.5, 0.1].flatMap((re) =>
    Array.from({ length: 14 }, (_, i) => complex(re / period, (0.05 + 3 * i) / period)),
  );
  const enclose = (left: number): { right: number; top: number } => {
    const rootless = (from: number): number => {
      const bound = loopBound(from);
      let radius = 1 / period;
      while (!(bound(radius) < 0.9) && radius < Math.PI / step) radius *= 1.2;
      // The sums repeat themselves beyond the highest frequency of the grid.
      return Math.min(radius, Math.PI / step);
    };
    return { right: rootless(0), top: rootless(left) };
  };
  let work = 0;
  const rationed = (z: Complex): Complex => ((work += cells) < MOST_WORK ? at(z) : complex(NaN));
  return rightmostRoots(rationed, { starts, maxStep: 2 / period, enclose });
}

/** Moves the leading roots of a coarser grid to this one; undefined if one of them is lost on the way. */
function follow({ at }: Characteristic, period: number, coarse: Roots): Roots | undefined {
  const starts = coarse.roots.slice(0, FOLLOWED_ROOTS);
  const { roots } = rightmostRoots(at, { starts, maxStep: 0.5 / period });
  const kept = roots.length > 0 && Math.abs(roots[0].re - starts[0].re) * period < 0.05;
  return kept ? { roots, confirmed: coarse.confirmed } : undefined;
}

/** The eigenvalues of both forms about the steady state, under the constant nominal effort. */
export function spectra(rates: VitalRates, nominal: Nominal, steady: SteadyState, coarse?: Spectra): Spectra {
  const stages = linearStages(rates, nominal, steady);
  const period = steady.generationTime;
  const roots = (characteristic: Characteristic, known?: Roots): Roots =>
    (known && follow(characteristic, period, known)) ?? search(characteristic, period, rates);
  return {
    full: roots(fullForm(stages), coarse?.full),
    renewal: roots(renewal(stages, period), coarse?.renewal),
  };
}
