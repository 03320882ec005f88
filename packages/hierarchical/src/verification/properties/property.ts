import type { Property } from "@lotka/harness";
import type { BaseScenario, ScenarioData } from "@lotka/model";

/** Lets `measure` take the type of its cases. */
export function property<Case extends { scenario: ScenarioData }>(
  declared: Property<BaseScenario, Case>,
): Property {
  return declared;
}
