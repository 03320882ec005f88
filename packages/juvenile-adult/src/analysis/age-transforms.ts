import {
  abs,
  add,
  complex,
  divide,
  exp,
  expm1,
  multiply,
  scale,
  subtract,
  type Complex,
} from "@lotka/core-numerics/complex";
import { cellEdges } from "@lotka/core-numerics/grid";
import { integrateCells } from "@lotka/core-numerics/integrate-cells";
import { AgeMesh, refineEdges } from "./age-mesh.ts";

type OfAge = (age: number) => number;

/** The juveniles' rates at the equilibrium resource. */
export interface AgeProfiles {
  readonly maturationAge: number;
  readonly mortality: OfAge;
  /** m1_r, which is never positive. */
  readonly mortalitySlope: OfAge;
  readonly consumption: OfAge;
  /** None of the three depends on age. */
  readonly ageFree: boolean;
}

/** With S the survival to age a, and Q(a) the integral of m1_r(x) exp(-z (a - x)) over x from 0 to a. */
export interface Transforms {
  /** The integral of c1 S exp(-z a): how the grazing follows the births. */
  readonly births: Complex;
  /** The integral of c1 S Q: how it follows the resource, through the juveniles' deaths. */
  readonly deaths: Complex;
  /** Q(l): how the hazard up to maturation follows the resource. */
  readonly hazard: Complex;
}

/** The same three integrals over one panel of ages alone, as power series in -z times its width. */
type Panel = Record<keyof Transforms, Float64Array>;

/** A panel has |z| times its width below REACH, where TERMS of the series reach round-off. */
const REACH = 2;
const TERMS = 24;
const FEWEST_PANELS = 8;

/** The pieces between `edges`, halved until the rates and the survival are resolved on each. */
export function resolvingEdges(profiles: AgeProfiles, edges: Float64Array): number[] {
  const { maturationAge, mortality, mortalitySlope, consumption } = profiles;
  if (profiles.ageFree) return [...cellEdges(0, maturationAge, 1 + Math.ceil(mortality(0) * maturationAge))];
  const sized = (f: OfAge): { f: OfAge; size: number } => ({
    f,
    size: integrateCells((age) => Math.abs(f(age)), edges, { tolerance: 1e-3 }).reduce(
      (sum, area) => sum + area,
    ),
  });
  const functions = [{ ...sized(mortality), mostPerPiece: 3 }, sized(mortalitySlope), sized(consumption)];
  return refineEdges(edges, functions);
}

function expand(profiles: AgeProfiles, edges: readonly number[], count: number): Panel[] {
  const bounds = cellEdges(0, profiles.maturationAge, count);
  const width = profiles.maturationAge / count;
  let hazardBefore = 0;
  return Array.from({ length: count }, (_, p) => {
    const [from, to] = [bounds[p], bounds[p + 1]];
    const mesh = new AgeMesh([from, ...edges.filter((edge) => edge > from && edge < to), to]);
    const { ages } = mesh;
    const last = ages.length - 1;
    const hazard = mesh.cumulate(ages.map((age) => profiles.mortality(age)));
    const grazing = ages.map((age, i) => profiles.consumption(age) * Math.exp(-hazardBefore - hazard[i]));
    hazardBefore += hazard[last];

    // The k-th term of Q is m1_r integrated k + 1 times, and that of exp(-z a) is a^k/k!.
    const panel = {
      births: new Float64Array(TERMS),
      deaths: new Float64Array(TERMS),
      hazard: new Float64Array(TERMS),
    };
    const power = ages.map(() => 1);
    let term = mesh.cumulate(ages.map((age) => profiles.mortalitySlope(age)));
    for (let k = 0; k < TERMS; k++) {
      panel.births[k] = mesh.integrate(power, grazing);
      panel.deaths[k] = mesh.integrate(term, grazing);
      panel.hazard[k] = term[last];
      term = mesh.cumulate(term);
      for (let i = 0; i <= last; i++) {
        term[i] /= width;
        power[i] *= (ages[i] - from) / width / (k + 1);
      }
    }
    return panel;
  });
}

function sumSeries(coefficients: Float64Array, x: Complex): Complex {
  let re = 0;
  let im = 0;
  for (let k = TERMS - 1; k >= 0; k--) {
    const next = re * x.re - im * x.im + coefficients[k];
    im = re * x.im + im * x.re;
    re = next;
  }
  return complex(re, im);
}

/** The closed forms for rates that are free of age. They lose digits near z = 0. */
function ageFreeTransforms(profiles: AgeProfiles, z: Complex): Transforms {
  const [mortality, slope, consumption] = [
    profiles.mortality(0),
    profiles.mortalitySlope(0),
    profiles.consumption(0),
  ];
  const lifetime = (rate: Complex): Complex =>
    abs(rate) === 0
      ? complex(profiles.maturationAge)
      : divide(expm1(scale(rate, -profiles.maturationAge)), scale(rate, -1));
  const discounted = lifetime(add(z, complex(mortality)));
  return {
    births: scale(discounted, consumption),
    deaths: scale(divide(subtract(lifetime(complex(mortality)), discounted), z), consumption * slope),
    hazard: scale(lifetime(z), slope),
  };
}

/**
 * The transforms as a function of z. The rates are integrated once into series, so the cost of a value grows
 * with |z| l but not with the roughness of the rates.
 */
export function ageTransforms(profiles: AgeProfiles, edges: readonly number[]): (z: Complex) => Transforms {
  const expansions = new Map<number, Panel[]>();
  return (z) => {
    if (profiles.ageFree && abs(z) * profiles.maturationAge > 0.5) return ageFreeTransforms(profiles, z);
    let count = profiles.ageFree ? 1 : FEWEST_PANELS;
    while (count * REACH < abs(z) * profiles.maturationAge) count *= 2;
    const panels = expansions.get(count) ?? expand(profiles, edges, count);
    expansions.set(count, panels);

    const x = scale(z, -profiles.maturationAge / count);
    const across = exp(x);
    let [births, deaths, hazard, delay] = [complex(0), complex(0), complex(0), complex(1)];
    for (const panel of panels) {
      const grazing = sumSeries(panel.births, x);
      births = add(births, multiply(delay, grazing));
      deaths = add(deaths, add(multiply(hazard, grazing), sumSeries(panel.deaths, x)));
      hazard = add(multiply(hazard, across), sumSeries(panel.hazard, x));
      delay = multiply(delay, across);
    }
    return { births, deaths, hazard };
  };
}
