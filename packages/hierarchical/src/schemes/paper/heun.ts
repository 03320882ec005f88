// A step of Abia et al. (2013) for all nodes. Each follows x' = g and carries a density with
// u' = -(mu + dg/dx - (dg/dB) gamma u) u. A node depends only on larger ones, so the predictor, the corrector and
// the trapezoid sums for B and for births all fit in one loop from the top down.
import {
  compileScan,
  differentiate,
  expression,
  variable,
  type Assignment,
  type Guarded,
  type ScanKernel,
  type Tree,
} from "@lotka/formula";
import { brief, SolverError } from "@lotka/model";
import type { Problem } from "../../problem.ts";

const WIDTH = 1e-6;

/** What the loop hands from each node to the next. Names with `Trial` are the predictor's. */
export const CARRIED = [
  "sizeAbove",
  "sizeAboveTrial",
  "sum",
  "sumTrial",
  "term",
  "termTrial",
  "born",
  "bornTerm",
  "lead",
] as const;

export function overflow(time: number): SolverError {
  return new SolverError(
    `The density of the paper scheme overflowed at t = ${brief(time)}. Use scheme: cohort, which carries on ` +
      "where individuals gather at one size.",
  );
}

/** A rate that is out of range only because the density has overflowed is no fault of the scenario. */
function blamingOverflow(rate: Guarded): Guarded {
  return {
    tree: rate.tree,
    min: rate.min,
    max: rate.max,
    outside(value, place) {
      if (!(place.B < 1e150 && place.weighted < 1e150)) throw overflow(place.t);
      return rate.outside(value, place);
    },
  };
}

/** dg/dx - (dg/dB) gamma u: how fast neighbouring characteristics part. */
function spreading({ rates, range, growth }: Problem): Guarded {
  const [bySize, byCompetition] = ["x", "B"].map((name) => differentiate(rates.growth.tree, name));
  return {
    tree: expression`${bySize} - ${byCompetition} * weighted`,
    min: -Number.MAX_VALUE,
    max: Number.MAX_VALUE,
    // A derivative such as that of sqrt(B) at B = 0 is infinite, where a one-sided difference is not.
    outside(_, { x, B, weighted, t }) {
      const lower = Math.max(range.smallest, x - WIDTH * range.length);
      const upper = Math.min(range.largest, x + WIDTH * range.length);
      const more = WIDTH * (B || weighted * range.length || 1);
      const slope = (growth(upper, B, 0, t) - growth(lower, B, 0, t)) / (upper - lower);
      return slope - (weighted * (growth(x, B + more, 0, t) - growth(x, B, 0, t))) / more;
    },
  };
}

/** exp(z), by its series where that is exact, as it nearly always is for one step. */
function exponential(z: Tree): Tree {
  const square = expression`${z} * ${z}`;
  const series = expression`1 + (${z} + ${square} * (1/2 + ${z} * (1/6) + ${square} * (1/24 + ${z} * (1/120) + ${square} * (1/720))))`;
  return expression`${square} < 1/4096 ? ${series} : exp(${z})`;
}

/** Moves the running trapezoid sum for B on to the node at `size` with this density. */
function compete({ rates }: Problem, size: string, density: string, suffix: string): Assignment[] {
  const [sizeAbove, sum, term] = ["sizeAbove", "sum", "term"].map((name) => name + suffix);
  const where = { x: size, u: density, sizeAbove, sum, term };
  const next = expression`sum + (sizeAbove - x) * (term + weighted) * 0.5`;
  return [
    { set: { weight: rates.weight }, where },
    { set: { weighted: expression`weight * u` }, where },
    { set: { [sum]: next, [term]: variable("weighted"), B: expression`${next} >= 0 ? ${next} : 0` }, where },
  ];
}

/** The step over the columns [x, u, B, gamma u], between the scalars [from, to]. */
export function compileHeun(problem: Problem): ScanKernel {
  const { rates, range } = problem;
  const [growth, mortality, spread, fertility] = [
    rates.growth,
    rates.mortality,
    spreading(problem),
    rates.fertility,
  ].map(blamingOverflow);
  const inside = (size: Tree): Tree => expression`${size} <= ${range.largest} ? ${size} : ${range.largest}`;
  const steps: Assignment[] = [
    { set: { g: growth, mu: mortality, spread }, where: { t: "from" } },
    { set: { decay: expression`mu + spread` } },
    {
      set: {
        xTrial: inside(expression`x + (to - from) * g`),
        uTrial: expression`u * ${exponential(expression`(from - to) * decay`)}`,
      },
    },
    ...compete(problem, "xTrial", "uTrial", "Trial"),
    { set: { gTrial: growth, muTrial: mortality, spreadTrial: spread }, where: { x: "xTrial", t: "to" } },
    {
      set: {
        x: inside(expression`x + (to - from)/2 * (g + gTrial)`),
        u: expression`u * ${exponential(expression`(from - to)/2 * (decay + (muTrial + spreadTrial))`)}`,
      },
    },
    ...compete(problem, "x", "u", ""),
    { set: { alpha: fertility }, where: { t: "to" } },
    {
      set: {
        born: expression`born + (sizeAbove - x) * (bornTerm + alpha * u) * 0.5`,
        bornTerm: expression`alpha * u`,
        lead: expression`x - sizeAbove <= lead ? lead : x - sizeAbove`,
        sizeAbove: variable("x"),
        sizeAboveTrial: variable("xTrial"),
      },
    },
  ];
  return compileScan(steps, {
    columns: ["x", "u", "B", "weighted"],
    scalars: ["from", "to"],
    carried: CARRIED,
    reported: ["x", "B", "weighted", "t"],
  });
}
