import { compileColumns, differentiate, expression, type ColumnKernel, type Guarded } from "@lotka/formula";
import type { Problem } from "../../problem.ts";

const WIDTH = 1e-6;

/**
 * Growth g, mortality mu and the compression dg/dx - (dg/dB) gamma u, from the columns [x, B, gamma u] and
 * the scalar [t]. Along a characteristic the density decays at the sum of the last two.
 */
export function compileDecay({ rates, range, growth }: Problem): ColumnKernel {
  const [bySize, byCompetition] = ["x", "B"].map((name) => differentiate(rates.growth.tree, name));
  const compression: Guarded = {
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
  return compileColumns([rates.growth, rates.mortality, compression], {
    columns: ["x", "B", "weighted"],
    scalars: ["t"],
  });
}
