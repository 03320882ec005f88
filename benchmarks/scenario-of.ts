import { examplePath } from "@lotka/cli/examples";
import { scenarioData } from "@lotka/cli/with-scenario";
import type { Setup } from "@lotka/harness";
import { applyOverrides, type Overrides, type ScenarioData } from "@lotka/model";

/** A set-up as plain data, which any build of the library can be given. */
export function scenarioOf(model: string, setup: Setup, further: Overrides = {}): ScenarioData {
  const written =
    "data" in setup
      ? setup.data
      : scenarioData(examplePath(setup.example.includes("/") ? setup.example : `${model}/${setup.example}`));
  return applyOverrides(applyOverrides(written, setup.set ?? {}), further);
}
