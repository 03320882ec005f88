import type { Claim, Note } from "@lotka/harness";
import { costClaim } from "./claims/cost.ts";
import { mutationClaims } from "./claims/of-mutation.ts";
import { selectionClaims } from "./claims/of-selection.ts";

export const claims: readonly Claim[] = [costClaim, ...selectionClaims, ...mutationClaims];

export const notes: readonly Note[] = [
  {
    statement: "The exponent is normalised with its maximum norm, (3.22), (3.23) and (4.40).",
    verdict: "corrected",
    finding:
      "It must be the signed maximum: read literally, a step leaves a total far from 1. The property unit-total checks our form.",
  },
  {
    statement: "The index ranges of the dual problem (3.12) and of the birth sum (3.53).",
    verdict: "corrected",
    finding:
      "The dual equation holds up to the last age node, as in (B.4), and the birth sum starts at the first. Our copy of the text may be at fault.",
  },
  {
    statement: "The normalising constant over the step is bounded (Proposition 3.5).",
    verdict: "in part",
    finding:
      "We do not dispute the conclusion, but the proof has two slips: ln(1 - x) is at least -2x for x up to 1/2, not -x, and (3.42) leaves out those who leave at the last age.",
  },
];
