import { nearestName } from "@lotka/formula";
import { describeValue, InputError } from "@lotka/model";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { checkModelName, modelNames } from "./models.ts";
import { packageRoot } from "./package-root.ts";

/** The shipped examples, as MODEL/NAME. */
export function exampleNames(models: readonly string[] = modelNames): string[] {
  return models.flatMap((model) =>
    readdirSync(join(packageRoot, "examples", checkModelName(model)))
      .filter((file) => file.endsWith(".yaml"))
      .map((file) => `${model}/${file.slice(0, -".yaml".length)}`)
      .sort(),
  );
}

/** The file of the example MODEL/NAME. */
export function examplePath(name: string): string {
  const bare = name.replace(/\.yaml$/, "");
  const names = exampleNames();
  if (names.includes(bare)) return join(packageRoot, "examples", `${bare}.yaml`);
  const near = names.find((known) => known.endsWith(`/${bare}`)) ?? nearestName(bare, names);
  const hint = near ? `did you mean "${near}"?` : "`lotka examples` lists them";
  throw new InputError(`unknown example ${describeValue(name)}; ${hint}`);
}
