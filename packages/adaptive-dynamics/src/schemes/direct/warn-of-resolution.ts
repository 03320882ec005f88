import { brief, type Context } from "@lotka/model";
import { mutationReach, type Problem } from "../../problem.ts";
import { largest } from "../../results/census.ts";

/** Warns where the grid of `direct` is too coarse for epsilon, in ways that coarser runs would share. */
export function warnOfResolution(
  problem: Problem,
  { shares, traitVariance, lostTraits }: { shares: Float64Array; traitVariance: number; lostTraits: boolean },
  context: Context,
): void {
  const { scenario, traitStep, mutantShare } = problem;
  const reach = mutationReach(scenario);
  if (traitVariance < (0.7 * traitStep) ** 2) {
    context.warn(
      "The peak is narrower than a trait cell, which the scheme direct cannot represent. " +
        "Raise grid.trait and shorten time.step, or use the scheme fitted.",
    );
  }
  if (mutantShare > 0 && reach < 3) {
    context.warn(
      `The longest mutation spans ${brief(reach, 2)} trait cells, but the scheme direct needs several, or it spreads ` +
        `the mutants too far. Raise grid.trait to ${brief(Math.ceil((3 * scenario.grid.trait) / reach), 3)}, or use the scheme fitted.`,
    );
  }
  const floor = 1e-6 * largest(shares);
  if (
    lostTraits &&
    shares.some((share, k) => share > floor && (shares[k - 1] === 0 || shares[k + 1] === 0))
  ) {
    context.warn(
      "The peak has run into traits whose density underflowed to 0 in the scheme direct, and cannot move on. " +
        "Use the scheme fitted, which keeps their logarithms.",
    );
  }
}
