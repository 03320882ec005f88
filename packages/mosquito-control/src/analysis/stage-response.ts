import {
  complex,
  divide,
  exp,
  expm1,
  multiply,
  scale,
  subtract,
  type Complex,
} from "@lotka/core-numerics/complex";

/** One stage of the steady state, as a small disturbance sees it. */
export interface LinearStage {
  readonly step: number;
  readonly density: Float64Array;
  /** b: how the death rate at each age rises with the stage's total. */
  readonly feedback: Float64Array;
  /** o: the relative change in the births of the next stage, per relative change of the density at each age. */
  readonly output: Float64Array;
}

/** Births of the stage that vary as exp(z t) make the births of the next vary by `passed`/`damping` times as much. */
export interface Response {
  readonly damping: Complex;
  readonly passed: Complex;
}

/** A stage without its oldest cells where the density is negligible: exp(-z a) could overflow there. */
export function trimmed(stage: LinearStage): LinearStage {
  const least = 1e-200 * stage.density.reduce((top, value) => Math.max(top, value));
  return {
    ...stage,
    density: stage.density.subarray(0, stage.density.findLastIndex((value) => value > least) + 1),
  };
}

/**
 * With E = exp(-z a) and J(a) = ∫ b(s) exp(-z (a - s)) ds from 0 to a:
 * damping U = 1 + ∫ X J, and passed W = U ∫ o E - (∫ X E)(∫ o J).
 */
export function response({ step, density, feedback, output }: LinearStage, z: Complex): Response {
  const exponent = scale(z, -step / 2);
  const { re: halfRe, im: halfIm } = exp(exponent);
  const [wholeRe, wholeIm] = [halfRe * halfRe - halfIm * halfIm, 2 * halfRe * halfIm];
  // The integrals of exp(-z (a - s)) over the half cell that ends at the centre a, and over the one before it.
  const near = z.re === 0 && z.im === 0 ? complex(step / 2) : scale(divide(expm1(exponent), z), -1);
  const { re: nearRe, im: nearIm } = near;
  const { re: farRe, im: farIm } = multiply(near, complex(halfRe, halfIm));
  let [eRe, eIm, jRe, jIm, before] = [halfRe, halfIm, 0, 0, 0];
  let [xeRe, xeIm, oeRe, oeIm, xjRe, xjIm, ojRe, ojIm] = [0, 0, 0, 0, 0, 0, 0, 0];
  for (let j = 0; j < density.length; j++) {
    const x = density[j];
    const o = output[j];
    const b = feedback[j];
    const nextJ = jRe * wholeRe - jIm * wholeIm + before * farRe + b * nearRe;
    jIm = jRe * wholeIm + jIm * wholeRe + before * farIm + b * nearIm;
    jRe = nextJ;
    xeRe += x * eRe;
    xeIm += x * eIm;
    oeRe += o * eRe;
    oeIm += o * eIm;
    xjRe += x * jRe;
    xjIm += x * jIm;
    ojRe += o * jRe;
    ojIm += o * jIm;
    const nextE = eRe * wholeRe - eIm * wholeIm;
    eIm = eRe * wholeIm + eIm * wholeRe;
    eRe = nextE;
    before = b;
  }
  const damping = complex(1 + step * xjRe, step * xjIm);
  const thinned = multiply(complex(step * xeRe, step * xeIm), complex(step * ojRe, step * ojIm));
  return { damping, passed: subtract(multiply(damping, complex(step * oeRe, step * oeIm)), thinned) };
}

/**
 * A bound on |W/U| over Re z >= left and |z| >= radius, as a function of the radius; Infinity where U may vanish.
 * Integrating by parts bounds each integral of `response` by a variation over |z|.
 */
export function responseBound(stage: LinearStage, left: number): (radius: number) => number {
  const { step, density, feedback, output } = stage;
  const decay = Math.exp(-left * step);
  let [xe, oe, xj, oj, changes, weight] = [0, 0, 0, 0, 0, 1];
  for (let j = 0; j <= density.length; j++) {
    const change = (values: Float64Array): number => Math.abs((values[j] ?? 0) - (values[j - 1] ?? 0));
    xe += weight * change(density);
    oe += weight * change(output);
    if (j === density.length) break;
    changes = decay * changes + change(feedback);
    const reach = Math.abs(feedback[j]) + Math.max(1, decay) * changes;
    xj += step * density[j] * reach;
    oj += step * Math.abs(output[j]) * reach;
    weight *= decay;
  }
  return (radius) => (radius > xj ? (oe + (xe * oj) / (radius - xj)) / radius : Infinity);
}
