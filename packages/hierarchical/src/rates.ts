import type { Formula } from "@lotka/model";
import { manufacture } from "./manufactured.ts";
import type { Scenario } from "./scenario.ts";

/** The formulas of the equation that is solved: the user's, with any manufactured forcing folded in. */
export interface Rates {
  readonly growth: Formula;
  readonly mortality: Formula;
  readonly fertility: Formula;
  readonly inflow: Formula;
  /** Further newborns per unit time, of either sign. It reads only t. */
  readonly source?: Formula;
  readonly weight: Formula;
  readonly initial: Formula;
  readonly exact?: Formula;
}

export function ratesOf(scenario: Scenario): Rates {
  const { manufactured, initial } = scenario;
  if (manufactured) return { ...scenario, ...manufacture(scenario, manufactured.density) };
  if (!initial) throw new Error("A checked scenario has an initial density or a manufactured one.");
  return { ...scenario, initial };
}
