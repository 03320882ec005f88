import { cellEdges } from "@lotka/core-numerics/grid";
import { breakpoints, compile, mayJump, substitute } from "@lotka/formula";
import type { Context, Formula } from "@lotka/model";
import type { Problem } from "../problem.ts";

type Variable = "a" | "r" | "t";

const WORDS = { a: "age", r: "the resource", t: "time" };
const SHARES = [0.137, 0.519, 0.883];

/** Whether the rate is discontinuous along one variable, on a few lines through the ranges of the others. */
function jumpsAlong({ tree }: Formula, name: Variable, samples: Record<Variable, Float64Array>): boolean {
  if (!mayJump(tree, name)) return false;
  return SHARES.some((share) => {
    const others = Object.entries(samples).filter(([other]) => other !== name);
    const line = substitute(
      tree,
      Object.fromEntries(others.map(([other, values]) => [other, values[Math.floor(share * values.length)]])),
    );
    const rate = compile(line, [name]);
    const last = samples[name][samples[name].length - 1];
    return breakpoints(
      line,
      name,
    )?.(samples[name]).some((place) => {
      const change = (gap: number): number => Math.abs(rate(place * (1 + gap)) - rate(place * (1 - gap)));
      const inside = place > 1e-14 * last || name === "r";
      return (
        inside &&
        place < last * (1 - 1e-9) &&
        change(1e-11) > 0.5 * change(1e-8) + 1e-9 * Math.abs(rate(place))
      );
    });
  });
}

/** Warns of each rate that jumps along one of the `variables`, across which a scheme has only first order. */
export function warnOfJumps(
  problem: Problem,
  end: number,
  variables: readonly Variable[],
  context: Context,
): void {
  const {
    birthRate,
    juvenileMortality,
    adultMortality,
    resourceGrowth,
    juvenileConsumption,
    adultConsumption,
  } = problem;
  const rates = [
    birthRate,
    juvenileMortality,
    adultMortality,
    resourceGrowth,
    juvenileConsumption,
    adultConsumption,
  ].filter(({ tree }) => variables.some((name) => mayJump(tree, name)));
  if (rates.length === 0) return;
  const samples = {
    a: cellEdges(0, problem.maturationAge, 256),
    t: cellEdges(0, end, 256),
    r: cellEdges(-6, 6, 256).map((decade) => problem.initial.resource * 10 ** decade),
  };
  for (const rate of rates) {
    const along = variables.find((name) => jumpsAlong(rate, name, samples));
    if (!along) continue;
    const remedy =
      along === "r"
        ? "Smooth the switch, as with tanh, or compare with a much finer grid"
        : "The scheme characteristics keeps its order there";
    context.warn(
      `${rate.key} jumps with ${WORDS[along]}. Across the jump this scheme has only first order, and the error bars may be too narrow. ${remedy}.`,
    );
  }
}
