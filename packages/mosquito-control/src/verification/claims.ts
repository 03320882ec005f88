import type { Claim, Note } from "@lotka/harness";
import { reductionClaims } from "./claims/of-reduction.ts";
import { stabilityClaims } from "./claims/of-stability.ts";
import { steadyStateClaims } from "./claims/of-steady-state.ts";
import { trackingClaims } from "./claims/of-tracking.ts";

export const claims: readonly Claim[] = [
  ...steadyStateClaims,
  ...reductionClaims,
  ...stabilityClaims,
  ...trackingClaims,
];

export const notes: readonly Note[] = [
  {
    statement: "The values in Figures 1 to 7.",
    verdict: "in part",
    finding:
      "The paper gives no sex ratio, growth rate, capacity, competition, gain or step, so the figures can be matched in kind only.",
  },
  {
    statement: "The system (2.1) and the formulas (4.3) and (5.2), as printed.",
    verdict: "corrected",
    finding:
      "(2.1) lacks the birth law of the males, which (3.1) has; (5.2) integrates F where I is meant; (4.3) has max where Section 6.2 has min. " +
      "These may be faults of our scanned copy.",
  },
  {
    statement: "The example meets hypothesis (H2), that nobody reaches the maximum age.",
    verdict: "corrected",
    finding:
      "Its mortality is bounded, and 1 % reach that age. We let them leave there, which changes no result.",
  },
];
