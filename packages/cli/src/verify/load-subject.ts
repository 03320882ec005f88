import type { Subject } from "@lotka/harness/verify/subject";
import { applyOverrides, checkScenario, type ScenarioData } from "@lotka/model";
import { examplePath } from "../examples.ts";
import { loadModel, loadVerification } from "../models.ts";
import { cachingTableReader, scenarioData } from "../with-scenario.ts";

/** A model with its checks and its examples, ready for the harness. */
export async function loadSubject(name: string): Promise<Subject> {
  const [model, verification] = await Promise.all([loadModel(name), loadVerification(name)]);
  const readTable = cachingTableReader();
  const examples = new Map<string, ScenarioData>();
  return {
    model,
    verification,
    example(example, set) {
      const data =
        examples.get(example) ??
        scenarioData(examplePath(example.includes("/") ? example : `${name}/${example}`));
      examples.set(example, data);
      return checkScenario(model, applyOverrides(data, set), { readTable });
    },
  };
}
