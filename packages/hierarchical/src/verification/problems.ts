// Problems with closed forms, beside the examples.
import { phi } from "@lotka/core-numerics/phi";
import type { ScenarioData } from "@lotka/model";
import type { Solution } from "./measure.ts";

export interface Solved {
  readonly data: ScenarioData;
  readonly solution: Solution;
}

const UNIT = { model: "hierarchical", domain: { x: [0, 1] }, grid: { x: 20 } };

/** The solution of y' = gain - loss y. */
export function relax(start: number, gain: number, loss: number, time: number): number {
  return start + (gain - loss * start) * time * phi(-loss * time);
}

/** The solution of N' = (rate - crowding N) N. */
export function logistic(start: number, rate: number, crowding: number, time: number): number {
  return 1 / relax(1 / start, crowding, rate, time);
}

export const contestLogistic: Solution = { population: (t) => logistic(0.5, 0.75, 0.25, t) };
export const sharedEnvironment: Solution = { population: (t) => 1 / 6 + Math.exp(-0.225 * t * t) / 4 };

/** In the example `shock`, once everyone has one size. */
export const shockMeanSize = (t: number): number =>
  -Math.expm1(-Math.LN2 / 2 - (0.1 + Math.LN2 ** 2 / 3) * t);

/** Every rate reads x, B, E and t, so that no term of the equation vanishes. */
export const manufactured: ScenarioData = {
  ...UNIT,
  time: { end: 0.5 },
  growth: "(1 - x)*(1 + x*t/2)/(1 + B + E/2)",
  mortality: "0.3 + x*B + E*exp(-t)/2",
  fertility: "(0.2 + x)*(1 + t)/(1 + B + E)",
  inflow: "0.5/(1 + E)",
  weight: "1 + x",
  manufactured: { density: "(2 - x^2)*(1 + sin(2*t + x)/3)" },
};

const SUMMER = 0.57;

/** Nobody grows in winter. Inflow balances deaths, and the mean size relaxes at one rate or the other. */
export const winter: Solved = {
  data: {
    ...UNIT,
    time: { end: 3, save: 1 },
    growth: `mod(t, 1) < ${SUMMER} ? 2*(1 - x) : 0`,
    mortality: 0.5,
    inflow: 0.5,
    initial: "2*x",
  },
  solution: {
    meanSize(time) {
      let mean = 2 / 3;
      for (let year = 0; year < time; year++) mean = relax(relax(mean, 2, 2.5, SUMMER), 0, 0.5, 1 - SUMMER);
      return mean;
    },
  },
};

/** The density exp(-t/2) (2 - x) passes through the largest size, under shading. */
export const outflow: Solved = {
  data: {
    ...UNIT,
    time: { end: 2, save: 1 / 16 },
    growth: "(1 + x)/(1 + B)",
    mortality: "B",
    fertility: "x",
    manufactured: { density: "exp(-t/2)*(2 - x)" },
  },
  solution: { population: (t) => 1.5 * Math.exp(-t / 2), meanSize: () => 4 / 9 },
};

const DECADES = Math.log(1e6);

/** Gompertz growth over six decades. In y = log(1000/x) the density is y^2 exp(t/10), and the weight is y. */
export const sixDecades: Solved = {
  data: {
    model: "hierarchical",
    domain: { x: [1e-3, 1e3] },
    grid: { x: 20, spacing: "log" },
    time: { end: 4, save: 1 },
    definitions: { y: "log(1000/x)", shade: "y^4/4*exp(t/10)" },
    growth: "0.2*x*y",
    mortality: "0.5 + (B - shade)/10000",
    inflow: `${0.2 * DECADES ** 3}*exp(t/10)`,
    weight: "y",
    initial: "y^2/x",
  },
  solution: {
    population: (t) => (DECADES ** 3 / 3) * Math.exp(t / 10),
    competition: (t) => (DECADES ** 4 / 4) * Math.exp(t / 10),
  },
};

const MATURITY = 1 / 3;
const [YOUNG, OLD] = [0.4, 1.5];

/** Growth halves, mortality jumps and breeding starts at one size. The population starts and stays steady. */
export function maturation(): Solved {
  const matured = Math.exp(-YOUNG * MATURITY);
  const adults = (matured / OLD) * -Math.expm1(-2 * OLD * (2 - MATURITY));
  return {
    data: {
      ...UNIT,
      domain: { x: [0, 2] },
      time: { end: 3, save: 0.125 },
      constants: { mature: MATURITY },
      growth: "x < mature ? 1 : 0.5",
      mortality: `x < mature ? ${YOUNG} : ${OLD}`,
      fertility: `x < mature ? 0 : ${1 / adults}`,
      weight: "x >= mature",
      initial: `x < mature ? exp(-${YOUNG}*x) : ${2 * matured}*exp(-${2 * OLD}*(x - mature))`,
    },
    solution: {
      population: () => (1 - matured) / YOUNG + adults,
      competition: () => adults,
      births: () => 1,
    },
  };
}

/**
 * Without births or deaths each individual keeps its B, so it grows at a constant multiple of 1 - x. Here the tallest
 * race away from a dense bed of seedlings.
 */
export const pulledApart: Solved = {
  data: {
    ...UNIT,
    grid: { x: 100 },
    time: { end: 2, save: 1 },
    growth: "(1 - x)*max(0, 1 - B)^4",
    initial: "x < 0.05 ? 20 : 0",
  },
  solution: {
    // The mean of 1 - (1 - q/20) exp(-t q^4) over q = 1 - B in [0, 1], by its power series.
    meanSize(time) {
      let [mean, term] = [1, 1];
      for (let n = 0; n < 60; term *= -time / ++n) mean -= term * (1 / (4 * n + 1) - 1 / (20 * (4 * n + 2)));
      return mean;
    },
  },
};

export interface MomentRates {
  readonly speed: number;
  readonly mortality: number;
  readonly fertility: number;
  readonly inflow: number;
}

/** Growth is proportional to 1 - x, and the other rates are constant: the first two moments are closed. */
export function moments({ speed, mortality, fertility, inflow }: MomentRates): Solved {
  const population = (t: number): number => relax(1, inflow, mortality - fertility, t);
  // The total of 1 - x decays by growth and death, and gains 1 with each birth.
  const remaining = (t: number): number => {
    const [loss, net] = [speed + mortality, fertility - mortality];
    const forced = (population(t) - relax(1, inflow, loss, t)) / (loss + net);
    return relax(2 / 3, inflow, loss, t) + fertility * forced;
  };
  return {
    data: { ...UNIT, growth: `${speed}*(1 - x)`, mortality, fertility, inflow, initial: "2*(1 - x)" },
    solution: {
      population,
      meanSize: (t) => 1 - remaining(t) / population(t),
      births: (t) => inflow + fertility * population(t),
    },
  };
}
