import type { Claim, Note } from "@lotka/harness";
import { cycleClaims } from "./claims/of-cycles.ts";
import { schemeClaims } from "./claims/of-scheme.ts";
import { stabilityClaims } from "./claims/of-stability.ts";
import { uniformClaims } from "./claims/of-uniform-case.ts";

export const claims: readonly Claim[] = [
  ...schemeClaims,
  ...uniformClaims,
  ...stabilityClaims,
  ...cycleClaims,
];

export const notes: readonly Note[] = [
  {
    statement: "The numbers in figures 6.26 to 6.45, and the stability curve (4.13).",
    verdict: "not reproducible",
    finding:
      "Our copy lacks the program's data file and the chapters that define the curve. We redraw the figures with parameters of our own.",
  },
  {
    statement:
      "A compact global attractor exists when the birth rate is below the adults' death rate without food.",
    verdict: "not reproducible",
    finding: "This is a theorem whose proof is not in our copy, and no finite experiment can test it.",
  },
  {
    statement: "The program prints the total number of consumers at each step.",
    verdict: "corrected",
    finding:
      "The listing adds the new juveniles to the old adults, which lags that one output by a step. We add the new adults.",
  },
];
