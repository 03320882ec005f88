import { nearestName } from "@lotka/formula";
import type { Verification } from "@lotka/harness";
import { describeValue, InputError, type Model } from "@lotka/model";

type Loaders = readonly [() => Promise<{ model: Model }>, () => Promise<{ verification: Verification }>];

// Each is loaded on demand, so that a run pays for one model and for none of the checks.
// prettier-ignore
const MODELS: Readonly<Record<string, Loaders>> = {
  "locust": [() => import("@lotka/locust"), () => import("@lotka/locust/verification")],
  "hierarchical": [() => import("@lotka/hierarchical"), () => import("@lotka/hierarchical/verification")],
  "adaptive-dynamics": [() => import("@lotka/adaptive-dynamics"), () => import("@lotka/adaptive-dynamics/verification")],
  "mosquito-control": [() => import("@lotka/mosquito-control"), () => import("@lotka/mosquito-control/verification")],
  "juvenile-adult": [() => import("@lotka/juvenile-adult"), () => import("@lotka/juvenile-adult/verification")],
};

export const modelNames: readonly string[] = Object.keys(MODELS);

/** `name`, if it is a model's. `key` is where the user gave it. */
export function checkModelName(name: unknown, key?: string): string {
  if (typeof name === "string" && modelNames.includes(name)) return name;
  const near = typeof name === "string" ? nearestName(name, modelNames) : undefined;
  const cause = name === undefined ? "is required" : `unknown model ${describeValue(name)}`;
  const hint = near ? `did you mean "${near}"?` : `the models are ${modelNames.join(", ")}`;
  throw new InputError({ key, message: `${cause}; ${hint}` });
}

/** Importing a loaded module again costs as much as a small run. */
const loaded = new Map<string, Model>();

export async function loadModel(name: string): Promise<Model> {
  const model = loaded.get(name) ?? (await MODELS[checkModelName(name)][0]()).model;
  loaded.set(name, model);
  return model;
}

export async function loadVerification(name: string): Promise<Verification> {
  return (await MODELS[checkModelName(name)][1]()).verification;
}
