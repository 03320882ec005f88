import type { ScenarioData } from "@lotka/model";
import type { Selection } from "./selection.ts";

/** A fitness of `tilt` x - `bend` cosh(x), with births that rise with age at the rate `ageing`. */
export interface Landscape {
  readonly tilt: number;
  readonly bend: number;
  readonly ageing: number;
  /** The founders' density falls with age at this rate. At 1 it is the stable one. */
  readonly youth: number;
  readonly start: number;
}

export const HILL: Landscape = { tilt: 0.5, bend: 0.6, ageing: 0.3, youth: 1, start: -0.5 };

const LAST_AGE = 3;

/** Makes the integral of birth(a) exp(-a) equal 1, so that a death rate of 1 - F(x) gives the fitness F. */
const birthScale = (ageing: number): number => (1 - ageing) / -Math.expm1((ageing - 1) * LAST_AGE);

export function landscapeScenario(
  landscape: Landscape,
  { epsilon, end }: { epsilon: number; end: number },
): ScenarioData {
  return {
    model: "adaptive-dynamics",
    constants: { ...landscape },
    epsilon,
    domain: { a: [0, LAST_AGE], x: [-2, 2] },
    grid: { age: 40, trait: 40 },
    time: { end },
    birth: `${birthScale(landscape.ageing)}*exp(ageing*a)`,
    death: "1 - tilt*x + bend*cosh(x)",
    initial: { density: "exp(-youth*a)", exponent: "-(x - start)^2/2" },
  };
}

export function landscapeSelection({ tilt, bend, ageing, youth, start }: Landscape): Selection {
  return {
    traits: [-2, 2],
    breaks: () => [0, LAST_AGE],
    birth: (a) => birthScale(ageing) * Math.exp(ageing * a),
    hazard: (a, x) => a * (1 - tilt * x + bend * Math.cosh(x)),
    density: (a) => Math.exp(-youth * a),
    exponent: (x) => -((x - start) ** 2) / 2,
  };
}
