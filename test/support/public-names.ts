import * as library from "lotka";
import { loadModel, modelNames } from "../../packages/cli/src/models.ts";
import { program } from "../../packages/cli/src/program.ts";
import { leafKeys } from "../../packages/model/src/scenario/schema-keys.ts";

const names = (items) => items.map(({ name }) => name);

/** The names that users' programs and scenarios rely on, by where they are used. */
export async function publicNames() {
  const models = await Promise.all(modelNames.map(loadModel));
  return Object.fromEntries([
    ["exports", Object.keys(library)],
    ...program(() => undefined).commands.map((command) => [
      `flags of ${command.name()}`,
      command.options.map(({ long }) => long),
    ]),
    ...models.flatMap(({ name, schema, schemes, outputs, analysisOutputs }) => [
      [`keys of ${name}`, leafKeys(schema)],
      [`schemes of ${name}`, names(schemes)],
      [`results of a run of ${name}`, names(outputs)],
      [`results of an analysis of ${name}`, names(analysisOutputs)],
    ]),
  ]);
}
