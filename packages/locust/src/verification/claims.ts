import type { Claim, Note } from "@lotka/harness";
import { ofExamples } from "./claims/of-examples.ts";
import { ofScheme } from "./claims/of-scheme.ts";

export const claims: readonly Claim[] = [...ofScheme, ...ofExamples];

const SCAN = "Our copy of the text is a scan, which could have caused this.";

export const notes: readonly Note[] = [
  {
    statement: "Equation (3.10) is the scheme of Section 2.",
    verdict: "corrected",
    finding:
      "Its age difference looks ahead, against the direction of ageing, which no step makes stable. " +
      "The scheme paper looks back, as (2.1) does.",
  },
  {
    statement: "Formulas (2.6) to (2.9) are the trapezoidal rule for the births.",
    verdict: "corrected",
    finding:
      "Their end terms are not multiplied by the step, so 100 intervals integrate 1 over [0, 7] to 7.93. The examples " +
      `vanish at both ends and do not feel it. The boundary value built on them omits the beta term of (1.2). ${SCAN}`,
  },
  {
    statement: "The laying rate 1 - ((a - 3)/3)^2 is non-negative.",
    verdict: "corrected",
    finding:
      "Past age 6 it is negative, down to -7/9 at age 7. Lotka refuses such a rate; the examples stop it at 0.",
  },
  {
    statement: "One formula gives the initial density of all four stages.",
    verdict: "corrected",
    finding:
      "The text on Figure 2 starts without eggs and larvae. The examples do too; constants.young = 1 gives the formula.",
  },
];
