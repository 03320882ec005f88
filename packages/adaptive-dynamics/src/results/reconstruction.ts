import { CubicSpline } from "@lotka/core-numerics/cubic-spline";
import { cellCentres, cellEdges } from "@lotka/core-numerics/grid";
import type { Field } from "@lotka/model";
import type { Problem } from "../problem.ts";
import { largest, type Census } from "./census.ts";
import { distributionField, type Moments } from "./fields.ts";
import { Peak } from "./peak.ts";

const FRAME_BINS = 160;
const CLOSE_UP_CELLS = 400;
const CLOSE_UP_DEVIATIONS = 8;

/** The distribution between the trait nodes, from not-a-knot splines through a census. */
export class Reconstruction {
  readonly #problem: Problem;
  readonly #peak: Peak;
  readonly #meanAges: CubicSpline;
  readonly #growthRates: CubicSpline;
  readonly #lowered: Float64Array;
  /** The mass, and its moments of offset, squared offset, mean age and growth rate. */
  readonly #sums = new Float64Array(5);

  constructor(problem: Problem) {
    const cells = problem.traits.length - 1;
    this.#problem = problem;
    this.#peak = new Peak(cells);
    this.#meanAges = new CubicSpline(cells);
    this.#growthRates = new CubicSpline(cells);
    this.#lowered = new Float64Array(cells + 1);
  }

  readonly #add = (offset: number, mass: number): void => {
    const sums = this.#sums;
    const position = this.#peak.position + offset;
    sums[0] += mass;
    sums[1] += mass * offset;
    sums[2] += mass * offset * offset;
    sums[3] += mass * this.#meanAges.at(position);
    sums[4] += mass * this.#growthRates.at(position);
  };

  /** Takes a census, which `binned` and `closeUp` then describe. */
  fit({ logTotals, meanAges, growthRates }: Census): Moments {
    const { traits, traitStep } = this.#problem;
    const level = largest(logTotals);
    for (let k = 0; k < traits.length; k++) this.#lowered[k] = logTotals[k] - level;
    const peak = this.#peak.fit(this.#lowered);
    this.#meanAges.fit(meanAges);
    this.#growthRates.fit(growthRates);
    this.#sums.fill(0);
    for (let cell = 0; cell + 1 < traits.length; cell++) peak.integrate(cell, 0, 1, this.#add);
    const [mass, offset, square, age, growth] = this.#sums;
    const dominantTrait = Math.min(traits[0] + peak.position * traitStep, traits[traits.length - 1]);
    return {
      dominantTrait,
      meanTrait: dominantTrait + (traitStep * offset) / mass,
      traitVariance: traitStep ** 2 * (square / mass - (offset / mass) ** 2),
      meanAge: age / mass,
      logPopulation: level + peak.top + Math.log(mass * traitStep),
      growthRate: growth / mass,
    };
  }

  /** Means of the distribution over fixed bins, which show a peak however narrow it is. */
  binned(): Field {
    const { scenario, traits, traitStep } = this.#problem;
    const cells = traits.length - 1;
    const parts = Math.ceil(FRAME_BINS / cells);
    const values = new Float64Array(cells * parts);
    for (let bin = 0; bin < values.length; bin++) {
      const part = bin % parts;
      this.#peak.integrate((bin - part) / parts, part / parts, (part + 1) / parts, (_, mass) => {
        values[bin] += (mass * parts) / (this.#sums[0] * traitStep);
      });
    }
    return distributionField("traitHistogram", cellCentres(...scenario.domain.x, values.length), values);
  }

  /** The distribution at equally spaced traits around its mean. */
  closeUp({ meanTrait, traitVariance }: Moments): Field {
    const { scenario, traitStep } = this.#problem;
    const [first, last] = scenario.domain.x;
    const reach = CLOSE_UP_DEVIATIONS * Math.sqrt(traitVariance);
    const traits = cellEdges(
      Math.max(first, meanTrait - reach),
      Math.min(last, meanTrait + reach),
      CLOSE_UP_CELLS,
    );
    const { spline, top } = this.#peak;
    const density = (trait: number): number =>
      Math.exp(Math.min(0, spline.at((trait - first) / traitStep) - top)) / (this.#sums[0] * traitStep);
    return distributionField("traitDistribution", traits, traits.map(density));
  }
}
