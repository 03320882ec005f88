import { CubicSpline } from "@lotka/core-numerics/cubic-spline";
import { errorNorms } from "@lotka/core-numerics/error-norms";
import { cellCentres } from "@lotka/core-numerics/grid";
import type { Errors } from "@lotka/harness";
import type { RunResult } from "@lotka/model";

type Summary = RunResult["summary"];

/** A trait distribution, and the interval outside which it is negligible. */
export interface Distribution {
  readonly from: number;
  readonly to: number;
  at(trait: number): number;
}

const SAMPLES = 400;

/** The spline through values at equally spaced traits, and 0 beyond them. */
export function splined(traits: Float64Array, values: Float64Array): Distribution {
  const cells = traits.length - 1;
  const [from, to] = [traits[0], traits[cells]];
  const spline = new CubicSpline(cells).fit(values);
  return { from, to, at: (x) => (x < from || x > to ? 0 : spline.at((cells * (x - from)) / (to - from))) };
}

export function distributionOf({ fields }: RunResult): Distribution {
  const { axes, values } = fields.traitDistribution;
  return splined(axes[0].values, values);
}

/** Measures distributions against a reference, in norms relative to the reference's own. */
export function against(reference: Distribution): (found: Pick<Distribution, "at">) => Errors {
  const traits = cellCentres(reference.from, reference.to, SAMPLES);
  const expected = traits.map((x) => reference.at(x));
  const size = errorNorms(expected, new Float64Array(SAMPLES));
  return (found) => {
    const { L1, L2, max } = errorNorms(
      traits.map((x) => found.at(x)),
      expected,
    );
    return { L1: L1 / size.L1, L2: L2 / size.L2, max: max / size.max };
  };
}

/** How far the trait distribution of a run is from that of another. */
export function distance(run: RunResult, reference: RunResult): Errors {
  return against(distributionOf(reference))(distributionOf(run));
}

/** Errors of the outputs that keep their size as epsilon falls, with the largest as `outputs`. */
export function outputErrors(found: Summary, exact: Summary): Errors {
  const errors = {
    meanTrait: Math.abs(found.meanTrait - exact.meanTrait),
    traitVariance: Math.abs(found.traitVariance / exact.traitVariance - 1),
    meanAge: Math.abs(found.meanAge - exact.meanAge),
    growthRate: Math.abs(found.growthRate - exact.growthRate),
  };
  return { ...errors, outputs: Math.max(...Object.values(errors)) };
}

/** Puts off a costly reference until it is needed, and keeps it. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
