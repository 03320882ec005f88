import type { ClaimCheck } from "../results.ts";
import type { Claim, Lab } from "../verification.ts";
import { describeError } from "./describe-error.ts";
import { failureOf, judge } from "./judge.ts";
import type { Outcome } from "./outcome.ts";

export async function runClaim(claim: Claim, lab: Lab): Promise<Outcome<ClaimCheck>> {
  const { name, statement, verdict, finding } = claim;
  const declared = { kind: "claim", name, description: statement, statement, verdict, finding } as const;
  try {
    const measurements = (await claim.measure(lab)).map(judge);
    return { ...declared, measurements, failure: failureOf(measurements) };
  } catch (error) {
    return { ...declared, measurements: [], failure: describeError(error) };
  }
}
