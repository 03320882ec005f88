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

/** The midpoint sum of values(a) exp(-z a), by Horner's rule. */
export function transform(values: Float64Array, step: number, z: Complex): Complex {
  const half = exp(scale(z, -step / 2));
  const ratio = multiply(half, half);
  let re = 0;
  let im = 0;
  for (let j = values.length - 1; j >= 0; j--) {
    const next = re * ratio.re + (values[j] - im * ratio.im);
    im = re * ratio.im + im * ratio.re;
    re = next;
  }
  return scale(multiply(half, complex(re, im)), step);
}

/** ∫ X J and ∫ o J, where J(a) = ∫ b(s) exp(-z (a - s)) ds from 0 to a. */
function feedbackSums({ step, density, feedback, output }: LinearStage, z: Complex): [Complex, Complex] {
  const exponent = scale(z, -step / 2);
  const half = exp(exponent);
  const whole = multiply(half, half);
  // The integrals of exp(-z (a - s)) over the half cell that ends at the centre a, and over the one before it.
  const near = z.re === 0 && z.im === 0 ? complex(step / 2) : scale(divide(expm1(exponent), z), -1);
  const far = multiply(near, half);
  let re = 0;
  let im = 0;
  let before = 0;
  const densitySum = { re: 0, im: 0 };
  const outputSum = { re: 0, im: 0 };
  for (let j = 0; j < density.length; j++) {
    const next = re * whole.re + (before * far.re + feedback[j] * near.re - im * whole.im);
    im = re * whole.im + (before * far.im + feedback[j] * near.im + im * whole.re);
    re = next;
    densitySum.re += density[j] * re;
    densitySum.im += density[j] * im;
    outputSum.re += output[j] * re;
    outputSum.im += output[j] * im;
    before = feedback[j];
  }
  return [scale(densitySum, step), scale(outputSum, step)];
}

/** With E = exp(-z a): damping U = 1 + ∫ X J, and passed W = U ∫ o E - (∫ X E)(∫ o J). */
export function response(stage: LinearStage, z: Complex): Response {
  const { step, density, output } = stage;
  const [crowded, lost] = feedbackSums(stage, z);
  const damping = complex(1 + crowded.re, crowded.im);
  const thinned = multiply(transform(density, step, z), lost);
  return { damping, passed: subtract(multiply(damping, transform(output, step, z)), thinned) };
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
