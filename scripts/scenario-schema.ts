import { loadModel, modelNames } from "@lotka/cli/models";
import type { Model } from "@lotka/model";
import { z } from "zod";

/** Applies a model's own keys to the files that name it. */
function branch({ name, schema }: Model): object {
  const keys = z.toJSONSchema(schema, { io: "input", target: "draft-7", unrepresentable: "any" });
  return {
    if: { properties: { model: { const: name } }, required: ["model"] },
    then: { ...keys, $schema: undefined, properties: { $schema: { type: "string" }, ...keys.properties } },
  };
}

/** The text of scenario.schema.json. It is in draft 7, the latest that editors support in full. */
export async function scenarioSchema(): Promise<string> {
  const models = await Promise.all(modelNames.map(loadModel));
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "lotka scenario",
    type: "object",
    properties: { model: { description: "The model.", enum: modelNames } },
    required: ["model"],
    allOf: models.map(branch),
  };
  return `${JSON.stringify(schema, null, 2)}\n`;
}
