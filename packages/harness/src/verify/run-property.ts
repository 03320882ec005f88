import fc from "fast-check";
import { stringify } from "yaml";
import type { Judged, PropertyCheck } from "../results.ts";
import type { Lab, Property } from "../verification.ts";
import { describeError } from "./describe-error.ts";
import { failureOf, judge, margin } from "./judge.ts";
import type { Outcome } from "./outcome.ts";

const DEFAULT_RUNS = 40;
const SHRINK_SECONDS = 10;

class Violation extends Error {
  readonly measurements: Judged[];

  constructor(message: string, measurements: Judged[]) {
    super(message);
    this.measurements = measurements;
  }
}

/** Tries a property on seeded random cases, each in a lab of its own, and shrinks the first that fails. */
export async function runProperty(
  property: Property,
  newLab: () => Lab,
  seed: number,
): Promise<Outcome<PropertyCheck>> {
  const { name, description } = property;
  const declared = { kind: "property", about: "invariant", name, description } as const;
  const worst = new Map<string, Judged>();
  let shrinkUntil = Infinity;

  const holds = fc.asyncProperty(property.cases, async (item) => {
    // Once the time for shrinking is up, every smaller case counts as passing, which ends the search.
    if (performance.now() > shrinkUntil) return;
    try {
      const measurements = (await property.measure(item, newLab())).map(judge);
      const failure = failureOf(measurements);
      if (failure) throw new Violation(failure, measurements);
      for (const measured of measurements) {
        const known = worst.get(measured.name);
        if (!known || margin(measured) < margin(known)) worst.set(measured.name, measured);
      }
    } catch (error) {
      if (!fc.PreconditionFailure.isFailure(error)) {
        shrinkUntil = Math.min(shrinkUntil, performance.now() + 1000 * SHRINK_SECONDS);
      }
      throw error;
    }
  });

  try {
    const details = await fc.check(holds, { seed, numRuns: property.runs ?? DEFAULT_RUNS });
    const measured = { ...declared, runs: details.numRuns, measurements: [...worst.values()] };
    if (!details.failed)
      return details.numRuns > 0 ? measured : { ...measured, failure: "It tried no case." };
    if (!details.counterexample) {
      return { ...measured, failure: `Only ${details.numRuns} cases applied; ${details.numSkips} did not.` };
    }
    const { scenario, ...rest } = details.counterexample[0];
    const error = details.errorInstance;
    const cause = error instanceof Violation ? error.message : describeError(error);
    return {
      ...measured,
      measurements: error instanceof Violation ? error.measurements : [],
      failure: Object.keys(rest).length > 0 ? `${cause}\nwith ${fc.stringify(rest)}` : cause,
      scenario: stringify(scenario, { lineWidth: 0, aliasDuplicateObjects: false }),
    };
  } catch (error) {
    return { ...declared, runs: 0, measurements: [], failure: describeError(error) };
  }
}
