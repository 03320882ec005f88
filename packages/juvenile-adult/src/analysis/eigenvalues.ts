// The eigenvalues at coexistence are the roots of
//   Delta(z) = (z + m2 (1 - exp(-z l))) (z + alpha - r v B) - r v (A + c2) (m2 Q + m2_r)
// where A/b, B/b and Q are the transforms `births`, `deaths` and `hazard`.
import {
  abs,
  add,
  complex,
  expm1,
  multiply,
  scale,
  subtract,
  type Complex,
} from "@lotka/core-numerics/complex";
import { expandBracket } from "@lotka/core-numerics/expand-bracket";
import { findRoot } from "@lotka/core-numerics/find-root";
import { rightmostRoots, type Roots } from "@lotka/core-numerics/rightmost-roots";
import { ageTransforms, type Transforms } from "./age-transforms.ts";
import type { Equilibrium } from "./equilibrium.ts";

/** Starts go at least this far up, in units of the search's scale, to give the first few oscillating modes. */
const NEAREST = 3 * Math.PI;

type TransformsAt = (z: Complex) => Transforms;

/** The largest |z| that is searched, which bounds the work. Closed forms reach further. */
function farthest({ profiles }: Equilibrium): number {
  return (profiles.ageFree ? 10_000 : 2000) / profiles.maturationAge;
}

/** The scale on which Delta varies: 1/l, or the rates themselves where the delay is too short to matter. */
function scaleOf(equilibrium: Equilibrium, delta: (z: Complex) => Complex): number {
  const rates =
    equilibrium.adultMortality + Math.abs(equilibrium.damping) + Math.sqrt(abs(delta(complex(0))));
  return Math.min(1 / equilibrium.profiles.maturationAge, 4 * rates);
}

function characteristicFunction(
  equilibrium: Equilibrium,
  transformsAt: TransformsAt,
): (z: Complex) => Complex {
  const { birthRate, adultMortality, adultMortalitySlope, adultConsumption, damping } = equilibrium;
  const { maturationAge } = equilibrium.profiles;
  const coupling = equilibrium.resource * equilibrium.adults;
  return (z) => {
    if (!(abs(z) < 2 * farthest(equilibrium))) return complex(NaN);
    const { births, deaths, hazard } = transformsAt(z);
    const consumer = subtract(z, scale(expm1(scale(z, -maturationAge)), adultMortality));
    const resource = subtract(add(z, complex(damping)), scale(deaths, coupling * birthRate));
    const grazing = add(scale(births, birthRate), complex(adultConsumption));
    const starving = add(scale(hazard, adultMortality), complex(adultMortalitySlope));
    return subtract(multiply(consumer, resource), scale(multiply(grazing, starving), coupling));
  };
}

/**
 * A box about the roots with Re z >= left. No kernel changes sign, so on that half plane each transform is at
 * most its size at z = left, and there is no root where the first product of Delta must exceed the second.
 */
function encloser(
  equilibrium: Equilibrium,
  transformsAt: TransformsAt,
  step: number,
): (left: number) => { right: number; top: number } {
  const { birthRate, adultMortality, adultMortalitySlope, adultConsumption, damping } = equilibrium;
  const { maturationAge } = equilibrium.profiles;
  const coupling = equilibrium.resource * equilibrium.adults;
  /** Positive if no root has Re z >= re and |Im z| >= im. */
  const margin = (re: number): ((im: number) => number) => {
    const { births, deaths, hazard } = transformsAt(complex(Math.min(re, farthest(equilibrium))));
    const grazing = birthRate * abs(births) + adultConsumption;
    const second = coupling * grazing * (adultMortality * abs(hazard) + Math.abs(adultMortalitySlope));
    return (im) => {
      const consumer =
        Math.hypot(Math.max(0, re + adultMortality), im) - adultMortality * Math.exp(-re * maturationAge);
      const resource = Math.hypot(Math.max(0, re + damping), im) - coupling * birthRate * abs(deaths);
      return Math.min(consumer, resource) > 0 ? consumer * resource - second : -second - Number.MIN_VALUE;
    };
  };
  const firstClear = (f: (x: number) => number): number => {
    if (f(0) > 0) return step;
    const bracket = expandBracket(f, { step, increasing: true, min: 0 });
    return bracket ? 1.1 * findRoot(f, { ...bracket, tolerance: step / 4 }) + step : Infinity;
  };
  const right = firstClear((re) => margin(re)(0));
  return (left) => ({ right, top: firstClear(margin(left)) });
}

/** The eigenvalues nearest the imaginary axis, the rightmost first. `modes` asks for at least about so many. */
export function eigenvalues(equilibrium: Equilibrium, modes: number = 0): Roots {
  const { profiles, edges, damping } = equilibrium;
  const transformsAt = ageTransforms(profiles, edges);
  const delta = characteristicFunction(equilibrium, transformsAt);
  const unit = scaleOf(equilibrium, delta);
  const enclose = encloser(equilibrium, transformsAt, unit);
  const { right, top } = enclose(0);

  // The delay spaces the roots about 2 pi/l apart. Those of the consumer-resource cycle may lie far lower.
  const height = Math.min(farthest(equilibrium), Math.max(top, NEAREST * unit) + 2 * Math.PI * modes * unit);
  const heights = [
    ...[0, 1e-3, 1e-2, 0.1, 0.3, 1, 2].map((share) => share * unit),
    ...Array.from({ length: Math.ceil(height / (Math.PI * unit)) }, (_, i) => (i + 1) * Math.PI * unit),
  ];
  const starts = [...heights.map((im) => complex(0, im)), complex(-damping), complex(right, unit)];
  return rightmostRoots(delta, {
    starts,
    maxStep: 3 * unit,
    enclose(left) {
      const box = enclose(left);
      return Math.max(box.top, box.right) < farthest(equilibrium) ? box : { right, top: Infinity };
    },
  });
}
